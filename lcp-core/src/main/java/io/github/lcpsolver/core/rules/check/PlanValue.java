package io.github.lcpsolver.core.rules.check;

/**
 * What valid plans are compared by.
 *
 * @param asked the seconds by which it misses what the caller has asked for, which come first
 * @param allowance how much more a more robust plan may cost
 * @param surcharged its cost with the {@link Robustness#surcharge}
 */
public record PlanValue(long asked, double cost, double allowance, double surcharged) {
    public static PlanValue of(double cost, double drivingCost, Robustness robustness, Shortfall shortfall) {
        return new PlanValue(
                robustness.asked(shortfall),
                cost,
                Robustness.MAX_COST_SHARE * drivingCost,
                cost + drivingCost * Robustness.surcharge(shortfall));
    }

    /** Returns the most that a plan may cost, if it is to be preferred for its robustness. */
    public double maxCost() {
        return cost + allowance;
    }

    /** Returns a negative number if it is better than another, and 0 if neither is. */
    public int rankAgainst(PlanValue other) {
        if (asked != other.asked) {
            return Long.compare(asked, other.asked);
        }
        return cost > other.maxCost() || other.cost > maxCost()
                ? Double.compare(cost, other.cost)
                : Double.compare(surcharged, other.surcharged);
    }
}
