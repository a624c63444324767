package io.github.lcpsolver.core.evaluator.timing;

import java.util.stream.Stream;

/**
 * The time constraints of one tour. From the end of the vehicle's previous wash to the arrival at the abattoir, a tour
 * is a block of fixed duration that can be shifted within bounds. All values are seconds.
 */
public final class TourTimeBounds {
    /** The duration of the block. */
    public long approach;

    /** The part of it before the departure: a driver's break. */
    public long idleBeforeDeparture;

    public long earliestArrival;
    public long latestArrival;

    /** How long the tour may wait for a ramp before it breaks a limit on riding or waiting. */
    public long maxRampWait;

    public long earliestUnload;
    public long unloading;

    /** Whether its times are given by an earlier plan. */
    public boolean fixed;

    /** Whether it fetches stranded animals, and so must not be postponed. */
    public boolean rescues;

    public long idleBeforeWash;
    public long latestWash;

    /** From the end of the wash until the vehicle is free: the drive home after the last tour, with its breaks. */
    public long afterWash;

    /** How late its unloading may end without harm, if the plan keeps its reserve. */
    public long reserve;

    /** The seconds from the departure to the start of each stop. It is filled in only if it is given room. */
    public long[] stopStarts = {};

    public static TourTimeBounds[] array(int size) {
        return Stream.generate(TourTimeBounds::new).limit(size).toArray(TourTimeBounds[]::new);
    }

    /** Returns the departure for the earliest unloading. */
    public long earliestDeparture() {
        return Math.max(earliestArrival, Math.min(earliestUnload, latestArrival)) - approach + idleBeforeDeparture;
    }

    void recordStops(DurationSegment segment, int stops) {
        for (int i = 0; i < Math.min(stops, stopStarts.length); i++) {
            stopStarts[i] = segment.outward + segment.offsets[i];
        }
    }
}
