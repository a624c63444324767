package io.github.lcpsolver.core;

/** How {@link TabuSearchSolver} searches. More may be added. */
public enum Algorithm {
    /** Ruin and recreate under simulated annealing, joined with tabu search. It gives the shortest plans. */
    HYBRID,
    /** Tabu search with candidate lists of granular and compound moves, and a long-term memory. */
    TABU,
    /** The tabu search as Oppen and Løkketangen published it: a baseline, which often finds no valid plan. */
    PAPER
}
