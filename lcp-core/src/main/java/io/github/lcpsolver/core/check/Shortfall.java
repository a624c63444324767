package io.github.lcpsolver.core.check;

/**
 * How far a plan misses its {@link Robustness}.
 *
 * @param unsteadySeconds for which lines wait and lairages overflow as planned
 * @param reserveSeconds that the tours lack of their reserves
 */
public record Shortfall(long unsteadySeconds, long reserveSeconds) {
    public static final Shortfall NONE = new Shortfall(0, 0);

    /** More than any plan has. */
    public static final Shortfall UNKNOWN = new Shortfall(1L << 40, 1L << 40);

    public Shortfall plus(Shortfall other) {
        return new Shortfall(unsteadySeconds + other.unsteadySeconds, reserveSeconds + other.reserveSeconds);
    }
}
