package io.github.lcpsolver.api.problem;

/** Whether animals have horns. Animals share a pen only if they agree in this. */
public enum Horns {
    /** Without horns. */
    HORNLESS,
    /** With horns. */
    HORNED,
    /** Not reported: such animals share a pen only with others of unknown horns from the same farm. */
    UNKNOWN
}
