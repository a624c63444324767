package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Compatibility;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.CapacityFilter;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import java.util.Arrays;

/**
 * Inserts one order at its cheapest position, and never where it is barred or, as a rule, does not fit. Positions are
 * listed with a lower bound on their delta cost, and evaluated from the lowest bound up. A few are overlooked at
 * random, so that one ruin is not always repaired in the same way: the blinks of Christiaens and Vanden Berghe (2020).
 */
final class GreedyInserter {
    /**
     * A new tour is taken to cost at least this share of a solo trip, since it may shorten the next one's first leg.
     */
    private static final double MIN_TOUR_SHARE = 0.7;

    /** The shifts that a hurried insertion tries for a new tour. */
    private static final int HURRIED_SAMPLE = 16;

    private final Solution solution;
    private final Instance instance;
    private final SearchParameters parameters;
    private final ProximityData proximity;
    private final SeededRandom random;
    private final CapacityFilter filter;
    private final InsertionEvaluator evaluator;
    private final Move move;
    private final boolean exhaustive;
    private final CandidatePositionQueue candidates = new CandidatePositionQueue();
    private final InsertionPosition best = new InsertionPosition();
    private final AbattoirData[] allAbattoirs;
    private final AbattoirData[] oneAbattoir = new AbattoirData[1];

    /** By abattoir: the shifts of its region, shuffled, so that any stretch of them is a fair sample. */
    private final int[][] regions;

    /** Equivalent empty shifts are listed once. By equivalence class and day: the stamp at which one was. */
    private final long[] listedAt;

    private long stamp;
    /** Whether an order may go into a tour that it does not fit. */
    boolean mayOverload;

    /** Whether to look at only a few tours and shifts, as long as they have a place. */
    boolean isHurried;

    private int order;
    private double newTourDiscount;
    private double bestDelta;

    /**
     * An exhaustive inserter always searches the whole plan before it leaves an order out. Another does so by chance.
     */
    GreedyInserter(Solution solution, ProximityData proximity, SeededRandom random, boolean exhaustive) {
        this.solution = solution;
        this.proximity = proximity;
        this.random = random;
        this.exhaustive = exhaustive;
        instance = solution.instance;
        parameters = instance.parameters;
        filter = solution.capacityFilter;
        evaluator = new InsertionEvaluator(solution);
        move = new Move(solution);
        allAbattoirs = instance.abattoirs.toArray(AbattoirData[]::new);
        regions = Arrays.stream(proximity.shiftsNear).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(regions).forEach(shifts -> random.shuffle(shifts, shifts.length));
        listedAt = new long[instance.vehicles.size() * instance.days];
    }

    /**
     * Inserts an unassigned order if its delta cost is below the bound, and returns whether it did.
     *
     * @param discountFactor a new tour looks cheaper by this × the order's remoteness. The orders that follow will
     *     share its cost, which a greedy choice cannot see.
     */
    boolean insert(int unassignedOrder, double bound, double discountFactor) {
        order = unassignedOrder;
        solution.unassigned.setExpected(order, false);
        evaluator.prepare(order);
        newTourDiscount = discountFactor * instance.nearest.remoteness[order];
        bestDelta = bound;
        boolean granular = solution.tours() > parameters.granularAboveTours;
        searchNearby(granular);
        boolean sawAll = !granular && regions[0].length <= parameters.maxSampledShifts && allAbattoirs.length == 1;
        double unassignedCost = solution.unassigned.costOf(order);
        if (!sawAll && bestDelta >= unassignedCost && unassignedCost > proximity.minTourCost[order]) {
            searchEverywhere();
        }
        if (bestDelta < bound) {
            best.insert(solution, move, order);
        } else {
            solution.unassigned.resetExpected(order);
        }
        return bestDelta < bound;
    }

    /** Tries the tours and the shifts of the order's near abattoirs, and of the one that it is meant for. */
    private void searchNearby(boolean granular) {
        AbattoirData[] near = instance.nearest.near[order];
        AbattoirData target = solution.abattoirOf(order);
        long abattoirBits = parameters.thoroughInsertion ? -1 : Compatibility.abattoirBit(target);
        for (AbattoirData abattoir : near) {
            abattoirBits |= Compatibility.abattoirBit(abattoir);
        }
        filter.begin(order, abattoirBits, mayOverload);
        int[] neighbours = proximity.neighbours[order];
        int sampledShifts = isHurried ? HURRIED_SAMPLE : parameters.maxSampledShifts;
        for (int i = 0; granular && i < Math.min(parameters.insertionNeighbours, neighbours.length); i++) {
            if (solution.isPlanned(neighbours[i])) {
                filter.filter(solution.shiftOf(neighbours[i]), solution.turnOf(neighbours[i]));
            }
        }
        int enough = granular
                ? filter.size() + (isHurried ? 0 : parameters.insertionNeighbours)
                : parameters.maxSampledTours;
        filter.filter(random, parameters.maxSampledTours, enough);
        tryFilteredTours();
        double newTour =
                evaluator.minCostBesidesDetour() + MIN_TOUR_SHARE * proximity.minTourCost[order] - newTourDiscount;
        if (parameters.thoroughInsertion || bestDelta > newTour) {
            tryNewTours(regions[near[0].number], sampledShifts, near);
            if (target != near[0]) {
                oneAbattoir[0] = target;
                tryNewTours(regions[target.number], sampledShifts, oneAbattoir);
            }
        }
    }

    /** The chance of this search keeps its mean time from growing with the problem. */
    private void searchEverywhere() {
        int[] shifts = proximity.openShifts;
        if (exhaustive || random.chance((double) parameters.maxSampledShifts / (shifts.length * allAbattoirs.length))) {
            filter.begin(order, -1, mayOverload);
            filter.filter(random, solution.tours(), solution.tours());
            tryFilteredTours();
            tryNewTours(shifts, shifts.length, allAbattoirs);
        }
    }

    private void tryFilteredTours() {
        for (int i = 0; i < filter.size(); i++) {
            listPositions(filter.shift(i), filter.turn(i));
        }
        evaluateCandidates();
    }

    /** The shortest detour is the best position in a tour, unless the sequence matters to more than the length. */
    private void listPositions(Shift shift, int turn) {
        double extra = evaluator.minCostBesidesDetour(shift, shift.unloadPeriod[turn]) - evaluator.maxSaving(shift);
        if (extra >= bestDelta && !instance.travel.mayHaveShortcuts()) {
            return;
        }
        Route route = shift.routes[turn];
        if (!instance.sequenceMatters) {
            long detour = evaluator.detour(shift, turn, random.sparseBits());
            if (detour != InsertionEvaluator.NONE) {
                list(shift, turn, evaluator.index, shift.earliestPeriod[turn], detour, extra);
            }
        } else if (mayOverload || evaluator.mayFit(shift.vehicle, route)) {
            int first = evaluator.firstIndex(route);
            for (int index = evaluator.lastIndex(route, first); index >= first; index--) {
                list(shift, turn, index, shift.earliestPeriod[turn], evaluator.detourAt(shift, turn, index), extra);
            }
        }
    }

    private void tryNewTours(int[] shifts, int max, AbattoirData[] abattoirs) {
        stamp++;
        int at = shifts.length == 0 ? 0 : random.below(shifts.length);
        for (int left = Math.min(max, shifts.length); left > 0; left--) {
            Shift shift = solution.shift(shifts[at]);
            at = at + 1 == shifts.length ? 0 : at + 1;
            int key = shift.vehicle.equivalenceClass * instance.days + shift.day;
            if (shift.hasRoom()
                    && !solution.locks.isLocked(shift)
                    && instance.compatibility.allowsVehicle(order, shift.vehicle)
                    && !(shift.tours == 0 && listedAt[key] == stamp)
                    && !random.chance(parameters.shiftBlinkChance)) {
                AbattoirData[] own = shift.vehicle.ownAbattoirs;
                for (AbattoirData abattoir : own.length > 0 ? own : abattoirs) {
                    listNewTours(shift, abattoir);
                }
                listedAt[key] = shift.tours == 0 ? stamp : listedAt[key];
            }
        }
        evaluateCandidates();
    }

    private void listNewTours(Shift shift, AbattoirData abattoir) {
        int period = abattoir.firstPeriod[shift.day];
        if (period >= 0 && instance.compatibility.allows(order, shift.vehicle, shift.day, abattoir)) {
            double extra = evaluator.minCostBesidesDetour(shift, period)
                    + (double) (instance.costModel.perTour + (shift.tours == 0 ? shift.vehicle.costPerDay : 0))
                    - newTourDiscount
                    - evaluator.maxSaving(shift);
            for (int turn = 0; turn <= shift.tours; turn++) {
                long detour = evaluator.newTourDetour(shift, turn, period);
                list(shift, turn, InsertionPosition.NEW_TOUR, period, detour, extra);
            }
        }
    }

    private void list(Shift shift, int turn, int index, int earliestPeriod, long detour, double extra) {
        double bound = shift.vehicle.costPerLength * (double) detour + extra;
        if (bound < bestDelta) {
            candidates.add(bound).set(shift.number, turn, index, earliestPeriod);
        }
    }

    /**
     * Each position is evaluated as it is, and also with its tour held back for the period that suits the stock best.
     */
    private void evaluateCandidates() {
        for (InsertionPosition next = candidates.poll(bestDelta); next != null; next = candidates.poll(bestDelta)) {
            Shift shift = solution.shift(next.shift);
            boolean fits = next.index == InsertionPosition.NEW_TOUR
                    ? evaluator.fitsAlone(shift.vehicle)
                    : instance.compatibility.allows(order, shift.vehicle, shift.day, shift.abattoir(next.turn))
                            && (mayOverload || evaluator.fits(shift.vehicle, shift.routes[next.turn]));
            if (fits) {
                evaluate(shift, next, next.earliestPeriod);
                int cheapest = evaluator.cheapestPeriod(evaluator.unloadPeriod);
                if (cheapest != evaluator.unloadPeriod) {
                    evaluate(shift, next, cheapest);
                }
            }
        }
        candidates.clear();
    }

    private void evaluate(Shift shift, InsertionPosition position, int earliestPeriod) {
        double discount = position.index == InsertionPosition.NEW_TOUR ? newTourDiscount : 0;
        double delta = evaluator.deltaCost(shift, position.turn, position.index, earliestPeriod, bestDelta + discount)
                - discount;
        if (delta < bestDelta && (mayOverload || !evaluator.overloaded)) {
            bestDelta = delta;
            best.set(position.shift, position.turn, position.index, earliestPeriod);
        }
    }
}
