package io.github.lcpsolver.api.problem;

/**
 * The drive from one place to another.
 *
 * @param metres its length
 * @param seconds its duration
 */
public record Leg(int metres, int seconds) {}
