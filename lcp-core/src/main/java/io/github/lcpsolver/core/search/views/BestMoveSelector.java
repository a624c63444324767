package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The {@link Workbench}: it evaluates the moves that operators offer, and keeps the one with the lowest delta cost. */
public final class BestMoveSelector implements Workbench {

    /** How many moves have been dismissed or offered so far. */
    public long examined;

    private final LivePlanView plan;
    private final Solution solution;

    private MoveDraft draft;
    private MoveDraft best;

    private double bestDelta;
    private boolean found;
    private boolean lastIsBest;

    /** The most that any move can save of the stock's penalty and the fleet rules, and of all else but driving. */
    private double maxSharedSaving;

    private double maxOtherSaving;
    private String operatorName = "";

    public BestMoveSelector(LivePlanView plan) {
        this.plan = plan;

        solution = plan.solution;
        draft = new MoveDraft(plan);
        best = new MoveDraft(plan);
    }

    /** Forgets the best move, and looks for one whose delta cost is below the bound. */
    public void begin(double bound) {
        bestDelta = bound;
        found = false;
        lastIsBest = false;
        draft.clear().close();
        maxSharedSaving = solution.inventory.penalty() + solution.fleetRules.penalizedCost();
        maxOtherSaving = solution.costBesidesDriving();
    }

    /** Lets an operator make its offers for an order, if that is movable. */
    public void runOperator(Operator operator, String name, int order) {
        operatorName = name;
        if (plan.isMovable(order)) {
            operator.propose(order, this);
        }
    }

    /** Returns the best move so far, if there is one. */
    public Optional<Move> best() {
        return found ? Optional.of(best.move) : Optional.empty();
    }

    /** Applies the best move, and returns false if there is none. In the checking mode it verifies the delta cost. */
    public boolean applyBest() {
        if (found) {
            double before = solution.penalizedCostWithoutQueues();
            best.move.apply();
            double change = solution.isAudited() ? solution.penalizedCostWithoutQueues() - before : bestDelta;
            if (!(Math.abs(change - bestDelta) <= 1e-9 * (1 + Math.abs(before) + Math.abs(change)))) {
                throw new IllegalStateException("A move of " + best.operatorName + " was priced at " + bestDelta
                        + ", but cost " + change + ".");
            }
        }
        return found;
    }

    @Override
    public PlanView plan() {
        return plan;
    }

    @Override
    public RandomGenerator random() {
        return plan.random;
    }

    @Override
    public Draft draft() {
        lastIsBest = false;
        draft.operatorName = operatorName;
        return draft.clear();
    }

    @Override
    public boolean isPromising(double extraDriving, TourView tour, TourView other) {
        // The cost of each of the two shifts is rounded, by up to 1.
        double toSave = extraDriving - 2 - maxSharedSaving - bestDelta;
        Shift one = ((LiveTourView) tour).shift;
        Shift two = ((LiveTourView) other).shift;
        boolean promising = toSave < 0
                || one == two
                || (toSave < maxOtherSaving
                        && toSave < solution.costBesidesDriving(one) + solution.costBesidesDriving(two));
        examined += promising ? 0 : 1;
        return promising;
    }

    @Override
    public double price() {
        if (lastIsBest) {
            return bestDelta;
        }
        draft.close();
        draft.requireNoDuplicate();
        return draft.move.deltaCost(Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean offer() {
        examined++;
        draft.close();
        if (solution.isAudited()) {
            draft.requireNoDuplicate();
        }
        if (draft.move.shifts() == 0 || draft.move.deltaCostLowerBound() >= bestDelta) {
            return false;
        }
        double delta = draft.move.deltaCost(bestDelta);
        if (delta >= bestDelta) {
            return false;
        }
        draft.requireNoDuplicate();

        MoveDraft beaten = best;
        best = draft;
        draft = beaten.clear();
        draft.close();
        lastIsBest = true;

        bestDelta = delta;
        found = true;
        return true;
    }
}
