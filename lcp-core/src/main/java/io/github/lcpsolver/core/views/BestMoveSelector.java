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
    public interface Referee {
        /** Accepts every price as it is. */
        Referee LENIENT = (move, price) -> price;

        /** Returns the price or more; infinity forbids the move. */
        double adjust(Move move, double price);
    }

    private final LivePlanView scene;
    private final Solution solution;
    private final Referee referee;
    private MoveDraft draft;
    private MoveDraft best;
    private double bestPrice;
    private double truePrice;
    private boolean found;
    private boolean lastIsBest;
    private double stockPenalty;

    /** The most that any move can gain besides driving and stock. */
    private double slack;

    private String author = "";
    private String bestAuthor = "";
    private long looks;

    public BestMoveSelector(LivePlanView scene, Referee referee) {
        this.scene = scene;
        this.referee = referee;
        solution = scene.solution;
        draft = new MoveDraft(scene);
        best = new MoveDraft(scene);
    }

    /** Forgets the best move, and looks for one that is cheaper than the bound. */
    public void begin(double bound) {
        bestPrice = bound;
        found = false;
        lastIsBest = false;
        draft.clear().close();
        stockPenalty = solution.ledger.penalty();
        slack = solution.costBesidesDriving();
    }

    /** Lets an operator make its offers. */
    public void hear(Operator operator, String name, int order) {
        author = name;
        operator.propose(order, this);
    }

    public boolean found() {
        return found;
    }

    public Move best() {
        return best.move;
    }

    public double bestPrice() {
        return bestPrice;
    }

    /** Returns the name of the operator that offered the best move. */
    public String bestAuthor() {
        return bestAuthor;
    }

    /** Returns how many moves have been dismissed or offered so far. */
    public long looks() {
        return looks;
    }

    /** Makes the best move. */
    public void apply() {
        if (!solution.isAudited()) {
            best.move.apply();
            return;
        }
        double before = solution.costWithoutQueues();
        best.move.apply();
        double change = solution.costWithoutQueues() - before;
        if (!(Math.abs(change - truePrice) <= 1e-9 * (1 + Math.abs(before) + Math.abs(change)))) {
            throw new IllegalStateException(
                    "A move of " + bestAuthor + " was priced at " + truePrice + ", but cost " + change + ".");
        }
    }

    @Override
    public PlanView plan() {
        return scene;
    }

    @Override
    public RandomGenerator random() {
        return scene.dice;
    }

    @Override
    public Draft draft() {
        lastIsBest = false;
        return draft.clear();
    }

    @Override
    public boolean isPromising(double extraDriving, TourView tour, TourView other) {
        // Each shift's expense is rounded, which is worth up to 1 for each of the two.
        double toGain = extraDriving - 2 - stockPenalty - bestPrice;
        Shift one = ((LiveTourView) tour).shift;
        Shift two = ((LiveTourView) other).shift;
        boolean promising = toGain < 0
                || one == two
                || (toGain < slack && toGain < solution.costBesidesDriving(one) + solution.costBesidesDriving(two));
        looks += promising ? 0 : 1;
        return promising;
    }

    @Override
    public double price() {
        if (lastIsBest) {
            return truePrice;
        }
        draft.close();
        return draft.isSound(author) && draft.staysInTerritory()
                ? draft.move.price(Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean offer() {
        looks++;
        draft.close();
        if ((solution.isAudited() && !draft.isSound(author))
                || draft.move.shifts() == 0
                || !draft.staysInTerritory()
                || draft.move.leastPrice() - stockPenalty >= bestPrice) {
            return false;
        }
        double price = draft.move.price(bestPrice);
        double judged = price < bestPrice && draft.isSound(author) ? referee.adjust(draft.move, price) : bestPrice;
        if (judged >= bestPrice) {
            return false;
        }
        MoveDraft beaten = best;
        best = draft;
        draft = beaten.clear();
        draft.close();
        lastIsBest = true;
        bestPrice = judged;
        truePrice = price;
        bestAuthor = author;
        found = true;
        return true;
    }
}
