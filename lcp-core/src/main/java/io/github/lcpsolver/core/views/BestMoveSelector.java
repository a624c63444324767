package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import java.util.random.RandomGenerator;

/** Keeps the cheapest move that is offered. */
public final class BestMoveSelector implements Workbench {
    /** Has the last word on a price. */
    public interface Admission {
        /** Accepts every price as it is. */
        Admission ALL = (move, delta) -> delta;

        /** Returns the price or more; infinity forbids the move. */
        double score(Move move, double delta);
    }

    private final LivePlanView plan;
    private final Solution solution;
    private final Admission admission;
    private MoveDraft draft;
    private MoveDraft best;
    private double bestScore;
    private double bestDelta;
    private boolean found;
    private boolean lastIsBest;
    private double stockPenalty;

    /** The most that any move can gain besides driving and stock. */
    private double maxOtherSaving;

    private String operatorName = "";
    private String bestOperatorName = "";
    private long examined;

    public BestMoveSelector(LivePlanView plan, Admission admission) {
        this.plan = plan;
        this.admission = admission;
        solution = plan.solution;
        draft = new MoveDraft(plan);
        best = new MoveDraft(plan);
    }

    /** Forgets the best move, and looks for one that is cheaper than the bound. */
    public void begin(double bound) {
        bestScore = bound;
        found = false;
        lastIsBest = false;
        draft.clear().close();
        stockPenalty = solution.inventory.penalty();
        maxOtherSaving = solution.costBesidesDriving();
    }

    /** Lets an operator make its offers. */
    public void runOperator(Operator operator, String name, int order) {
        operatorName = name;
        operator.propose(order, this);
    }

    public boolean found() {
        return found;
    }

    public Move best() {
        return best.move;
    }

    public double bestScore() {
        return bestScore;
    }

    /** Returns the name of the operator that offered the best move. */
    public String bestOperatorName() {
        return bestOperatorName;
    }

    /** Returns how many moves have been dismissed or offered so far. */
    public long examined() {
        return examined;
    }

    /** Makes the best move. */
    public void apply() {
        if (!solution.isAudited()) {
            best.move.apply();
            return;
        }
        double before = solution.penalizedCostWithoutQueues();
        best.move.apply();
        double change = solution.penalizedCostWithoutQueues() - before;
        if (!(Math.abs(change - bestDelta) <= 1e-9 * (1 + Math.abs(before) + Math.abs(change)))) {
            throw new IllegalStateException(
                    "A move of " + bestOperatorName + " was priced at " + bestDelta + ", but cost " + change + ".");
        }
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
        return draft.clear();
    }

    @Override
    public boolean isPromising(double extraDriving, TourView tour, TourView other) {
        // Each shift's expense is rounded, which is worth up to 1 for each of the two.
        double toGain = extraDriving - 2 - stockPenalty - bestScore;
        Shift one = ((LiveTourView) tour).shift;
        Shift two = ((LiveTourView) other).shift;
        boolean promising = toGain < 0
                || one == two
                || (toGain < maxOtherSaving
                        && toGain < solution.costBesidesDriving(one) + solution.costBesidesDriving(two));
        examined += promising ? 0 : 1;
        return promising;
    }

    @Override
    public double price() {
        if (lastIsBest) {
            return bestDelta;
        }
        draft.close();
        return draft.validate(operatorName) && draft.staysInTerritory()
                ? draft.move.deltaCost(Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean offer() {
        examined++;
        draft.close();
        if ((solution.isAudited() && !draft.validate(operatorName))
                || draft.move.shifts() == 0
                || !draft.staysInTerritory()
                || draft.move.deltaCostLowerBound() - stockPenalty >= bestScore) {
            return false;
        }
        double delta = draft.move.deltaCost(bestScore);
        double score =
                delta < bestScore && draft.validate(operatorName) ? admission.score(draft.move, delta) : bestScore;
        if (score >= bestScore) {
            return false;
        }
        MoveDraft beaten = best;
        best = draft;
        draft = beaten.clear();
        draft.close();
        lastIsBest = true;
        bestScore = score;
        bestDelta = delta;
        bestOperatorName = operatorName;
        found = true;
        return true;
    }
}
