package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Pen;
import java.util.List;

/** Whether a load fits a vehicle, and if so its pens. */
public final class Packing {
    /** The answer of the packer. */
    public enum Outcome {
        /** The load fits, in the pens given. */
        FITS,
        /** It is proven that the load does not fit. */
        DOES_NOT_FIT,
        /** The load has so many sizes and the vehicle so many decks that the packer gave up. */
        UNDECIDED
    }

    private final Outcome outcome;
    private final List<Pen> pens;

    Packing(Outcome outcome, List<Pen> pens) {
        this.outcome = outcome;
        this.pens = pens;
    }

    /** Returns the answer. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the pens, front to back and from the top down; none unless the load fits. */
    public List<Pen> pens() {
        return pens;
    }

    @Override
    public String toString() {
        return outcome + " " + pens;
    }
}
