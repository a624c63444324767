package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Heuristic;

/** An operator or a ruin, with the name that tells it from all others of a solver. */
public record NamedHeuristic(String name, Heuristic heuristic) {}
