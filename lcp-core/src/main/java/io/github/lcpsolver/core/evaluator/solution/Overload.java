package io.github.lcpsolver.core.evaluator.solution;

/** What an insertion may overload, at the penalty for that. */
public enum Overload {
    NOTHING,

    /** A local search can mostly repair that. Pens are too coarse for it. */
    PAYLOAD,

    /** The pens too. */
    ANYTHING
}
