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
    private static final int MAX_TOURS = 500;
    private static final int MAX_SHIFTS = 128;
    private static final long ALL_ABATTOIRS = -1L << Integer.SIZE;

    private final Solution solution;
    private final Instance instance;
    private final ProximityData proximity;
    private final SeededRandom random;
    private final DayPartition territory;
    private final CapacityFilter filter;
    private final InsertionEvaluator evaluator;
    private final Move move;
    private final InsertionQueue candidates = new InsertionQueue();
    private final InsertionPosition best = new InsertionPosition();
    private final boolean exhaustive;
    private final AbattoirData[] allAbattoirs;
    private final AbattoirData[][] eachAbattoir;
    private final int[] allShifts;

    /** By abattoir: the shifts of its region, shuffled, so that any stretch of them is a fair sample. */
    private final int[][] regions;

    /** By order: the days of its windows and its near abattoirs, as the sieve reads them. */
    private final long[] whereabouts;

    /** By model of lorry, then day: the last round in which an empty shift was listed. Its twins offer nothing new. */
    private final long[] listedIn;

    private long round;
    private double rebate;
    private double bestDelta;

    /** One that is not tireless looks at everything so seldom that its mean time does not grow with the problem. */
    GreedyInserter(LivePlanView plan, boolean exhaustive) {
        this.exhaustive = exhaustive;
        solution = plan.solution;
        proximity = plan.proximity;
        random = plan.random;
        territory = plan.partition;
        instance = solution.instance;
        filter = solution.capacityFilter;
        evaluator = new InsertionEvaluator(solution);
        move = new Move(solution);
        allAbattoirs = instance.abattoirs.toArray(AbattoirData[]::new);
        eachAbattoir = instance.abattoirs.stream()
                .map(abattoir -> new AbattoirData[] {abattoir})
                .toArray(AbattoirData[][]::new);
        allShifts = IntStream.range(0, instance.shifts)
                .filter(shift -> !instance.isPast(instance.shiftDay[shift]))
                .toArray();
        regions = Arrays.stream(proximity.shiftsNear).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(regions).forEach(shifts -> random.shuffle(shifts, shifts.length));
        whereabouts = IntStream.range(0, instance.orders.count)
                .mapToLong(this::whereabouts)
                .toArray();
        listedIn = new long[instance.vehicles.size() * instance.days];
    }

    private long whereabouts(int order) {
        return LongStream.concat(
                        IntStream.range(0, instance.days)
                                .filter(day -> instance.windows.hasWindowOn(order, day))
                                .mapToLong(CapacityFilter::dayBit),
                        Arrays.stream(instance.nearest.near[order]).mapToLong(CapacityFilter::abattoirBit))
                .reduce(0, (bits, bit) -> bits | bit);
    }

    /**
     * Places an absent order if that costs less than the bound, and returns whether it did.
     *
     * @param discount by how many times the order's remoteness a new tour is to look cheaper than it is. The orders
     *     that follow will share its cost, which a greedy choice cannot see.
     */
    boolean insert(int order, double bound, double discount) {
        evaluator.prepare(order);
        AbattoirData[] abattoirs = instance.nearest.near[order];
        int[] region = regions[abattoirs[0].number];
        boolean thorough = instance.orders.count <= Instance.SMALL;
        rebate = discount * proximity.remoteness[order];
        bestDelta = bound;
        AbattoirData meant = solution.abattoirOf(order);
        filter.begin(
                order,
                (whereabouts[order] | CapacityFilter.abattoirBit(meant) | (thorough ? ALL_ABATTOIRS : 0))
                        & (territory.dayBits() | ALL_ABATTOIRS));
        boolean many = solution.tours() > MANY_TOURS;
        if (many) {
            filterNeighbourTours(order);
        }
        filter.filter(random, MAX_TOURS, many ? filter.size() + SAMPLED_TOURS : MAX_TOURS);
        tryTours();
        if (thorough
                || bestDelta
                        > evaluator.minCostBesidesDetour() + LEAST_TOUR_SHARE * proximity.minTourCost[order] - rebate) {
            tryNewTours(region, MAX_SHIFTS, abattoirs);
            if (meant != abattoirs[0]) {
                tryNewTours(regions[meant.number], MAX_SHIFTS, eachAbattoir[meant.number]);
            }
        }
        boolean desperate = bestDelta >= solution.unassigned.costOf(order)
                && solution.unassigned.costOf(order) > proximity.minTourCost[order];
        if (desperate
                && (many || region.length > MAX_SHIFTS || allAbattoirs.length > 1)
                && (exhaustive || random.chance((double) MAX_SHIFTS / (allShifts.length * allAbattoirs.length)))) {
            filter.begin(order, -1);
            filter.filter(random, solution.tours(), solution.tours());
            tryTours();
            tryNewTours(allShifts, allShifts.length, allAbattoirs);
        }
        if (bestDelta < bound) {
            best.insert(solution, move, order);
        }
        return bestDelta < bound;
    }

    private void filterNeighbourTours(int order) {
        int[] neighbours = proximity.neighbours[order];
        for (int i = 0; i < Math.min(NEIGHBOURS, neighbours.length); i++) {
            if (solution.isPlanned(neighbours[i])) {
                filter.filter(solution.shiftOf(neighbours[i]), solution.turnOf(neighbours[i]));
            }
        }
    }

    private void tryTours() {
        for (int i = 0; i < filter.size(); i++) {
            Shift shift = filter.shift(i);
            if (territory.has(shift) && evaluator.mayGo(shift, shift.earliestPeriod(filter.turn(i)))) {
                listPlaces(shift, filter.turn(i));
            }
        }
        evaluateCandidates();
    }

    /** The shortest detour is the best place in a tour, unless the order of the stops matters to more than that. */
    private void listPlaces(Shift shift, int turn) {
        double extra = evaluator.minCostBesidesDetour(shift, shift.unloadPeriod(turn)) - evaluator.maxSaving(shift);
        if (extra >= bestDelta && !instance.travel.mayHaveShortcuts()) {
            return;
        }
        if (instance.sequenceMatters) {
            int first = evaluator.firstIndex(shift.route(turn));
            int last = evaluator.mayFit(shift.vehicle(), shift.route(turn))
                    ? evaluator.lastIndex(shift.route(turn), first)
                    : -1;
            for (int index = last; index >= first; index--) {
                list(shift, turn, index, shift.earliestPeriod(turn), evaluator.detourAt(shift, turn, index), extra);
            }
        } else {
            long detour = evaluator.detour(shift, turn, random.sparseBits());
            if (detour != InsertionEvaluator.NONE) {
                list(shift, turn, evaluator.index(), shift.earliestPeriod(turn), detour, extra);
            }
        }
    }

    private void list(Shift shift, int turn, int index, int earliestPeriod, long detour, double extra) {
        double bound = shift.vehicle().costPerLength * (double) detour + extra;
        if (bound < bestDelta) {
            candidates.add(bound).set(shift.number(), turn, index, earliestPeriod);
        }
    }

    private void tryNewTours(int[] shifts, int max, AbattoirData[] abattoirs) {
        round++;
        int at = shifts.length == 0 ? 0 : random.below(shifts.length);
        for (int left = Math.min(max, shifts.length); left > 0; left--) {
            Shift shift = solution.shift(shifts[at]);
            at = at + 1 == shifts.length ? 0 : at + 1;
            if (shift.hasRoom()
                    && territory.has(shift)
                    && evaluator.mayCall(shift.vehicle())
                    && !isTwin(shift)
                    && !random.chance(SKIP_SHIFT_CHANCE)) {
                for (AbattoirData abattoir : abattoirs) {
                    listNewTours(shift, abattoir.firstPeriod(shift.day()));
                }
                listedIn[twins(shift)] = shift.tours() == 0 ? round : listedIn[twins(shift)];
            }
        }
        evaluateCandidates();
    }

    private boolean isTwin(Shift shift) {
        return shift.tours() == 0 && listedIn[twins(shift)] == round;
    }

    private int twins(Shift shift) {
        return shift.vehicle().twinClass * instance.days + shift.day();
    }

    private void listNewTours(Shift shift, int earliestPeriod) {
        if (earliestPeriod >= 0 && evaluator.mayGo(shift, earliestPeriod)) {
            double extra = evaluator.minCostBesidesDetour(shift, earliestPeriod)
                    + (double) instance.costModel.perTour
                    - rebate
                    - evaluator.maxSaving(shift);
            for (int turn = 0; turn <= shift.tours(); turn++) {
                list(
                        shift,
                        turn,
                        InsertionPosition.NEW_TOUR,
                        earliestPeriod,
                        evaluator.newTourDetour(shift, turn, earliestPeriod),
                        extra);
            }
        }
    }

    private void evaluateCandidates() {
        for (InsertionPosition position = candidates.poll(bestDelta);
                position != null;
                position = candidates.poll(bestDelta)) {
            Shift shift = solution.shift(position.shift);
            boolean fits = position.index == InsertionPosition.NEW_TOUR
                    ? evaluator.fitsAlone(shift.vehicle())
                    : evaluator.mayFit(shift.vehicle(), shift.route(position.turn))
                            && evaluator.fitsPens(shift.vehicle(), shift.route(position.turn));
            if (fits) {
                evaluate(shift, position, position.earliestPeriod);
                int unheld = evaluator.period();
                if (evaluator.cheapestPeriod(unheld) != unheld) {
                    evaluate(shift, position, evaluator.cheapestPeriod(unheld));
                }
            }
        }
        candidates.clear();
    }

    private void evaluate(Shift shift, InsertionPosition position, int earliestPeriod) {
        double delta = position.index == InsertionPosition.NEW_TOUR
                ? evaluator.newTourDeltaCost(shift, position.turn, earliestPeriod, bestDelta + rebate) - rebate
                : evaluator.deltaCost(shift, position.turn, position.index, earliestPeriod, bestDelta);
        if (delta < bestDelta && !evaluator.overloaded()) {
            bestDelta = delta;
            best.set(position.shift, position.turn, position.index, earliestPeriod);
        }
    }
}
