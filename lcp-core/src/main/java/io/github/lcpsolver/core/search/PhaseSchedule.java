package io.github.lcpsolver.core.search;

/**
 * The phase of a search, which goes from 0 for exploring to 1 for refining. It is a power of the share x of the
 * <em>cycle</em> that has passed, except in a <em>quench</em>: just before x = …, 1/8, 1/4 and 1/2 it rises quickly to
 * 1, and then falls back. So a solution has been refined in the second half of the time so far, whenever the search is
 * stopped.
 *
 * <p>With a budget, a cycle takes all of it, but at most 2,000 + 60 n² <em>tries</em>: calls of an operator or a ruin.
 * Without one, the first takes 20 n, and each is twice as long as the last.
 */
public final class PhaseSchedule {
    private static final double MIN_QUENCH_END = 0x1p-12;

    private final double exponent;
    private final double quenchShare;
    private final double maxLength;
    private double lengthWithoutBudget;
    private long tries;
    private double progressAtStart;
    private double phase;
    private boolean isQuenching;

    /** A quench that ends at x takes a share of x. */
    PhaseSchedule(int orders, double exponent, double quenchShare) {
        this.exponent = exponent;
        this.quenchShare = quenchShare;
        lengthWithoutBudget = 200 + 20.0 * orders;
        maxLength = 2_000 + 60.0 * orders * orders;
    }

    /** Moves on. The progress is the share of the budget that is spent, and always 0 without a limit. */
    void advance(int moreTries, double progress) {
        tries += moreTries;
        double passed = progress > 0
                ? Math.max((double) tries / maxLength, (progress - progressAtStart) / (1 - progressAtStart))
                : (double) tries / lengthWithoutBudget;
        if (passed >= 1 && progress < 1) {
            lengthWithoutBudget = Math.min(maxLength, 2 * lengthWithoutBudget);
            tries = 0;
            progressAtStart = progress;
            passed = 0;
        }
        double end = Math.max(MIN_QUENCH_END, Math.scalb(2.0, Math.getExponent(passed)));
        double start = end * (1 - quenchShare);
        isQuenching = end < 1 && passed > start;
        double base = StrictMath.pow(Math.min(1, isQuenching ? start : passed), exponent);
        phase = isQuenching ? base + (1 - base) * (passed - start) / (end - start) : base;
    }

    /** Takes over the state of another schedule. */
    void set(PhaseSchedule other) {
        lengthWithoutBudget = other.lengthWithoutBudget;
        tries = other.tries;
        progressAtStart = other.progressAtStart;
    }

    public double phase() {
        return phase;
    }

    boolean isQuenching() {
        return isQuenching;
    }

    /** Returns first × (last / first)^phase. */
    public double interpolate(double first, double last) {
        return first * StrictMath.pow(last / first, phase);
    }
}
