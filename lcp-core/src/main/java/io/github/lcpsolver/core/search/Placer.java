package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Insertion;
import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;

/**
 * Puts one order where it costs least, and never where it does not fit the pens. It now and then overlooks a place, so
 * that the same ruin is not always mended in the same way.
 */
final class Placer {
    private static final int NEIGHBOURS = (int) K.d("nb", 30);
    private static final double SKIP_SHIFT_CHANCE = K.d("skip", 0.25);
    private static final double FAR = K.d("far", 0.1);
    private static final double ALL = K.d("all", 0.0);

    private final Solution solution;
    private final Instance instance;
    private final Geography geography;
    private final Dice dice;
    private final Territory territory;
    private final Insertion insertion;
    private final Move move;
    private final Candidates candidates = new Candidates();
    /** By shift: the last round in which its tours were listed. */
    private final long[] listedIn;

    private long round;
    private double bestPrice;
    private int bestShift;
    private int bestRank;
    private int bestIndex;
    private int bestHold;

    Placer(Solution solution, Geography geography, Dice dice, Territory territory) {
        this.territory = territory;
        this.solution = solution;
        this.geography = geography;
        this.dice = dice;
        instance = solution.instance;
        insertion = new Insertion(solution);
        move = new Move(solution);
        listedIn = new long[instance.shifts];
    }

    /**
     * Places an absent order if that costs less than the bound, and returns whether it did.
     *
     * @param alone whether only new tours are to be tried
     */
    double rebate;

    double discount;

    boolean place(int order, double bound, boolean alone) {
        rebate = discount * geography.remoteness[order];
        round++;
        insertion.prepare(order);
        bestPrice = bound;
        bestShift = -1;
        if (!alone) {
            tryNearbyTours(order);
            if (bestPrice > insertion.leastStockPrice() + FAR * geography.remoteness[order] || dice.chance(ALL)) {
                tryOtherTours();
            }
        }
        if (bestPrice > insertion.leastStockPrice() + geography.remoteness[order] - rebate) {
            tryNewTours();
        }
        if (bestShift < 0) {
            return false;
        }
        Shift shift = solution.shift(bestShift);
        if (bestIndex == Candidates.ALONE) {
            move.clear().open(shift, bestRank, bestHold).add(order);
        } else {
            move.clear().insert(order, shift, bestRank, bestIndex).hold(shift, bestRank, bestHold);
        }
        move.apply();
        return true;
    }

    private void tryNearbyTours(int order) {
        int[] neighbours = geography.neighbours[order];
        for (int i = 0; i < Math.min(NEIGHBOURS, neighbours.length); i++) {
            if (solution.isPlanned(neighbours[i])) {
                list(solution.shiftOf(neighbours[i]));
            }
        }
        priceCandidates();
    }

    private void tryOtherTours() {
        for (int i = 0; i < territory.shiftCount(); i++) {
            list(solution.shift(territory.shift(i)));
        }
        priceCandidates();
    }

    private void list(Shift shift) {
        if (listedIn[shift.number()] == round || !territory.has(shift)) {
            return;
        }
        listedIn[shift.number()] = round;
        for (int rank = 0; rank < shift.count(); rank++) {
            if (insertion.mayFit(shift.lorry(), shift.route(rank))) {
                long detour = insertion.detour(shift, rank, dice.rareBits());
                double bound = (double) detour + insertion.leastStockPrice(shift.period(rank)) - relief(shift);
                if (detour != Insertion.NONE && bound < bestPrice) {
                    candidates.add(bound, shift.number(), rank, insertion.index(), shift.hold(rank));
                }
            }
        }
    }

    /** One more stop can only lessen a shift's penalty by bridging a missing or slow road. */
    private double relief(Shift shift) {
        return instance.legs.hasShortcuts() ? solution.weights.penalty(shift) : 0;
    }

    private void tryNewTours() {
        for (int i = 0; i < territory.shiftCount(); i++) {
            Shift shift = solution.shift(territory.shift(i));
            if (shift.hasRoom() && insertion.mayCall(shift.lorry()) && !dice.chance(SKIP_SHIFT_CHANCE)) {
                for (int site = 0; site < instance.sites.size(); site++) {
                    listNewTours(shift, instance.sites.get(site).firstPeriod(shift.day()));
                }
            }
        }
        priceCandidates();
    }

    private void listNewTours(Shift shift, int hold) {
        for (int rank = 0; rank <= shift.count() && hold >= 0; rank++) {
            double bound = (double) insertion.detourAlone(shift, rank, hold)
                    + insertion.leastStockPrice(hold)
                    - relief(shift)
                    - rebate;
            if (bound < bestPrice) {
                candidates.add(bound, shift.number(), rank, Candidates.ALONE, hold);
            }
        }
    }

    private void priceCandidates() {
        while (candidates.next(bestPrice)) {
            Shift shift = solution.shift(candidates.shift);
            boolean alone = candidates.index == Candidates.ALONE;
            if (alone
                    ? insertion.fitsAlone(shift.lorry())
                    : insertion.fitsPens(shift.lorry(), shift.route(candidates.rank))) {
                price(shift, candidates.hold);
                int unheld = insertion.period();
                if (insertion.cheapestPeriod(unheld) != unheld) {
                    price(shift, insertion.cheapestPeriod(unheld));
                }
            }
        }
        candidates.clear();
    }

    private void price(Shift shift, int hold) {
        double price = candidates.index == Candidates.ALONE
                ? insertion.priceAlone(shift, candidates.rank, hold, bestPrice + rebate) - rebate
                : insertion.price(shift, candidates.rank, candidates.index, hold, bestPrice);
        if (price < bestPrice) {
            bestPrice = price;
            bestShift = shift.number();
            bestRank = candidates.rank;
            bestIndex = candidates.index;
            bestHold = hold;
        }
    }
}
