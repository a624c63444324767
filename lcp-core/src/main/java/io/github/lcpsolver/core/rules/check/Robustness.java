package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.simulation.Variation;
import java.time.Duration;
import java.util.Optional;

/**
 * What a valid plan is to achieve beyond the rules: a steady stock, and a <em>reserve</em>, by which each tour can run
 * late without a ride over its limit or a line without animals. The reserve is fixed + deviations × σ, where σ² adds up
 * the variances of the drives, stops and unloadings under the default {@link Variation}.
 *
 * <p>What the caller has asked for comes before the cost. The rest may raise it by {@link #MAX_COST_SHARE}.
 *
 * @param steady whether no line is to wait, and no lairage to overflow, at any moment
 * @param steadyIsAsked whether the caller has asked for that
 * @param fixedSeconds the reserve that the caller has asked for, which is also to lie between a vehicle's tours
 * @param deviations the reserve in standard deviations
 */
public record Robustness(boolean steady, boolean steadyIsAsked, int fixedSeconds, double deviations) {
    public static final Robustness NONE = new Robustness(false, false, 0, 0);

    public static final Robustness STEADY = new Robustness(true, false, 0, 0);

    public static final double MAX_COST_SHARE = 0.03;
    private static final double DEFAULT_DEVIATIONS = 3;
    /** A shortfall of so many seconds makes a plan as much worse as twice the driving would. */
    private static final double SECONDS_PER_DRIVING_COST = 20_000;
    /** A second for which a line waits or a lairage overflows as planned counts as so many of missing reserve. */
    private static final int UNSTEADY_WEIGHT = 10;

    private static final Variation VARIATION = Variation.builder().build();

    /** Returns what the caller asks for, and under the rules of the EU the rest too. */
    public static Robustness of(RuleSet rules, boolean steady, Optional<Duration> reserve) {
        boolean eu = rules == RuleSet.EU;
        return new Robustness(
                steady || eu,
                steady,
                Math.toIntExact(reserve.orElse(Duration.ZERO).toSeconds()),
                eu && reserve.isEmpty() ? DEFAULT_DEVIATIONS : 0);
    }

    /** Returns the default of some rules. */
    public static Robustness of(RuleSet rules) {
        return of(rules, false, Optional.empty());
    }

    public boolean hasReserve() {
        return fixedSeconds > 0 || deviations > 0;
    }

    /** Returns whether there is anything to achieve. */
    public boolean isWanted() {
        return steady || hasReserve();
    }

    public boolean isAsked() {
        return steadyIsAsked || fixedSeconds > 0;
    }

    /** Returns the variance of a sum of drives and stops, given the sums of their squared seconds, and an unloading. */
    public static double variance(double squaredDrives, double squaredStops, long unloading) {
        double ofUnloading = VARIATION.unloading() * (double) unloading;
        return VARIATION.driving() * VARIATION.driving() * squaredDrives
                + VARIATION.loading() * VARIATION.loading() * squaredStops
                + ofUnloading * ofUnloading;
    }

    /** Returns the reserve in seconds for a duration of such a variance. */
    public long reserve(double variance) {
        return fixedSeconds + (long) (deviations * Math.sqrt(variance));
    }

    /** Returns a reserve that also covers an earlier, independent delay. Variances add up, and so do their squares. */
    public long joined(long reserve, long other) {
        return other <= 0 || deviations == 0 ? reserve : (long) Math.sqrt((double) (reserve * reserve + other * other));
    }

    /** Returns the reserve for the end of a day, given that of its last delivery and the drive home. */
    public long atEndOfDay(long reserve, long homeSeconds) {
        return deviations == 0
                ? 0
                : joined(reserve, reserve(variance((double) homeSeconds * (double) homeSeconds, 0, 0)));
    }

    /** Returns how much sooner than planned an unloading may end without an overflow. Nothing starts early. */
    public long earlyReserve(long unloading) {
        return (long) (deviations * VARIATION.unloading() * (double) unloading);
    }

    /** Returns the seconds of a shortfall that count before the cost. */
    public long asked(Shortfall shortfall) {
        return (steadyIsAsked ? UNSTEADY_WEIGHT * shortfall.unsteadySeconds() : 0)
                + (fixedSeconds > 0 ? shortfall.reserveSeconds() : 0);
    }

    /** Returns the share of the driving cost by which a shortfall makes a plan worse: 1% for 200 s. */
    public static double surcharge(Shortfall shortfall) {
        return (double) (UNSTEADY_WEIGHT * shortfall.unsteadySeconds() + shortfall.reserveSeconds())
                / SECONDS_PER_DRIVING_COST;
    }
}
