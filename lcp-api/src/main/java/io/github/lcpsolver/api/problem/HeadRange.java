package io.github.lcpsolver.api.problem;

/**
 * The head counts among which a plan may choose. Both ends are included.
 *
 * @param min the fewest
 * @param max the most
 */
public record HeadRange(int min, int max) {}
