package io.github.lcpsolver.core.extend;

/** A kind of move. It describes changes; the library finds their pens, times, stock and price, and chooses. */
@FunctionalInterface
public interface Operator extends Heuristic {
    /** Drafts and offers any number of moves that concern an order, which is {@link PlanView#isMovable movable}. */
    void propose(int order, Workbench bench);
}
