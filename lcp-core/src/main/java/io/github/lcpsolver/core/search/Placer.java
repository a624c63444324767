package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Insertion;
import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Site;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts one order where it costs least, and never where it does not fit the pens. It now and then overlooks a place, so
 * that the same ruin is not always mended in the same way. It looks at the tours of the order's neighbours, then at a
 * bounded number of shifts of its region, and at all only for an order that would otherwise be missing.
 */
final class Placer {
    private static final int NEIGHBOURS = 30;
    private static final int MOST_SHIFTS = 100;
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
    private final Site[] allSites;
    private final int[] allShifts;

    /** By abattoir: the shifts of its region, shuffled, so that any stretch of them is a fair sample. */
    private final int[][] regions;

    private final Shift[] sample;
    private int sampled;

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
        allSites = instance.sites.toArray(Site[]::new);
        allShifts = IntStream.range(0, instance.shifts)
                .filter(shift -> !instance.isOver(instance.shiftDay[shift]))
                .toArray();
        regions = Arrays.stream(geography.shiftsNear).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(regions).forEach(shifts -> dice.shuffle(shifts, shifts.length));
        sample = new Shift[instance.shifts];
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
        Site[] sites = instance.catchment.nearSites[order];
        rebate = discount * remoteness;
        bestPrice = bound;
        sampled = 0;
        tryNearbyTours(order);
        if (bestPrice > insertion.leastExtra() + GOOD_ENOUGH * remoteness || instance.legs.hasShortcuts()) {
            sample(regions[sites[0].number], MOST_SHIFTS);
            tryOtherTours();
        }
        if (bestPrice > insertion.leastExtra() + remoteness - rebate || instance.legs.hasShortcuts()) {
            tryNewTours(sites);
        }
        boolean desperate = bestPrice >= solution.weights.term[Term.ABSENT] && !instance.orders.optional[order];
        if (desperate && (sampled == MOST_SHIFTS || allSites.length > 1)) {
            sample(allShifts, allShifts.length);
            tryOtherTours();
            tryNewTours(allSites);
        }
        if (bestPrice < bound) {
            best.fill(solution, move, order);
        }
        return bestPrice < bound;
    }

    private void sample(int[] shifts, int most) {
        sampled = 0;
        int at = shifts.length > most ? dice.below(shifts.length) : 0;
        for (int i = 0; i < shifts.length && sampled < most; i++) {
            Shift shift = solution.shift(shifts[at]);
            if (territory.has(shift)) {
                sample[sampled++] = shift;
            }
            at = at + 1 == shifts.length ? 0 : at + 1;
        }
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
        for (int i = 0; i < sampled; i++) {
            listTours(sample[i]);
        }
        priceCandidates();
    }

    private void listTours(Shift shift) {
        if (listedIn[shift.number()] == round || !territory.has(shift)) {
            return;
        }
        listedIn[shift.number()] = round;
        for (int rank = 0; rank < shift.count(); rank++) {
            if (insertion.mayFit(shift.lorry(), shift.route(rank)) && insertion.mayGo(shift, shift.hold(rank))) {
                listPlaces(shift, rank);
            }
        }
    }

    /** The shortest detour is the best place in a tour, unless the order of the stops matters to more than that. */
    private void listPlaces(Shift shift, int rank) {
        double extra = insertion.leastExtra(shift, shift.period(rank)) - insertion.relief(shift);
        if (instance.sequenceMatters) {
            int first = insertion.firstIndex(shift.route(rank));
            for (int index = insertion.lastIndex(shift.route(rank), first); index >= first; index--) {
                list(shift, rank, index, shift.hold(rank), insertion.detourAt(shift, rank, index), extra);
            }
        } else {
            long detour = insertion.detour(shift, rank, dice.rareBits());
            if (detour != Insertion.NONE) {
                list(shift, rank, insertion.index(), shift.hold(rank), detour, extra);
            }
        }
    }

    private void list(Shift shift, int rank, int index, int hold, long detour, double extra) {
        double bound = shift.lorry().rate * (double) detour + extra;
        if (bound < bestPrice) {
            candidates.add(bound).set(shift.number(), rank, index, hold);
        }
    }

    private void tryNewTours(Site[] sites) {
        for (int i = 0; i < sampled; i++) {
            Shift shift = sample[i];
            if (shift.hasRoom() && insertion.mayCall(shift.lorry()) && !dice.chance(SKIP_SHIFT_CHANCE)) {
                for (Site site : sites) {
                    listNewTours(shift, site.firstPeriod(shift.day()));
                }
            }
        }
        priceCandidates();
    }

    private void listNewTours(Shift shift, int hold) {
        if (hold >= 0 && insertion.mayGo(shift, hold)) {
            double extra = insertion.leastExtra(shift, hold)
                    + (double) instance.tariff.perTour
                    - rebate
                    - insertion.relief(shift);
            for (int rank = 0; rank <= shift.count(); rank++) {
                list(shift, rank, Spot.ALONE, hold, insertion.detourAlone(shift, rank, hold), extra);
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
        if (price < bestPrice && !insertion.overloaded()) {
            bestPrice = price;
            best.set(spot.shift, spot.rank, spot.index, hold);
        }
    }
}
