package io.github.lcpsolver.core.rules.check;

/**
 * How far a plan misses its {@link Robustness}.
 *
 * @param unsteadySeconds for which lines wait and lairages overflow as planned
 * @param reserveSeconds the sum of what the tours lack of their reserves, each {@link #weighted}
 */
public record Shortfall(long unsteadySeconds, long reserveSeconds) {
    public static final Shortfall NONE = new Shortfall(0, 0);

    /** More than any plan has. */
    public static final Shortfall UNKNOWN = new Shortfall(1L << 40, 1L << 40);

    /** Returns lacking² / reserve, rounded up: the risk grows faster than the seconds that a reserve lacks. */
    public static long weighted(long lacking, long reserve) {
        long counted = Math.min(lacking, reserve);
        return counted <= 0 ? 0 : (counted * counted + reserve - 1) / reserve;
    }

    public Shortfall plus(Shortfall other) {
        return new Shortfall(unsteadySeconds + other.unsteadySeconds, reserveSeconds + other.reserveSeconds);
    }
}
