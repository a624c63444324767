package io.github.lcpsolver.api.problem;

/** The largest problem that is accepted. Each limit lies far above real use. */
public final class Limits {
    /** Orders in a problem, and likewise farms. */
    public static final int ORDERS = 20_000;
    /** Places in a travel matrix. */
    public static final int PLACES = 25_000;
    /** Days in the horizon, and in an abattoir's calendar. */
    public static final int DAYS = 366;
    /** Slaughter periods in a day. */
    public static final int PERIODS = 288;
    /** Abattoirs in a problem. */
    public static final int ABATTOIRS = 100;
    /** Vehicles in a problem. */
    public static final int VEHICLES = 5_000;
    /** Tours that the fleet could drive: each vehicle's days times its {@code maxTours}, added up. */
    public static final int TOURS = 500_000;
    /** Categories in a problem, and likewise lots in an order and types in a lairage. */
    public static final int CATEGORIES = 1_000;
    /** Sections of a lorry, and likewise of its trailer. */
    public static final int SECTIONS = 30;
    /** Decks in a section. */
    public static final int TIERS = 20;
    /** Animals in one lot. */
    public static final int HEADS_IN_LOT = 1_000_000;
    /** Animals in all orders, and likewise in any figure of a lairage or a slaughter plan. */
    public static final int HEADS = 1_000_000_000;

    /** Windows of an order. */
    public static final int WINDOWS = 1_000;

    /** Any cost, rate or cost factor. */
    public static final double COST = 1e9;

    private Limits() {}
}
