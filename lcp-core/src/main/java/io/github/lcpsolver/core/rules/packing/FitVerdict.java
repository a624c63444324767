package io.github.lcpsolver.core.rules.packing;

/** The packer's answer. */
public enum FitVerdict {
    /** Pens were found. */
    YES,
    /** It is proven that there are none. */
    NO,
    /** The budget ran out first. */
    UNDECIDED
}
