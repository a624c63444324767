package io.github.lcpsolver.core.model;

import java.util.function.IntPredicate;

/**
 * The parameters of the search, derived once from the problem. Every switch by which its size changes the path of the
 * search is here. The constants of a single formula stay beside it, and so do those of the operators.
 *
 * <p>Below, n is the number of orders and R the mean distance from a farm to its abattoir. A problem of up to
 * {@value #SMALL} orders is <em>small</em>, and is searched more thoroughly. {@code docs/algorithms.md} has the
 * formulas.
 */
public final class SearchParameters {
    static final int SMALL = 40;

    /** An abattoir is near an order if it is at most this × R farther away than the nearest. */
    static final double NEAR_ABATTOIR_MARGIN = 2;

    /** The start temperature is this × R × √(tours / n). */
    public final double startTemperatureFactor;

    /** The end temperature is this × the mean distance between neighbouring farms. */
    public final double endTemperatureFactor = 0.14;

    /** The first cycle, which is for an early valid plan, takes at most this share of the budget. */
    public final double firstCycleShare = 0.04;

    public final long firstCycleIterations;

    /** Beyond this length, several cycles do better than one. */
    public final long maxCycleIterations;

    /** Iterations before the stop rule is first asked, so that JVM start-up does not use up a tiny problem's time. */
    public final int startIterations;

    /** The iterations of {@code hybrid} between two updates of the penalty weights. */
    public final int penaltyInterval;

    /**
     * In {@code hybrid}: the factor for the weight of a violated constraint, its maximum, and that for a satisfied one.
     */
    public final double penaltyIncrease = 1.012;

    public final double maxPenaltyIncrease = 1.2;
    public final double penaltyDecrease = 0.975;

    /**
     * A shift that is late or too long at all is charged so many seconds more. A violation of a few seconds would
     * otherwise stay until the weight is so high that every shift accepts long detours to save a second.
     */
    public final int timeSurcharge = 400;

    /** From this phase of a cycle on, penalties grow faster the longer the solution has been invalid. */
    public final double tighteningPhase = 0.6;

    /** From this phase on, the search goes on from the incumbent with all weights multiplied by the factor. */
    public final double finalPhase = 0.93;

    public final double finalPenaltyFactor = 300;

    /** The minimum of a weight, as a multiple of its initial value. */
    public final double minWeightFactor = 0.25;

    /**
     * Its ceiling early in a cycle. With several abattoirs some constraint is nearly always violated, so it is finite.
     */
    public final double weightCeiling;

    /** Whether the early part of a cycle searches a relaxation, in the two ways that follow. */
    public final boolean relaxes;

    /**
     * Until this phase mandatory orders may stay out for a while, which pays only where there is stock to keep. The
     * factor is for the weight of one that does.
     */
    public final double deferralPhase;

    public final double deferralIncrease = 1.005;

    /** The weight of the load cost falls from the first of these to 0 at the second, a phase. */
    public final double loadCostWeight = 1.5;

    public final double loadCostPhase = 0.85;

    /** With windows it is lower where tours have more stops than this, since time then ends them before room does. */
    public final double loadCostStops = 7;

    /**
     * Until this phase a search that relaxes keeps to the planned head counts, which are quicker to price, unless a
     * stock weight grows to this multiple of its initial value.
     */
    public final double plannedCountsPhase = 0.85;

    public final double plannedCountsMaxWeightFactor = 18;

    /** A problem is <em>tight</em> if so many iterations have found no valid plan. */
    public final long tightAfterIterations;

    /**
     * On a tight problem: the step for the weight of a violated constraint, the factor for a satisfied one, and the
     * floor.
     */
    public final double tightPenaltyStep = 0.15;

    public final double tightPenaltyDecrease = 0.988;
    public final double tightMinWeightFactor = 0.6;

    /**
     * There, a period that breaks its stock bounds at all is charged this × the mean heads of an order more. A weight
     * that makes the last head count would otherwise forbid every move that is not exact at once.
     */
    public final double tightStockSurcharge = 2;

    /** There, until the first valid plan, the temperature stays at this × R if the problem {@link #staysTight}. */
    public final double tightTemperature = 0.4;

    /** There, all weights shrink while the penalties add up to more than this × R. */
    public final double tightPenaltyTotal;

    /** There, this share of the iterations are string exchanges, with so many draws each. */
    public final double exchangeChance;

    public final int exchangesPerIteration = 120;

    /** There, while an order is left out or a load is too large, this share of the recreate steps may overload. */
    public final double overloadChance = 0.3;

    /** Whether a problem stays tight after its first valid plan, if that has taken twice those iterations. */
    public final boolean staysTight;

    /** After more than so many penalty updates without queue cost, changes are accepted without dispatching. */
    public final int queueFreeUpdates = 5;

    /** The chance that a ruin starts at an unassigned order, if a mandatory one is: without deferral, and with it. */
    public final double unassignedSeedChance = 0.5;

    public final double deferredSeedChance = 0.2;

    /** The chance that a seed is the one of two orders whose tour has more empty length. */
    public final double emptyLengthSeedChance = 0.5;

    /** The chance that a recreate step inserts each order at any cost, where orders may be servable only together. */
    public final double forceChance = 0.1;

    /** The most unassigned orders from anywhere that a recreate step takes on: mandatory ones, and optional ones. */
    public final int retriedOrders = 4;

    /** In half of the recreate steps, a new tour looks cheaper by up to this × the order's remoteness. */
    public final double maxNewTourDiscount = 0.7;

    /** Whether insertion always tries new tours and every abattoir, and may insert at any cost on any road matrix. */
    public final boolean thoroughInsertion;

    /**
     * Insertion tries the tours of up to so many neighbours, until those that may have room have about so many stops.
     */
    public final int insertionNeighbours = 40;

    public final int nearStops = 80;

    /** It also tries a sample of other tours with about so many stops, since a long leg may pass the farm. */
    public final int sampledStops = 80;

    /** The most tours, and the most shifts for a new tour, that one insertion looks at. */
    public final int maxSampledTours = 500;

    public final int maxSampledShifts = 48;

    /** The chance that insertion overlooks a shift for a new tour. */
    public final double shiftBlinkChance = 0.2;

    /** Until this phase a pair of threads shares one solution. */
    public final double sharingPhase;

    /** A racing thread takes over a better partner's solution at each multiple of 1 / this of the phase. */
    public final int raceCheckpoints;

    /** The length of the candidate list of {@code tabu} at the start of a cycle, and at its end. */
    public final double firstListLength = 1.5;

    public final double lastListLength = 250;

    /** No move of {@code tabu} goes uphill by more than this × R. */
    public final double maxTabuRise = 1;

    /** The factors for the penalty weights in each iteration of {@code paper}. */
    public final double paperPenaltyIncrease = 1.02;

    public final double paperPenaltyDecrease = 0.99;

    /** The dock dispatcher gives up after so many attempts in a row without gain. */
    public final int failedDispatchAttempts;

    /** The work that the complete timetable search may do for each solution that is offered to the incumbent. */
    public final int timetableWorkWhileInvalid = 2_000;

    public final int timetableWork = 40;

    private final int orders;

    /** Derives the parameters. A warm start is one from the tours of an earlier plan, which are mostly to be kept. */
    public SearchParameters(int orders, int abattoirs, boolean hasLairage, boolean warmStart) {
        boolean small = orders <= SMALL;
        startTemperatureFactor = warmStart ? 0.5 : 1.6;
        firstCycleIterations = 200 + 20L * orders;
        maxCycleIterations = 2_000 + 60L * orders * orders;
        startIterations = 1_000 / Math.max(1, orders);

        penaltyInterval = Math.min(50 * abattoirs, 1 + orders / 4);
        weightCeiling = abattoirs > 1 && !small ? 6 : Double.POSITIVE_INFINITY;
        tightPenaltyTotal = 0.6 * orders;
        tightAfterIterations = Math.min(firstCycleIterations, 5_000);
        staysTight = orders <= 150;
        exchangeChance = staysTight ? 0.4 : 0;
        this.orders = orders;
        relaxes = !small && !warmStart;
        deferralPhase = hasLairage ? 0.6 : 0;
        thoroughInsertion = small;
        sharingPhase = orders < 250 ? 0 : 0.9;
        raceCheckpoints = small ? 0 : 20;
        failedDispatchAttempts = small ? 8 : 1;
    }

    /** Returns whether the complete timetable search of so many tours may go on after a number of decisions. */
    public IntPredicate timetableLimit(int tours) {
        int max = Math.min(100 + 20 * tours, 3_000_000 / (1 + orders + 3 * tours));
        return decisions -> decisions < max;
    }

    /** Returns the length of the slices of an abattoir's periods, which last so many seconds in all. */
    static int sliceSeconds(long totalSeconds) {
        return 300 * (int) Math.max(2, Math.min(12, Math.round((double) totalSeconds / 30_000)));
    }
}
