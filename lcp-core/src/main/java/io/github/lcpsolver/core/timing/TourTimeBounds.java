package io.github.lcpsolver.core.timing;

import java.util.stream.Stream;

/**
 * The time constraints of one tour. From the end of the vehicle's previous wash to the arrival at the abattoir, a tour
 * is a block of fixed duration that can be shifted within bounds. All values are seconds.
 */
public final class TourTimeBounds {
    /** The duration of the block. */
    public long approach;

    /** The part of it before the departure: a driver's break, or the reserve. */
    public long idleBeforeDeparture;

    public long earliestArrival;
    public long latestArrival;

    /** How long the tour may wait for a ramp before it breaks a limit on riding or waiting. */
    public long maxRampWait;

    public long earliestUnload;
    public long unloading;

    /** Whether its times are given by an earlier plan. Only then can it be idle before its wash. */
    public boolean fixed;

    public long idleBeforeWash;

    public static TourTimeBounds[] array(int size) {
        return Stream.generate(TourTimeBounds::new).limit(size).toArray(TourTimeBounds[]::new);
    }
}
