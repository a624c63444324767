package io.github.lcpsolver.core.eval;

import java.util.stream.Stream;

/**
 * One tour on the clock. From the end of the previous wash to its arrival it is a rigid block, which can be put earlier
 * or later within bounds.
 */
final class Passage {
    /** The seconds from the end of the previous wash to the arrival, and the idle ones among them before it departs. */
    long approach;

    long lead;
    long earliestArrival;
    long latestArrival;

    /** How long it may stand at the gate with its animals. */
    long patience;

    long earliestUnload;
    long unloading;

    /** Whether its times are given, and then the idle seconds before its wash. */
    boolean fixed;

    long turnaround;

    void set(Passage other) {
        approach = other.approach;
        lead = other.lead;
        earliestArrival = other.earliestArrival;
        latestArrival = other.latestArrival;
        patience = other.patience;
        earliestUnload = other.earliestUnload;
        unloading = other.unloading;
        fixed = other.fixed;
        turnaround = other.turnaround;
    }

    static Passage[] array(int size) {
        return Stream.generate(Passage::new).limit(size).toArray(Passage[]::new);
    }
}
