package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.RuleSet;
import java.time.Duration;

/**
 * Limits on one lairage at every moment: those of rules S5 to S7, or those of a steady stock.
 *
 * @param capacity in heads
 * @param waitSeconds how far the line may fall behind
 * @param staySeconds how long an animal may stay
 */
public record FlowLimits(long initialStock, long capacity, long waitSeconds, long staySeconds) {
    /** The value of a limit that does not apply. */
    public static final long NONE = 1L << 40;

    public static FlowLimits ofRules(RuleSet rules, Lairage lairage) {
        return new FlowLimits(
                lairage.initialStock(),
                rules == RuleSet.EU ? capacityOf(lairage) : NONE,
                lairage.maxLineWait().map(Duration::toSeconds).orElse(NONE),
                lairage.maxStay().map(Duration::toSeconds).orElse(NONE));
    }

    /** Returns the limits under which the line never waits, and the lairage never overflows. */
    public static FlowLimits ofSteadyStock(Lairage lairage) {
        return new FlowLimits(lairage.initialStock(), capacityOf(lairage), 0, NONE);
    }

    private static long capacityOf(Lairage lairage) {
        return lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : NONE;
    }

    public boolean apply() {
        return Math.min(capacity, Math.min(waitSeconds, staySeconds)) < NONE;
    }

    /** Returns the fewest heads that must have been delivered before an unloading ends at a moment. */
    public long minBefore(DueCurve due, long moment) {
        return due.ceilingAt(moment - waitSeconds) - initialStock;
    }

    /** Returns the most that may have been delivered after it. */
    public long maxAfter(DueCurve due, long moment) {
        long slaughteredInTime = due.floorAt(moment + staySeconds);
        return Math.min(due.floorAt(moment) + capacity, slaughteredInTime < due.total() ? slaughteredInTime : NONE)
                - initialStock;
    }

    /** Returns the last moment at which the next unloading may end, once so many heads have been delivered. */
    public long deadline(DueCurve due, long delivered) {
        return due.lastAtMost(initialStock + delivered) + waitSeconds;
    }

    /**
     * Returns the first moment at which so many heads may have been delivered.
     *
     * @param total the heads that are slaughtered in all
     */
    public long release(DueCurve due, long total, long delivered) {
        long heads = initialStock + delivered;
        return Math.max(due.firstAtLeast(heads - capacity), due.firstAtLeast(Math.min(heads, total)) - staySeconds);
    }
}
