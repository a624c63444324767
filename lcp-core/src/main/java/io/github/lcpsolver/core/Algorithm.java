package io.github.lcpsolver.core;

/** How {@link TabuSearchSolver} searches. More may be added. */
public enum Algorithm {
    /** Ruin and recreate under simulated annealing, joined with tabu search. It gives the shortest plans. */
    HYBRID,
    /** Tabu search with every operator, neighbour lists, cached prices, and the stock priced inside each move. */
    TABU,
    /** The tabu search as Oppen and Løkketangen published it: a baseline, which often finds no valid plan. */
    PAPER
}
