package io.github.lcpsolver.core.insertion;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;

/**
 * Prices one absent order in many places, in two steps: a quick detour, by which most places are dismissed, and the
 * full price, in constant time. Prices leave out the gain of the order's no longer being absent.
 */
public final class InsertionEvaluator {
    /** The detour where there is no place for the order. */
    public static final long NONE = Long.MAX_VALUE;

    private final Solution solution;
    private final Instance instance;
    private final OrderData orders;
    private final Shift trial;
    private final Route probe;
    private final Route empty;
    private final double[] stockDelta;
    private final int[] cheapestPeriod;

    private int order;
    private int place;
    private boolean breeding;
    private boolean infected;

    /** By abattoir: the last round in which its stock prices were worked out. */
    private final long[] stockEvaluatedIn;

    private final boolean hasTourRules;
    private long round;
    private double minRideCost;
    private boolean overloaded;
    private int index;
    private int period;
    private double minStockDelta;

    /** Creates the pricer for a solution that has at least one shift. */
    public InsertionEvaluator(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        orders = instance.orders;
        hasTourRules = !instance.options.tourRules().isEmpty();
        trial = new Shift(instance, 0, solution.maxDraftTours);
        probe = new Route(orders.types.size());
        empty = new Route(0);
        stockDelta = new double[instance.periods.length];
        cheapestPeriod = new int[instance.periods.length];
        stockEvaluatedIn = new long[instance.abattoirs.size()];
    }

    /** Turns to an order. It must be called again when the solution or the weights have changed. */
    public void prepare(int unassignedOrder) {
        order = unassignedOrder;
        place = orders.place[order];
        breeding = orders.breeding[order];
        infected = orders.infected[order];
        round++;
        minStockDelta = Double.POSITIVE_INFINITY;
        for (AbattoirData abattoir : instance.nearest.near[order]) {
            evaluateStock(abattoir);
        }
        minRideCost = instance.costModel.perRideSecond[order] * instance.directRideSeconds[order];
    }

    private void evaluateStock(AbattoirData abattoir) {
        if (stockEvaluatedIn[abattoir.number] == round) {
            return;
        }
        stockEvaluatedIn[abattoir.number] = round;
        solution.inventory.arrivalDeltas(orders.heads[order], abattoir, stockDelta);
        for (int p = abattoir.endPeriod() - 1; p >= abattoir.startPeriod(); p--) {
            minStockDelta = Math.min(minStockDelta, stockDelta[p]);
            boolean wait = p < instance.periods[p].evening() && stockDelta[cheapestPeriod[p + 1]] < stockDelta[p];
            cheapestPeriod[p] = wait ? cheapestPeriod[p + 1] : p;
        }
    }

    /** Returns the period, from this one to the end of its day, in which the stock suits the order best. */
    public int cheapestPeriod(int from) {
        evaluateStock(instance.periods[from].abattoir());
        return cheapestPeriod[from];
    }

    /** Returns about the least that the order costs besides its detour, in a shift and from a period of its day on. */
    public double minCostBesidesDetour(Shift shift, int from) {
        double change = instance.earlier.isMoved(order, shift.number) ? (double) instance.costModel.perChange : 0;
        return stockDelta[cheapestPeriod(from)] + minRideCost + change;
    }

    /** Returns about the least that it costs besides its detour anywhere. */
    public double minCostBesidesDetour() {
        return minStockDelta + minRideCost;
    }

    /** Returns the period of the order's tour, in the place that was priced last. */
    public int period() {
        return period;
    }

    /** Returns whether an empty lorry takes the order. */
    public boolean fitsAlone(VehicleData vehicle) {
        return orders.weightKg[order] <= vehicle.payloadKg && fitsPens(vehicle, empty);
    }

    /**
     * Returns the most that one more stop can take off a shift's cost, by bridging a missing or slow road or by an own
     * rule.
     */
    public double maxSaving(Shift shift) {
        if (hasTourRules) {
            return solution.costBesidesDriving(shift);
        }
        return instance.travel.mayHaveShortcuts() ? solution.weights.penalty(shift) : 0;
    }

    /** Returns whether a lorry may call at the order's farm. */
    public boolean mayCall(VehicleData vehicle) {
        return !(vehicle.hasTrailer && orders.noTrailerAccess[order]);
    }

    /** Returns whether the order has a window on a shift's day, and may go to the abattoir of a period. */
    public boolean mayGo(Shift shift, int earliestPeriod) {
        return instance.windows.hasWindowOn(order, shift.day)
                && (!instance.nearest.restricts
                        || instance.nearest.allows(order, instance.periods[earliestPeriod].abattoir()));
    }

    /** Returns false if access, weight or a count of pens rule a tour out. */
    public boolean mayFit(VehicleData vehicle, Route route) {
        if (route.weightKg + orders.weightKg[order] > vehicle.payloadKg || !mayCall(vehicle) || route.isFixed()) {
            return false;
        }
        return route.freePens(orders.animals, vehicle).mayTake(orders.animals, vehicle.body, order);
    }

    /** Returns whether the pens take the order beside a tour's load. */
    public boolean fitsPens(VehicleData vehicle, Route route) {
        return solution.overloads.fitsPens(vehicle, route, order, route.loadHash + orders.loadHash[order]);
    }

    /** Returns the first index of a tour that the order may take: breeding farms stay in front. */
    public int firstIndex(Route route) {
        return infected ? route.size : breeding ? 0 : route.breedingFirst;
    }

    /** Returns the last, given the first: infected farms stay at the end. */
    public int lastIndex(Route route, int first) {
        return breeding ? 0 : Math.max(first, route.size - route.infectedLast);
    }

    /**
     * Returns the least extra length with the order in a tour, and notes the {@link #index()}.
     *
     * @param skipped a bit for each index, modulo 64, that is not to be used
     */
    public long detour(Shift shift, int turn, long skipped) {
        Route route = shift.routes[turn];
        TravelData travel = instance.travel;
        int first = firstIndex(route);
        int last = lastIndex(route, first);
        int in = travel.lengthInto(place, shift.placeBefore(turn, first));
        long best = NONE;
        for (int i = first; i <= last; i++) {
            int to = shift.placeAt(turn, i);
            int out = travel.length(place, to);
            long detour = (long) in + out - shift.legTo(turn, i);
            if (detour < best && (skipped >>> i & 1) == 0) {
                best = detour;
                index = i;
            }
            in = travel.isSymmetric() ? out : travel.lengthInto(place, to);
        }
        return best;
    }

    /** Returns the extra length with the order at an index of a tour. */
    public long detourAt(Shift shift, int turn, int at) {
        return between(shift.placeBefore(turn, at), shift.placeAt(turn, at)) - shift.legTo(turn, at);
    }

    /** Returns the index that the last {@link #detour} chose. */
    public int index() {
        return index;
    }

    /** Returns the extra length with the order in a new tour. */
    public long newTourDetour(Shift shift, int turn, int earliestPeriod) {
        int abattoirPlace = instance.periods[earliestPeriod].abattoir().place;
        long detour = between(shift.origin[turn], abattoirPlace);
        if (turn < shift.tours) {
            detour += (long) instance.travel.length(abattoirPlace, shift.routes[turn].firstPlace)
                    - shift.firstLegLength[turn];
        }
        return detour;
    }

    /** Returns the price of the order at an index of a tour, with the bound of {@link Move#deltaCost}. */
    public double deltaCost(Shift shift, int turn, int at, int earliestPeriod, double bound) {
        Route route = shift.routes[turn];
        if (instance.stopByStop || instance.sequenceMatters) {
            probe.setToInsertion(instance, route, at, order);
        } else {
            probe.setSummaryToInsertion(instance, route, at, order);
        }
        trial.set(shift);
        trial.routes[turn] = probe;
        trial.earliestPeriod[turn] = earliestPeriod;
        trial.violations[Constraint.LOAD] -= solution.overloads.overload(shift.vehicle, route);
        return withLoad(evaluateTrial(shift, turn), route, bound);
    }

    /** Returns the price of the order in a new tour, with the bound of {@link Move#deltaCost}. */
    public double newTourDeltaCost(Shift shift, int turn, int earliestPeriod, double bound) {
        probe.size = 0;
        probe.add(order).summarize(instance);
        trial.set(shift);
        trial.insert(turn, probe, earliestPeriod);
        return withLoad(evaluateTrial(shift, turn), empty, bound);
    }

    /** Returns whether the load was too much, in the last place whose price was below its bound. */
    public boolean overloaded() {
        return overloaded;
    }

    private double withLoad(double delta, Route base, double bound) {
        if (delta >= bound) {
            return delta;
        }
        int overload = solution.overloads.overload(trial.vehicle, probe, base, order);
        overloaded = overload > 0;
        return delta + solution.weights.ofConstraint[Constraint.LOAD] * overload;
    }

    private long between(int from, int to) {
        return (long) instance.travel.lengthInto(place, from) + instance.travel.length(place, to);
    }

    private double evaluateTrial(Shift shift, int turn) {
        solution.shiftEvaluator.evaluate(trial);
        period = trial.unloadPeriod[turn];
        PenaltyWeights weights = solution.weights;
        double delta = (double) (trial.cost - shift.cost) + weights.penalty(trial) - weights.penalty(shift);
        int added = trial.tours - shift.tours;
        boolean othersMove = false;
        for (int old = turn; old < shift.tours; old++) {
            if (trial.unloadPeriod[old + added] != shift.unloadPeriod[old]) {
                solution.inventory.stage(shift.routes[old].heads, shift.unloadPeriod[old], -1);
                solution.inventory.stage(shift.routes[old].heads, trial.unloadPeriod[old + added], 1);
                othersMove = true;
            }
        }
        if (!othersMove) {
            evaluateStock(instance.periods[period].abattoir());
            return delta + stockDelta[trial.unloadPeriod[turn]];
        }
        solution.inventory.stage(orders.heads[order], trial.unloadPeriod[turn], 1);
        return delta + solution.inventory.takeStagedDelta();
    }
}
