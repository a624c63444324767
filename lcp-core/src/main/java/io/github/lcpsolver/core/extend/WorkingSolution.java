package io.github.lcpsolver.core.extend;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.plan.Plan;
import java.util.List;

/**
 * A solution under a metaheuristic of your own, on the evaluator of the built-in search. It may break rules at a
 * penalty. Every change can be undone until it is committed. It is for one thread at a time, and each of its copies may
 * be on another.
 */
public interface WorkingSolution extends Worksite {
    /** Returns the cost with all penalties and the queues, in the unit of prices. */
    double expense();

    /**
     * Returns the cost without penalties, in the unit of the objective. It is rounded, and has what your own rules
     * charge.
     */
    double cost();

    /**
     * Returns whether the incremental evaluator finds no broken rule, or it has the tours of a valid plan that it was
     * set to. Only {@link #toResult()} is final.
     */
    boolean isValid();

    /** Returns each constraint's violation and weight, at the times that the incremental evaluator gives its tours. */
    List<Penalty> penalties();

    /**
     * Makes the last draft as it stands, at its {@link #price()}: unlike {@link #apply()}, it takes out no order that
     * does not fit. Returns false, and does nothing, if that price is infinite.
     */
    boolean applyAsDrafted();

    /** Makes an operator's best move for an order if its price is below a bound, and returns whether it did. */
    boolean applyBest(Operator operator, int order, double bound);

    /** Puts the orders that are in no tour where they cost least, one after the other, as after a {@link Ruin}. */
    void recreate();

    /** Keeps all changes. */
    void commit();

    /** Takes back all changes since the last commit. */
    void undo();

    /** Commits, and then makes so many tries of the {@link #heuristics()}, keeping each that lowers the expense. */
    void improve(long tries);

    /** Returns the solver's operators and ruins. */
    List<Heuristic> heuristics();

    /**
     * Multiplies the penalty weight of each broken rule by one factor, and that of each other by another. Weights start
     * low, so call it every few dozen changes, as with 1.1 and 0.97. Expenses from before it cannot be compared with
     * later ones.
     */
    void adaptWeights(double increase, double decrease);

    /** Returns a committed copy with the same weights, and random numbers of its own. */
    WorkingSolution copy();

    /**
     * Takes over the tours of another, and commits. It keeps its own weights, and is quicker the less the two differ.
     *
     * @throws IllegalArgumentException unless both are copies of one solution
     */
    void setTo(WorkingSolution other);

    /**
     * Takes over the tours of a plan, and commits. Each unloads no earlier than in the period in which it does there.
     *
     * @throws IllegalArgumentException if the plan has an order twice, or one that has no number here; a tour for which
     *     its vehicle has no day or no turn left; or a present moment
     */
    void setTo(Plan plan);

    /** Returns it as a plan with times and pens, checked from scratch. It does not change by that. */
    Result toResult();
}
