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
    private final double[] stockPrice;
    private final int[] cheapestPeriod;

    private int order;
    private int place;
    private boolean breeding;
    private boolean infected;

    /** By abattoir: the last round in which its stock prices were worked out. */
    private final long[] pricedIn;

    private final boolean hasOwnRules;
    private long round;
    private double leastRide;
    private boolean overloaded;
    private int index;
    private int period;
    private double leastStockPrice;

    /** Creates the pricer for a solution that has at least one shift. */
    public InsertionEvaluator(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        orders = instance.orders;
        hasOwnRules = !instance.brief.rules().isEmpty();
        trial = new Shift(instance, 0, solution.capacity);
        probe = new Route(orders.types.size());
        empty = new Route(0);
        stockPrice = new double[instance.periods.length];
        cheapestPeriod = new int[instance.periods.length];
        pricedIn = new long[instance.sites.size()];
    }

    /** Turns to an order. It must be called again when the solution or the weights have changed. */
    public void prepare(int absentOrder) {
        order = absentOrder;
        place = orders.place[order];
        breeding = orders.breeding[order];
        infected = orders.infected[order];
        round++;
        leastStockPrice = Double.POSITIVE_INFINITY;
        for (AbattoirData site : instance.catchment.nearSites[order]) {
            priceStock(site);
        }
        leastRide = instance.tariff.ride[order] * instance.directRideSeconds[order];
    }

    private void priceStock(AbattoirData site) {
        if (pricedIn[site.number] == round) {
            return;
        }
        pricedIn[site.number] = round;
        solution.ledger.priceArrival(orders.heads[order], site, stockPrice);
        for (int p = site.endPeriod() - 1; p >= site.startPeriod(); p--) {
            leastStockPrice = Math.min(leastStockPrice, stockPrice[p]);
            boolean wait = p < instance.periods[p].evening() && stockPrice[cheapestPeriod[p + 1]] < stockPrice[p];
            cheapestPeriod[p] = wait ? cheapestPeriod[p + 1] : p;
        }
    }

    /** Returns the period, from this one to the end of its day, in which the stock suits the order best. */
    public int cheapestPeriod(int from) {
        priceStock(instance.periods[from].site());
        return cheapestPeriod[from];
    }

    /** Returns about the least that the order costs besides its detour, in a shift and from a period of its day on. */
    public double leastExtra(Shift shift, int from) {
        double change = instance.former.isMoved(order, shift.number) ? (double) instance.tariff.perChange : 0;
        return stockPrice[cheapestPeriod(from)] + leastRide + change;
    }

    /** Returns about the least that it costs besides its detour anywhere. */
    public double leastExtra() {
        return leastStockPrice + leastRide;
    }

    /** Returns the period of the order's tour, in the place that was priced last. */
    public int period() {
        return period;
    }

    /** Returns whether an empty lorry takes the order. */
    public boolean fitsAlone(VehicleData lorry) {
        return orders.weightKg[order] <= lorry.payloadKg && fitsPens(lorry, empty);
    }

    /**
     * Returns the most that one more stop can take off a shift's cost, by bridging a missing or slow road or by an own
     * rule.
     */
    public double relief(Shift shift) {
        if (hasOwnRules) {
            return solution.costBesidesDriving(shift);
        }
        return instance.legs.hasShortcuts() ? solution.weights.penalty(shift) : 0;
    }

    /** Returns whether a lorry may call at the order's farm. */
    public boolean mayCall(VehicleData lorry) {
        return !(lorry.hasTrailer && orders.narrow[order]);
    }

    /** Returns whether the order has a window on a shift's day, and may go to the abattoir of a period. */
    public boolean mayGo(Shift shift, int hold) {
        return instance.windows.isOpen(order, shift.day)
                && (!instance.catchment.restricts || instance.catchment.allows(order, instance.periods[hold].site()));
    }

    /** Returns false if access, weight or a count of pens rule a tour out. */
    public boolean mayFit(VehicleData lorry, Route route) {
        if (route.weightKg + orders.weightKg[order] > lorry.payloadKg || !mayCall(lorry) || route.isFixed()) {
            return false;
        }
        return route.vacancy(orders.animals, lorry).mayTake(orders.animals, lorry.body, order);
    }

    /** Returns whether the pens take the order beside a tour's load. */
    public boolean fitsPens(VehicleData lorry, Route route) {
        return solution.loads.fitsPens(lorry, route, order, route.hash + orders.hash[order]);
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
     * @param overlooked a bit for each index, modulo 64, that is not to be used
     */
    public long detour(Shift shift, int rank, long overlooked) {
        Route route = shift.routes[rank];
        TravelData legs = instance.legs;
        int first = firstIndex(route);
        int last = lastIndex(route, first);
        int in = legs.lengthInto(place, shift.placeBefore(rank, first));
        long best = NONE;
        for (int i = first; i <= last; i++) {
            int to = shift.placeAt(rank, i);
            int out = legs.length(place, to);
            long detour = (long) in + out - shift.legTo(rank, i);
            if (detour < best && (overlooked >>> i & 1) == 0) {
                best = detour;
                index = i;
            }
            in = legs.isSymmetric() ? out : legs.lengthInto(place, to);
        }
        return best;
    }

    /** Returns the extra length with the order at an index of a tour. */
    public long detourAt(Shift shift, int rank, int at) {
        return between(shift.placeBefore(rank, at), shift.placeAt(rank, at)) - shift.legTo(rank, at);
    }

    /** Returns the index that the last {@link #detour} chose. */
    public int index() {
        return index;
    }

    /** Returns the extra length with the order in a new tour. */
    public long detourAlone(Shift shift, int rank, int hold) {
        int gate = instance.periods[hold].site().place;
        long detour = between(shift.origin[rank], gate);
        if (rank < shift.count) {
            detour += (long) instance.legs.length(gate, shift.routes[rank].firstPlace) - shift.outward[rank];
        }
        return detour;
    }

    /** Returns the price of the order at an index of a tour, with the bound of {@link Move#price}. */
    public double price(Shift shift, int rank, int at, int hold, double bound) {
        Route route = shift.routes[rank];
        if (instance.stopByStop || instance.sequenceMatters) {
            probe.extend(instance, route, at, order);
        } else {
            probe.assume(instance, route, at, order);
        }
        trial.set(shift);
        trial.routes[rank] = probe;
        trial.hold[rank] = hold;
        trial.breach[Constraint.LOAD] -= solution.loads.overload(shift.lorry, route);
        return withLoad(priceTrial(shift, rank), route, bound);
    }

    /** Returns the price of the order in a new tour, with the bound of {@link Move#price}. */
    public double priceAlone(Shift shift, int rank, int hold, double bound) {
        probe.size = 0;
        probe.add(order).sum(instance);
        trial.set(shift);
        trial.insert(rank, probe, hold);
        return withLoad(priceTrial(shift, rank), empty, bound);
    }

    /** Returns whether the load was too much, in the last place whose price was below its bound. */
    public boolean overloaded() {
        return overloaded;
    }

    private double withLoad(double price, Route base, double bound) {
        if (price >= bound) {
            return price;
        }
        int overload = solution.loads.overload(trial.lorry, probe, base, order);
        overloaded = overload > 0;
        return price + solution.weights.term[Constraint.LOAD] * overload;
    }

    private long between(int from, int to) {
        return (long) instance.legs.lengthInto(place, from) + instance.legs.length(place, to);
    }

    private double priceTrial(Shift shift, int rank) {
        solution.clock.run(trial);
        period = trial.period[rank];
        PenaltyWeights weights = solution.weights;
        double price = (double) (trial.expense - shift.expense) + weights.penalty(trial) - weights.penalty(shift);
        int added = trial.count - shift.count;
        boolean othersMove = false;
        for (int old = rank; old < shift.count; old++) {
            if (trial.period[old + added] != shift.period[old]) {
                solution.ledger.stage(shift.routes[old].heads, shift.period[old], -1);
                solution.ledger.stage(shift.routes[old].heads, trial.period[old + added], 1);
                othersMove = true;
            }
        }
        if (!othersMove) {
            priceStock(instance.periods[period].site());
            return price + stockPrice[trial.period[rank]];
        }
        solution.ledger.stage(orders.heads[order], trial.period[rank], 1);
        return price + solution.ledger.priceStaged();
    }
}
