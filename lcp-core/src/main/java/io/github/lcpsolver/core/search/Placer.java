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
    private static final int NEIGHBOURS = 30;
    private static final double SKIP_SHIFT_CHANCE = 0.1;
    /** A place among the neighbours is good enough if it costs less than this share of the order's remoteness. */
    private static final double GOOD_ENOUGH = 0.1;

    private final Solution solution;
    private final Instance instance;
    private final Geography geography;
    private final Dice dice;
    private final Territory territory;
    private final Insertion insertion;
    private final Move move;
    private final Candidates candidates = new Candidates();
    private final Spot best = new Spot();
    /** By shift: the last round in which its tours were listed. */
    private final long[] listedIn;

    private long round;
    private double rebate;
    private double bestPrice;

    Placer(Solution solution, Geography geography, Dice dice, Territory territory) {
        this.solution = solution;
        this.geography = geography;
        this.dice = dice;
        this.territory = territory;
        instance = solution.instance;
        insertion = new Insertion(solution);
        move = new Move(solution);
        listedIn = new long[instance.shifts];
    }

    /**
     * Places an absent order if that costs less than the bound, and returns whether it did.
     *
     * @param discount by how many times the order's remoteness a new tour is to look cheaper than it is. The orders
     *     that follow will share its cost, which a greedy choice cannot see.
     */
    boolean place(int order, double bound, double discount) {
        round++;
        insertion.prepare(order);
        int remoteness = geography.remoteness[order];
        rebate = discount * remoteness;
        bestPrice = bound;
        tryNearbyTours(order);
        if (bestPrice > insertion.leastStockPrice() + GOOD_ENOUGH * remoteness) {
            tryOtherTours();
        }
        if (bestPrice > insertion.leastStockPrice() + remoteness - rebate || instance.legs.hasShortcuts()) {
            tryNewTours();
        }
        if (bestPrice < bound) {
            best.fill(solution, move, order);
        }
        return bestPrice < bound;
    }

    private void tryNearbyTours(int order) {
        int[] neighbours = geography.neighbours[order];
        for (int i = 0; i < Math.min(NEIGHBOURS, neighbours.length); i++) {
            if (solution.isPlanned(neighbours[i])) {
                listTours(solution.shiftOf(neighbours[i]));
            }
        }
        priceCandidates();
    }

    private void tryOtherTours() {
        for (int i = 0; i < territory.shiftCount(); i++) {
            listTours(solution.shift(territory.shift(i)));
        }
        priceCandidates();
    }

    private void listTours(Shift shift) {
        if (listedIn[shift.number()] == round || !territory.has(shift)) {
            return;
        }
        listedIn[shift.number()] = round;
        for (int rank = 0; rank < shift.count(); rank++) {
            if (insertion.mayFit(shift.lorry(), shift.route(rank))) {
                long detour = insertion.detour(shift, rank, dice.rareBits());
                double bound =
                        (double) detour + insertion.leastStockPrice(shift.period(rank)) - insertion.relief(shift);
                if (detour != Insertion.NONE && bound < bestPrice) {
                    candidates.add(bound).set(shift.number(), rank, insertion.index(), shift.hold(rank));
                }
            }
        }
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
            double detour = (double) insertion.detourAlone(shift, rank, hold) - rebate;
            double bound = detour + insertion.leastStockPrice(hold) - insertion.relief(shift);
            if (bound < bestPrice) {
                candidates.add(bound).set(shift.number(), rank, Spot.ALONE, hold);
            }
        }
    }

    private void priceCandidates() {
        for (Spot spot = candidates.next(bestPrice); spot != null; spot = candidates.next(bestPrice)) {
            Shift shift = solution.shift(spot.shift);
            boolean fits = spot.index == Spot.ALONE
                    ? insertion.fitsAlone(shift.lorry())
                    : insertion.fitsPens(shift.lorry(), shift.route(spot.rank));
            if (fits) {
                price(shift, spot, spot.hold);
                int unheld = insertion.period();
                if (insertion.cheapestPeriod(unheld) != unheld) {
                    price(shift, spot, insertion.cheapestPeriod(unheld));
                }
            }
        }
        candidates.clear();
    }

    private void price(Shift shift, Spot spot, int hold) {
        double price = spot.index == Spot.ALONE
                ? insertion.priceAlone(shift, spot.rank, hold, bestPrice + rebate) - rebate
                : insertion.price(shift, spot.rank, spot.index, hold, bestPrice);
        if (price < bestPrice) {
            bestPrice = price;
            best.set(spot.shift, spot.rank, spot.index, hold);
        }
    }
}
