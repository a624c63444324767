package io.github.lcpsolver.core.moves;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;

/** Where operators draft moves. It keeps the cheapest that is offered. */
public final class Workbench {
    private static final int NEIGHBOURS = 12;

    /** Has the last word on a price. */
    public interface Referee {
        /** Accepts every price as it is. */
        Referee LENIENT = (move, price) -> price;

        /** Returns the price or more; infinity forbids the move. */
        double adjust(Move move, double price);
    }

    private final Solution solution;
    private final Geography geography;
    private final Dice dice;
    private final Referee referee;
    private Move draft;
    private Move best;
    private double bestPrice;
    private boolean found;
    private double stockPenalty;

    public Workbench(Solution solution, Geography geography, Dice dice, Referee referee) {
        this.solution = solution;
        this.geography = geography;
        this.dice = dice;
        this.referee = referee;
        draft = new Move(solution);
        best = new Move(solution);
    }

    /** For the search: forgets the best move, and looks for one that is cheaper than the bound. */
    public void begin(double bound) {
        bestPrice = bound;
        found = false;
        stockPenalty = solution.ledger.penalty();
    }

    /** For the search: returns whether such a move was offered. */
    public boolean found() {
        return found;
    }

    public Move best() {
        return best;
    }

    public double bestPrice() {
        return bestPrice;
    }

    public Solution solution() {
        return solution;
    }

    /** Returns how many neighbours an order has. */
    public int neighbours() {
        return Math.min(NEIGHBOURS, solution.instance.orders.count - 1);
    }

    /** Returns an order's nearest neighbour, its second nearest, and so on. It may be absent. */
    public int neighbour(int order, int which) {
        return geography.neighbours[order][which];
    }

    /** Returns the shifts that could take over an order: those of its abattoir's region. */
    public int[] shiftsNear(int order) {
        return geography.shiftsNear[solution.siteOf(order).number];
    }

    /** Returns one of those at random. */
    public Shift randomShift(int order) {
        int[] shifts = shiftsNear(order);
        return solution.shift(shifts[dice.below(shifts.length)]);
    }

    public Dice dice() {
        return dice;
    }

    /** Returns the hold that lets a tour from one shift unload as early as it can in another, at the same abattoir. */
    public int earliestHold(Shift from, int rank, Shift to) {
        Instance instance = solution.instance;
        return instance.firstPeriod(to.day(), instance.periods[from.hold(rank)].site());
    }

    /** Returns an empty move to draft. */
    public Move draft() {
        return draft.clear();
    }

    /** Prices the move that was drafted last. */
    public void offer() {
        if (draft.leastPrice() - stockPenalty >= bestPrice) {
            return;
        }
        double price = draft.price(bestPrice);
        if (price < bestPrice) {
            price = referee.adjust(draft, price);
        }
        if (price < bestPrice) {
            Move beaten = best;
            best = draft;
            draft = beaten;
            bestPrice = price;
            found = true;
        }
    }
}
