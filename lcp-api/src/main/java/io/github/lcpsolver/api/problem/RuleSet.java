package io.github.lcpsolver.api.problem;

import java.util.Locale;

/**
 * Which defaults hold in a problem. A value that is stated holds under both.
 *
 * <p>A vehicle, farm, abattoir, lairage or category gives the defaults of the problem that it was taken from, and those
 * of {@link #EU} if it is from none. Two of them are equal if they state the same.
 */
public enum RuleSet {
    /**
     * A valid plan is fit to drive.
     *
     * <ul>
     *   <li>A vehicle has the limits of {@link Vehicle.Builder#euDrivingLimits()}.
     *   <li>A visit and an unloading have a fixed part of 10 minutes, and a wash takes 30.
     *   <li>A lairage holds its capacity at every moment, and a line waits for at most 60 minutes.
     *   <li>Herds are kept apart, and where a vehicle has a payload, each ordered category needs a weight.
     * </ul>
     */
    EU,
    /** The model of Oppen and Løkketangen, for benchmarks: none of those limits, and no time but what is stated. */
    PUBLISHED;

    /** Returns the name as files write it: {@code eu} or {@code published}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
