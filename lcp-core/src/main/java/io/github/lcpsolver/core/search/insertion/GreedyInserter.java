package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.CapacityFilter;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Overload;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.jit.InliningBarrier;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Inserts one order at its cheapest position, and never where it is barred. Positions are listed with a lower bound on
 * their delta cost, and evaluated from the lowest bound up. A few are overlooked at random, so that one ruin is not
 * always repaired in the same way: the blinks of Christiaens and Vanden Berghe (2020).
 */
final class GreedyInserter {
    /**
     * A new tour is taken to cost at least this share of a solo trip, since it may shorten the next one's first leg.
     */
    private static final double MIN_TOUR_SHARE = 0.7;

    private static final int MIN_TOURS = 3;
    private static final int MAX_SAMPLED_TOURS = 500;

    private final Solution solution;
    private final Instance instance;
    private final ProximityData proximity;
    private final SeededRandom random;
    private final int stops;
    private final int shifts;
    private final int neighbours;
    private final CapacityFilter filter;
    private final InsertionEvaluator evaluator;
    private final Move move;
    private final PositionLister lister;
    private final InsertionPosition next = new InsertionPosition();
    private final InsertionPosition best = new InsertionPosition();
    private final AbattoirData[] allAbattoirs;
    private final AbattoirData[] oneAbattoir = new AbattoirData[1];

    /** By abattoir: the shifts of its region, shuffled, so that any stretch of them is a fair sample. */
    private final int[][] regions;

    /** Equivalent empty shifts are listed once. By equivalence class and day: the stamp at which one was. */
    private final long[] listedAt;

    private long stamp;

    /** What an order may overload, at the penalty for that. */
    Overload overload = Overload.NOTHING;

    /** Whether it always searches the whole plan before it leaves an order out, and not just by chance. */
    boolean isExhaustive;

    /** Whether to look at only a few tours and shifts, as long as they have a place. */
    boolean isHurried;

    private final Runnable evaluateCandidates = InliningBarrier.around(this::evaluateCandidates);
    private final Runnable searchPlan = InliningBarrier.around(this::searchPlan);
    private int order;

    private double bestDelta;
    private @Nullable RankedPositions ranked;

    GreedyInserter(Solution solution, ProximityData proximity, SeededRandom random, Parameters parameters) {
        this.solution = solution;
        this.proximity = proximity;
        this.random = random;
        stops = parameters.whole(Parameter.INSERTION_STOPS);
        shifts = parameters.whole(Parameter.INSERTION_SHIFTS);
        neighbours = parameters.whole(Parameter.NEIGHBOURS);
        instance = solution.instance;
        filter = solution.capacityFilter;
        evaluator = new InsertionEvaluator(solution);
        lister = new PositionLister(solution, evaluator);
        move = new Move(solution);
        allAbattoirs = instance.abattoirs.toArray(AbattoirData[]::new);
        regions = Arrays.stream(proximity.shiftsNear).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(regions).forEach(region -> random.shuffle(region, region.length));
        listedAt = new long[instance.vehicles.size() * instance.days];
    }

    /** Inserts an unassigned order if its delta cost is below the bound, and returns whether it did. */
    boolean insert(int unassignedOrder, double bound) {
        search(unassignedOrder, bound);
        if (bestDelta < bound) {
            best.insert(solution, move, order);
        }
        return bestDelta < bound;
    }

    /** Returns up to so many positions that are cheaper than leaving an order out, and changes nothing. */
    RankedPositions rank(int unassignedOrder, int count) {
        double bound = solution.unassigned.costOf(unassignedOrder);
        RankedPositions positions = new RankedPositions(count, bound);
        ranked = positions;
        search(unassignedOrder, bound);
        ranked = null;

        return positions;
    }

    private void search(int unassignedOrder, double bound) {
        order = unassignedOrder;
        solution.unassigned.setExpected(order, false);
        evaluator.prepare(order);

        bestDelta = bound;
        searchPlan.run();
    }

    /**
     * A search of the whole plan has a chance that keeps its mean time from growing with the problem. That chance is
     * higher for an order that would otherwise stay out.
     */
    private void searchPlan() {
        evaluator.isThorough = random.chance(InsertionEvaluator.thoroughChance(instance));
        if (!evaluator.isThorough) {
            searchNearby();
        }
        double unassignedCost = solution.unassigned.costOf(order);
        int[] open = proximity.openShifts;
        if (evaluator.isThorough
                || (bestDelta >= unassignedCost
                        && unassignedCost > proximity.minTourCost[order]
                        && (isExhaustive || random.chance((double) shifts / (open.length * allAbattoirs.length))))) {
            filter.begin(order, -1, overload);
            filter.filterSample(0, solution.tours(), solution.tours());
            tryFilteredTours();
            tryNewTours(open, open.length, allAbattoirs);
        }
    }

    /**
     * Tries the tours and the shifts of the order's near abattoirs, and of the one that it is meant for: the tours of
     * its nearest neighbours, of further ones that have room, and a sample of others, since a long leg may pass the
     * farm.
     */
    private void searchNearby() {
        AbattoirData[] near = instance.nearest.near[order];
        AbattoirData target = solution.abattoirOf(order);
        long abattoirBits = Compatibility.abattoirBit(target);
        for (AbattoirData abattoir : near) {
            abattoirBits |= Compatibility.abattoirBit(abattoir);
        }
        int[] others = proximity.neighbours[order];
        int tours = MIN_TOURS + (int) ((long) stops * solution.tours() / instance.orders.count);
        filter.begin(order, abattoirBits, overload);
        filter.filterToursOf(others, Math.min(neighbours, others.length), tours);
        filter.allow(order, overload == Overload.ANYTHING ? overload : Overload.NOTHING);
        filter.filterToursOf(others, others.length / 2, tours);
        filter.filterSample(random.below(solution.tours()), MAX_SAMPLED_TOURS, filter.size() + (isHurried ? 0 : tours));
        tryFilteredTours();
        double newTour = evaluator.minCostBesidesDetour() + MIN_TOUR_SHARE * proximity.minTourCost[order];
        if (bestDelta > newTour) {
            int sample = isHurried ? 1 + shifts / 3 : shifts;
            tryNewTours(regions[near[0].number], sample, near);
            if (target != near[0]) {
                oneAbattoir[0] = target;
                tryNewTours(regions[target.number], sample, oneAbattoir);
            }
        }
    }

    private void tryFilteredTours() {
        long skipped = random.sparseBits();
        for (int i = 0; i < filter.size(); i++) {
            skipped = Long.rotateLeft(skipped, 11);
            lister.listShortest(filter.path(i), skipped, bestDelta);
        }
        evaluateCandidates.run();
    }

    private void tryNewTours(int[] numbers, int max, AbattoirData[] abattoirs) {
        stamp++;
        int at = random.below(numbers.length);
        for (int left = Math.min(max, numbers.length); left > 0; left--) {
            Shift shift = solution.shift(numbers[at]);
            at = at + 1 == numbers.length ? 0 : at + 1;
            int key = shift.vehicle.equivalenceClass * instance.days + shift.day;
            if (shift.canAddTour()
                    && instance.compatibility.allowsVehicle(order, shift.vehicle)
                    && !(shift.tours == 0 && listedAt[key] == stamp)) {
                AbattoirData[] own = shift.vehicle.ownAbattoirs;
                for (AbattoirData abattoir : own.length > 0 ? own : abattoirs) {
                    lister.listNewTours(shift, abattoir, bestDelta);
                }
                listedAt[key] = shift.tours == 0 ? stamp : listedAt[key];
            }
        }
        evaluateCandidates.run();
    }

    private void evaluateCandidates() {
        while (lister.candidates.poll(bestDelta, next)) {
            Shift shift = solution.shift(next.shift);
            if (next.index == InsertionPosition.NEW_TOUR) {
                if (evaluator.fitsAlone(shift.vehicle)) {
                    evaluateNext(shift);
                }
            } else if (instance.compatibility.allows(order, shift.vehicle, shift.day, shift.abattoir(next.turn))
                    && (overload == Overload.ANYTHING || shift.routes[next.turn].mayFit(shift.vehicle, -1, order))) {
                evaluateTour(shift, next.turn);
            }
        }
        lister.candidates.clear();
    }

    /**
     * A tour was listed by its shortest detour. Where the sequence matters to more than the length, its other indices
     * are listed now.
     */
    private void evaluateTour(Shift shift, int turn) {
        if (instance.sequenceMatters) {
            lister.listIndices(shift.paths[turn], random.sparseBits(), bestDelta);
            while (lister.indices.poll(bestDelta, next) && hasPens(shift, turn)) {
                evaluateNext(shift);
            }
        } else if (hasPens(shift, turn)) {
            evaluateNext(shift);
        }
    }

    private boolean hasPens(Shift shift, int turn) {
        return overload == Overload.ANYTHING || solution.overloads.fitsPens(shift.vehicle, shift.routes[turn], order);
    }

    /** Evaluates the position as it is, and also with its tour held back for the period that suits the stock best. */
    private void evaluateNext(Shift shift) {
        evaluate(shift, next, next.earliestPeriod);
        int cheapest = evaluator.cheapestPeriod(evaluator.unloadPeriod);
        if (cheapest != evaluator.unloadPeriod) {
            evaluate(shift, next, cheapest);
        }
    }

    private void evaluate(Shift shift, InsertionPosition position, int earliestPeriod) {
        double delta = evaluator.deltaCost(shift, position.turn, position.index, earliestPeriod, bestDelta);
        if (delta < bestDelta && (overload == Overload.ANYTHING || !evaluator.lacksPens)) {
            best.set(position.shift, position.turn, position.index, earliestPeriod);
            bestDelta = ranked == null ? delta : ranked.offer(best, delta);
        }
    }
}
