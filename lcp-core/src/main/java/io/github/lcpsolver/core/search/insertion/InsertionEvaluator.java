package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.PlaceLegs;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;
import io.github.lcpsolver.core.evaluator.solution.Solution;

/**
 * Evaluates one unassigned order at many positions, in two steps: the detour, which dismisses most positions, and the
 * exact delta cost. That leaves out what the order costs while it is unassigned.
 */
public final class InsertionEvaluator {
    /** The detour where a tour has no position for the order. */
    public static final long NONE = Long.MAX_VALUE;

    private static final double THOROUGH_ORDERS = 40;
    private static final int INDEX_BITS = 20;
    private static final long SKIPPED = 1L << 60;

    private final Solution solution;
    private final Instance instance;
    private final OrderData orders;
    private final TravelData travel;
    private final boolean hasExtraCosts;

    private final Shift trial;
    private final Route probe;
    private final Route empty;

    /**
     * By period: the change in the stock penalty if the order arrives in it, the further change if it is its late
     * period, and the best period from it on that day.
     */
    private final double[] stockDelta;

    private final double[] lateDelta;
    private final int[] cheapestPeriod;

    /** By abattoir: the stamp of the order for which those were last worked out. */
    private final long[] stockEvaluatedAt;

    private long stamp;
    /** The order, and the legs of its farm. */
    int order;

    final PlaceLegs legs;
    private double minStockDelta;
    private double minRideCost;
    private double maxSavingByRules;

    /** Whether its bounds allow for every saving that is possible, and not just for the likely ones. */
    boolean isThorough;

    /** The index that the last {@link #detour} chose. */
    public int index;

    /** For the last position whose delta cost was below its bound: whether the pens are too few. */
    boolean lacksPens;

    /** For the last position that was evaluated: the period in which its tour unloads. */
    int unloadPeriod;

    /** Creates the evaluator for a solution that has at least one shift. */
    public InsertionEvaluator(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        orders = instance.orders;
        travel = instance.travel;
        hasExtraCosts =
                !instance.options.rules().isEmpty() || !instance.earlier.tours.isEmpty() || orders.hasRidesUnderWay;
        trial = new Shift(instance, 0, solution.maxDraftTours);
        probe = new Route(instance);
        legs = new PlaceLegs(travel);
        isThorough = thoroughChance(instance) == 1;
        empty = new Route(instance);
        stockDelta = new double[instance.periods.length];
        lateDelta = new double[instance.periods.length];
        cheapestPeriod = new int[instance.periods.length];
        stockEvaluatedAt = new long[instance.abattoirs.size()];
    }

    /** Returns the chance that an insertion is thorough: min(1, 40 / n)². */
    static double thoroughChance(Instance instance) {
        double share = Math.min(1, THOROUGH_ORDERS / instance.orders.count);
        return share * share;
    }

    /** Selects an unassigned order that is not counted as expected. Call it again when the solution changes. */
    public void prepare(int unassignedOrder) {
        order = unassignedOrder;
        legs.select(orders.place[order]);
        stamp++;
        minStockDelta = Double.POSITIVE_INFINITY;
        for (AbattoirData abattoir : instance.nearest.near[order]) {
            evaluateStock(abattoir);
        }
        minRideCost = instance.costModel.perRideSecond[order] * instance.directRideSeconds[order];
    }

    /** Returns the period, from this one to the end of its day, in which the order does the stock most good. */
    int cheapestPeriod(int from) {
        evaluateStock(instance.periods[from].abattoir());
        return cheapestPeriod[from];
    }

    /** Estimates the least that the order adds besides its detour, in a shift and from a period of its day on. */
    double minCostBesidesDetour(Shift shift, int from) {
        double change = instance.earlier.isMoved(order, shift.number) ? (double) instance.costModel.perChange : 0;
        return minStockDelta(cheapestPeriod(from)) + minRideCost + change;
    }

    /** Estimates the least that it adds besides its detour anywhere. */
    public double minCostBesidesDetour() {
        return minStockDelta + minRideCost;
    }

    /**
     * Returns the most that one more stop can save: by bridging a missing or slow road, or in what a replan or the
     * caller's rules charge. Most rules never make a longer tour cheaper, so unless it is thorough, they are taken to
     * save no more than they have so far.
     */
    public double maxSaving(Shift shift) {
        if (hasExtraCosts) {
            double ofRules = (double) shift.extraCost + solution.fleetRules.penalizedCost();
            return solution.penalty(shift) + (isThorough ? ofRules : Math.min(ofRules, maxSavingByRules));
        }
        return maySave() ? solution.penalty(shift) : 0;
    }

    /** Returns whether that can be more than nothing. */
    public boolean maySave() {
        return hasExtraCosts || travel.hasMissingRoads() || (isThorough && travel.mayHaveShortcuts());
    }

    /** Returns whether an empty vehicle has the payload and the pens for the order. */
    public boolean fitsAlone(VehicleData vehicle) {
        return orders.weightKg[order] <= vehicle.payloadKg && solution.overloads.fitsPens(vehicle, empty, order);
    }

    /** Returns whether the order fits beside the load of a tour that is not fixed. */
    public boolean fits(VehicleData vehicle, Route route) {
        return mayFit(vehicle, route) && solution.overloads.fitsPens(vehicle, route, order);
    }

    /** A quick relaxation of {@link #fits}, which counts pens and does not pack them. */
    public boolean mayFit(VehicleData vehicle, Route route) {
        return route.summary.weightKg + orders.weightKg[order] <= vehicle.payloadKg
                && !route.summary.isFixed
                && route.mayFit(vehicle, -1, order);
    }

    /**
     * Returns the least extra length with the order in a tour, and sets the {@link #index}. The minimum is taken by
     * sign bits, since a branch could not be predicted.
     *
     * @param skipped a bit for each index, modulo 64, that is not to be used
     */
    public long detour(TourPath path, long skipped) {
        int last = path.lastLegFor(orders, order);
        int[] places = path.places;
        int[] lengths = path.lengths;
        legs.load(places, path.firstLegFor(orders, order), last + 2);
        int[] into = legs.lengthInto;
        int[] from = legs.lengthFrom;
        long best = SKIPPED;
        for (int i = path.firstLegFor(orders, order); i <= last; i++) {
            long detour = (long) into[places[i]] + from[places[i + 1]] - lengths[i];
            long below = (detour << INDEX_BITS | i) + (skipped >>> i & 1) * 2 * SKIPPED - best;
            best += below & below >> 63;
        }
        index = (int) best & (1 << INDEX_BITS) - 1;
        return best == SKIPPED ? NONE : best >> INDEX_BITS;
    }

    /** Returns the extra length with the order in a new tour. */
    public long newTourDetour(Shift shift, int turn, int earliestPeriod) {
        AbattoirData abattoir = instance.periods[earliestPeriod].abattoir();
        return travel.lengthVia(shift.origin(turn), orders.place[order], abattoir.place)
                + nextLegChange(shift, turn, abattoir);
    }

    /** Returns the change in the leg after a new tour: the next tour's first, or the drive home. */
    long nextLegChange(Shift shift, int turn, AbattoirData abattoir) {
        return turn == shift.tours
                ? shift.vehicle.homeLength[abattoir.number] - shift.homeLengthAfter(turn)
                : travel.length(abattoir.place, shift.placeAt(turn, 0)) - shift.legTo(turn, 0);
    }

    /**
     * Returns the delta cost of the order at an index of a tour, or in a {@link InsertionPosition#NEW_TOUR}. If that is
     * not below the bound, it may return a lower one that is not either.
     */
    public double deltaCost(Shift shift, int turn, int at, int earliestPeriod, double bound) {
        Route base = at == InsertionPosition.NEW_TOUR ? empty : shift.routes[turn];
        trial.set(shift);
        if (base == empty) {
            probe.clear().add(order).summarize();
            trial.insert(turn, probe, earliestPeriod);
        } else {
            trial.routes[turn] = probe;
            trial.earliestPeriod[turn] = earliestPeriod;
            trial.violations[Constraint.PENS] -= solution.overloads.headsWithoutPen(shift.vehicle, base);
            long conflictBits = base.summary.conflictBits | instance.compatibility.conflictBits[order];
            if (instance.stopByStop
                    || instance.sequenceMatters
                    || shift.vehicle.hasTimeFactor
                    || shift.vehicle.takesBreaks
                    || (conflictBits & trial.tourBits(turn)) != 0) {
                probe.setToInsertion(base, at, order);
            } else {
                probe.setSummaryToInsertion(base, at, order);
            }
        }
        if (!trial.beginsWithItsLoad()) {
            return Double.POSITIVE_INFINITY;
        }
        solution.shiftEvaluator.evaluate(trial);
        unloadPeriod = trial.unloadPeriod[turn];
        PenaltyWeights weights = solution.weights;
        double delta = weights.delta(shift, trial) + solution.weeklyDriving.penaltyDelta(shift, trial);
        if (hasExtraCosts) {
            double ofFleet = solution.fleetRules.delta(shift, trial);
            double saving = (double) (shift.extraCost - trial.extraCost) - ofFleet;
            maxSavingByRules = Math.max(maxSavingByRules, saving);
            delta += ofFleet;
        }
        double ofStock = stockDelta(shift, turn, bound - delta);
        if (ofStock >= bound - delta) {
            return Math.max(bound, delta + ofStock);
        }
        int overload = solution.overloads.headsWithoutPen(shift.vehicle, probe, base, order);
        lacksPens = overload > 0;
        return delta + ofStock + weights.ofConstraint[Constraint.PENS] * overload;
    }

    /**
     * Looks the delta up, unless the order pushes other animals into another period, or that is an estimate and below
     * the bound.
     */
    private double stockDelta(Shift shift, int turn, double bound) {
        InventoryBalance inventory = solution.inventory;
        int added = trial.tours - shift.tours;
        boolean othersMove = false;
        for (int old = 0; old < shift.tours; old++) {
            int now = old < turn ? old : old + added;
            if (trial.unloadPeriod[now] != shift.unloadPeriod[old] || trial.latePeriod[now] != shift.latePeriod[old]) {
                int[] heads = shift.routes[old].summary.heads;
                inventory.stage(heads, shift.unloadPeriod[old], shift.latePeriod[old], -1);
                inventory.stage(heads, trial.unloadPeriod[now], trial.latePeriod[now], 1);
                othersMove = true;
            }
        }
        evaluateStock(trial.abattoir(turn));
        double alone = stockDelta[unloadPeriod] + lateDelta[trial.latePeriod[turn]];
        if (!othersMove && (!inventory.choosesCounts() || alone >= bound)) {
            return alone;
        }
        inventory.stage(orders.heads[order], unloadPeriod, trial.latePeriod[turn], 1);
        int nextDay = instance.periods[unloadPeriod].evening() + 1;
        if (inventory.choosesCounts() || nextDay == trial.abattoir(turn).endPeriod) {
            return inventory.takeStagedDelta(bound);
        }
        // The other animals stay within their day, so the later days can still be looked up.
        double later = stockDelta[nextDay] + lateDelta[nextDay];
        inventory.stage(orders.heads[order], nextDay, -1);
        double ofDay = inventory.takeStagedDelta(bound - later);
        return ofDay < bound - later ? ofDay + later : Math.max(bound, ofDay + later);
    }

    /** Returns the change in the stock penalty if the order arrives in a period, and needs no reserve. */
    private double minStockDelta(int period) {
        return stockDelta[period] + lateDelta[period];
    }

    private void evaluateStock(AbattoirData abattoir) {
        if (stockEvaluatedAt[abattoir.number] == stamp) {
            return;
        }
        stockEvaluatedAt[abattoir.number] = stamp;
        solution.inventory.arrivalDeltas(orders.heads[order], abattoir, stockDelta, lateDelta);
        for (int p = abattoir.endPeriod - 1; p >= abattoir.startPeriod; p--) {
            minStockDelta = Math.min(minStockDelta, minStockDelta(p));
            boolean wait = p < instance.periods[p].evening() && minStockDelta(cheapestPeriod[p + 1]) < minStockDelta(p);
            cheapestPeriod[p] = wait ? cheapestPeriod[p + 1] : p;
        }
    }
}
