package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.CapacityFilter;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.DayPartition;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Puts one order where it costs least, and never where it does not fit the pens. It now and then overlooks a place, so
 * that the same ruin is not always mended in the same way. In a large problem it looks at the tours of the order's
 * neighbours and a bounded sample of its region, and at everything only for an order that would otherwise be left out
 * at more than a tour costs.
 */
final class GreedyInserter {
    private static final double SKIP_SHIFT_CHANCE = 0.2;

    /** A new tour can cost less than its own legs, by giving the next one a better start. */
    private static final double LEAST_TOUR_SHARE = 0.7;

    private static final int MANY_TOURS = 200;
    private static final int SAMPLED_TOURS = 30;
    private static final int NEIGHBOURS = 30;
    private static final int MOST_TOURS = 500;
    private static final int MOST_SHIFTS = 128;
    private static final long ALL_SITES = -1L << Integer.SIZE;

    private final Solution solution;
    private final Instance instance;
    private final ProximityData geography;
    private final SeededRandom dice;
    private final DayPartition territory;
    private final CapacityFilter sieve;
    private final InsertionEvaluator insertion;
    private final Move move;
    private final InsertionQueue candidates = new InsertionQueue();
    private final InsertionPosition best = new InsertionPosition();
    private final boolean tireless;
    private final AbattoirData[] allSites;
    private final AbattoirData[][] eachSite;
    private final int[] allShifts;

    /** By abattoir: the shifts of its region, shuffled, so that any stretch of them is a fair sample. */
    private final int[][] regions;

    /** By order: the days of its windows and its near abattoirs, as the sieve reads them. */
    private final long[] whereabouts;

    /** By model of lorry, then day: the last round in which an empty shift was listed. Its twins offer nothing new. */
    private final long[] listedIn;

    private long round;
    private double rebate;
    private double bestPrice;

    /** One that is not tireless looks at everything so seldom that its mean time does not grow with the problem. */
    GreedyInserter(LivePlanView scene, boolean tireless) {
        this.tireless = tireless;
        solution = scene.solution;
        geography = scene.geography;
        dice = scene.dice;
        territory = scene.territory;
        instance = solution.instance;
        sieve = solution.sieve;
        insertion = new InsertionEvaluator(solution);
        move = new Move(solution);
        allSites = instance.sites.toArray(AbattoirData[]::new);
        eachSite =
                instance.sites.stream().map(site -> new AbattoirData[] {site}).toArray(AbattoirData[][]::new);
        allShifts = IntStream.range(0, instance.shifts)
                .filter(shift -> !instance.isOver(instance.shiftDay[shift]))
                .toArray();
        regions = Arrays.stream(geography.shiftsNear).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(regions).forEach(shifts -> dice.shuffle(shifts, shifts.length));
        whereabouts = IntStream.range(0, instance.orders.count)
                .mapToLong(this::whereabouts)
                .toArray();
        listedIn = new long[instance.lorries.size() * instance.days];
    }

    private long whereabouts(int order) {
        return LongStream.concat(
                        IntStream.range(0, instance.days)
                                .filter(day -> instance.windows.isOpen(order, day))
                                .mapToLong(CapacityFilter::dayBit),
                        Arrays.stream(instance.catchment.nearSites[order]).mapToLong(CapacityFilter::siteBit))
                .reduce(0, (bits, bit) -> bits | bit);
    }

    /**
     * Places an absent order if that costs less than the bound, and returns whether it did.
     *
     * @param discount by how many times the order's remoteness a new tour is to look cheaper than it is. The orders
     *     that follow will share its cost, which a greedy choice cannot see.
     */
    boolean place(int order, double bound, double discount) {
        insertion.prepare(order);
        AbattoirData[] sites = instance.catchment.nearSites[order];
        int[] region = regions[sites[0].number];
        boolean thorough = instance.orders.count <= Instance.SMALL;
        rebate = discount * geography.remoteness[order];
        bestPrice = bound;
        AbattoirData meant = solution.siteOf(order);
        sieve.begin(
                order,
                (whereabouts[order] | CapacityFilter.siteBit(meant) | (thorough ? ALL_SITES : 0))
                        & (territory.dayBits() | ALL_SITES));
        boolean many = solution.tours() > MANY_TOURS;
        if (many) {
            siftNeighbours(order);
        }
        sieve.sift(dice, MOST_TOURS, many ? sieve.size() + SAMPLED_TOURS : MOST_TOURS);
        tryTours();
        if (thorough || bestPrice > insertion.leastExtra() + LEAST_TOUR_SHARE * geography.leastTour[order] - rebate) {
            tryNewTours(region, MOST_SHIFTS, sites);
            if (meant != sites[0]) {
                tryNewTours(regions[meant.number], MOST_SHIFTS, eachSite[meant.number]);
            }
        }
        boolean desperate = bestPrice >= solution.absences.price(order)
                && solution.absences.price(order) > geography.leastTour[order];
        if (desperate
                && (many || region.length > MOST_SHIFTS || allSites.length > 1)
                && (tireless || dice.chance((double) MOST_SHIFTS / (allShifts.length * allSites.length)))) {
            sieve.begin(order, -1);
            sieve.sift(dice, solution.tours(), solution.tours());
            tryTours();
            tryNewTours(allShifts, allShifts.length, allSites);
        }
        if (bestPrice < bound) {
            best.fill(solution, move, order);
        }
        return bestPrice < bound;
    }

    private void siftNeighbours(int order) {
        int[] neighbours = geography.neighbours[order];
        for (int i = 0; i < Math.min(NEIGHBOURS, neighbours.length); i++) {
            if (solution.isPlanned(neighbours[i])) {
                sieve.sift(solution.shiftOf(neighbours[i]), solution.rankOf(neighbours[i]));
            }
        }
    }

    private void tryTours() {
        for (int i = 0; i < sieve.size(); i++) {
            Shift shift = sieve.shift(i);
            if (territory.has(shift) && insertion.mayGo(shift, shift.hold(sieve.rank(i)))) {
                listPlaces(shift, sieve.rank(i));
            }
        }
        priceCandidates();
    }

    /** The shortest detour is the best place in a tour, unless the order of the stops matters to more than that. */
    private void listPlaces(Shift shift, int rank) {
        double extra = insertion.leastExtra(shift, shift.period(rank)) - insertion.relief(shift);
        if (extra >= bestPrice && !instance.legs.hasShortcuts()) {
            return;
        }
        if (instance.sequenceMatters) {
            int first = insertion.firstIndex(shift.route(rank));
            int last = insertion.mayFit(shift.lorry(), shift.route(rank))
                    ? insertion.lastIndex(shift.route(rank), first)
                    : -1;
            for (int index = last; index >= first; index--) {
                list(shift, rank, index, shift.hold(rank), insertion.detourAt(shift, rank, index), extra);
            }
        } else {
            long detour = insertion.detour(shift, rank, dice.rareBits());
            if (detour != InsertionEvaluator.NONE) {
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

    private void tryNewTours(int[] shifts, int most, AbattoirData[] sites) {
        round++;
        int at = shifts.length == 0 ? 0 : dice.below(shifts.length);
        for (int left = Math.min(most, shifts.length); left > 0; left--) {
            Shift shift = solution.shift(shifts[at]);
            at = at + 1 == shifts.length ? 0 : at + 1;
            if (shift.hasRoom()
                    && territory.has(shift)
                    && insertion.mayCall(shift.lorry())
                    && !isTwin(shift)
                    && !dice.chance(SKIP_SHIFT_CHANCE)) {
                for (AbattoirData site : sites) {
                    listNewTours(shift, site.firstPeriod(shift.day()));
                }
                listedIn[twins(shift)] = shift.count() == 0 ? round : listedIn[twins(shift)];
            }
        }
        priceCandidates();
    }

    private boolean isTwin(Shift shift) {
        return shift.count() == 0 && listedIn[twins(shift)] == round;
    }

    private int twins(Shift shift) {
        return shift.lorry().model * instance.days + shift.day();
    }

    private void listNewTours(Shift shift, int hold) {
        if (hold >= 0 && insertion.mayGo(shift, hold)) {
            double extra = insertion.leastExtra(shift, hold)
                    + (double) instance.tariff.perTour
                    - rebate
                    - insertion.relief(shift);
            for (int rank = 0; rank <= shift.count(); rank++) {
                list(shift, rank, InsertionPosition.ALONE, hold, insertion.detourAlone(shift, rank, hold), extra);
            }
        }
    }

    private void priceCandidates() {
        for (InsertionPosition spot = candidates.next(bestPrice); spot != null; spot = candidates.next(bestPrice)) {
            Shift shift = solution.shift(spot.shift);
            boolean fits = spot.index == InsertionPosition.ALONE
                    ? insertion.fitsAlone(shift.lorry())
                    : insertion.mayFit(shift.lorry(), shift.route(spot.rank))
                            && insertion.fitsPens(shift.lorry(), shift.route(spot.rank));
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

    private void price(Shift shift, InsertionPosition spot, int hold) {
        double price = spot.index == InsertionPosition.ALONE
                ? insertion.priceAlone(shift, spot.rank, hold, bestPrice + rebate) - rebate
                : insertion.price(shift, spot.rank, spot.index, hold, bestPrice);
        if (price < bestPrice && !insertion.overloaded()) {
            bestPrice = price;
            best.set(spot.shift, spot.rank, spot.index, hold);
        }
    }
}
