package io.github.lcpsolver.core.timing;

import java.util.stream.Stream;

/**
 * One tour on the clock. From the end of the previous wash to its arrival it is a rigid block, which can be put earlier
 * or later within bounds.
 */
public final class TourTiming {
    /** The seconds from the end of the previous wash to the arrival, and the idle ones among them before it departs. */
    public long approach;

    public long idleBeforeDeparture;
    public long earliestArrival;
    public long latestArrival;

    /** How long it may stand at the gate with its animals. */
    public long maxRampWait;

    public long earliestUnload;
    public long unloading;

    /** Whether its times are given, and then the idle seconds before its wash. */
    public boolean fixed;

    public long idleBeforeWash;

    public void set(TourTiming other) {
        approach = other.approach;
        idleBeforeDeparture = other.idleBeforeDeparture;
        earliestArrival = other.earliestArrival;
        latestArrival = other.latestArrival;
        maxRampWait = other.maxRampWait;
        earliestUnload = other.earliestUnload;
        unloading = other.unloading;
        fixed = other.fixed;
        idleBeforeWash = other.idleBeforeWash;
    }

    public static TourTiming[] array(int size) {
        return Stream.generate(TourTiming::new).limit(size).toArray(TourTiming[]::new);
    }
}
