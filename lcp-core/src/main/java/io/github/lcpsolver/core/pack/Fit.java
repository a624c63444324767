package io.github.lcpsolver.core.pack;

/** The packer's answer. */
public enum Fit {
    /** Pens were found. */
    YES,
    /** It is proven that there are none. */
    NO,
    /** The budget ran out first. */
    UNDECIDED
}
