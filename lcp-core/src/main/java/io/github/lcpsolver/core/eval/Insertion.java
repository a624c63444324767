package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Lorry;
import io.github.lcpsolver.core.model.Orders;

/**
 * Prices one absent order in many places, in two steps: a quick detour in metres, by which most places are dismissed,
 * and the full price, in constant time. Prices leave out the gain of the order's no longer being absent.
 */
public final class Insertion {
    /** The detour where there is no place for the order. */
    public static final long NONE = Long.MAX_VALUE;

    private final Solution solution;
    private final Instance instance;
    private final Orders orders;
    private final Shift trial;
    private final Route probe;
    private final Route empty;
    private final double[] stockPrice;
    private final int[] cheapestPeriod;

    private int order;
    private int[] metresFrom = {};
    private int[] metresTo = {};
    private int index;
    private int period;
    private double leastStockPrice;

    /** Creates the pricer for a solution that has at least one shift. */
    public Insertion(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        orders = instance.orders;
        trial = new Shift(instance, 0, solution.capacity);
        probe = new Route(orders.types.size());
        empty = new Route(0);
        stockPrice = new double[instance.periods.length];
        cheapestPeriod = new int[instance.periods.length];
    }

    /** Turns to an order. It must be called again when the solution or the weights have changed. */
    public void prepare(int absentOrder) {
        order = absentOrder;
        metresFrom = instance.legs.metres[orders.place[order]];
        metresTo = instance.legs.metresTo[orders.place[order]];
        solution.ledger.priceArrival(orders.heads[order], stockPrice);
        leastStockPrice = Double.POSITIVE_INFINITY;
        for (int p = stockPrice.length - 1; p >= 0; p--) {
            leastStockPrice = Math.min(leastStockPrice, stockPrice[p]);
            boolean wait = p < instance.periods[p].evening() && stockPrice[cheapestPeriod[p + 1]] < stockPrice[p];
            cheapestPeriod[p] = wait ? cheapestPeriod[p + 1] : p;
        }
    }

    /** Returns the period, from this one to the end of its day, in which the stock suits the order best. */
    public int cheapestPeriod(int from) {
        return cheapestPeriod[from];
    }

    /** Returns what the order's animals do to the stock penalty in that period. */
    public double leastStockPrice(int from) {
        return stockPrice[cheapestPeriod[from]];
    }

    /** Returns the least that they do to it in any period. */
    public double leastStockPrice() {
        return leastStockPrice;
    }

    /** Returns the period of the order's tour, in the place that was priced last. */
    public int period() {
        return period;
    }

    /** Returns whether an empty lorry takes the order. */
    public boolean fitsAlone(Lorry lorry) {
        return orders.weightKg[order] <= lorry.payloadKg && fitsPens(lorry, empty);
    }

    /** Returns the most that one more stop can take off a shift's penalty, by bridging a missing or slow road. */
    public double relief(Shift shift) {
        return instance.legs.hasShortcuts() ? solution.weights.penalty(shift) : 0;
    }

    /** Returns whether a lorry may call at the order's farm. */
    public boolean mayCall(Lorry lorry) {
        return !(lorry.hasTrailer && orders.narrow[order]);
    }

    /** Returns false if access, weight or a count of pens rule a tour out. */
    public boolean mayFit(Lorry lorry, Route route) {
        if (route.weightKg + orders.weightKg[order] > lorry.payloadKg || !mayCall(lorry)) {
            return false;
        }
        if (route.vacancyKind != lorry.kind) {
            route.vacancyKind = lorry.kind;
            route.vacancy.set(orders.animals, lorry.body, route.stops, route.size);
        }
        return route.vacancy.mayTake(orders.animals, lorry.body, order);
    }

    /** Returns whether the pens take the order beside a tour's load. */
    public boolean fitsPens(Lorry lorry, Route route) {
        return solution.loads.fitsPens(lorry, route, order, route.hash + orders.hash[order]);
    }

    /**
     * Returns the fewest extra metres with the order in a tour, and notes the {@link #index()}. Breeding farms stay in
     * front and infected ones at the end.
     *
     * @param overlooked a bit for each index, modulo 64, that is not to be used
     */
    public long detour(Shift shift, int rank, long overlooked) {
        Route route = shift.routes[rank];
        int first = orders.infected[order] ? route.size : 0;
        int last = orders.breeding[order] ? 0 : route.size;
        while (first < last && orders.breeding[route.stops[first]]) {
            first++;
        }
        while (first < last && orders.infected[route.stops[last - 1]]) {
            last--;
        }
        long best = NONE;
        for (int i = first; i <= last; i++) {
            long detour;
            if (i == 0) {
                int origin = origin(shift, rank);
                detour = between(origin, route.firstPlace) - instance.legs.metres[origin][route.firstPlace];
            } else if (i == route.size) {
                int gate = gate(shift.hold[rank]);
                detour = between(route.lastPlace, gate) - instance.legs.metresTo[gate][route.lastPlace];
            } else {
                detour = between(route.places[i - 1], route.places[i]) - route.legMetres[i];
            }
            if (detour < best && (overlooked >>> i & 1) == 0) {
                best = detour;
                index = i;
            }
        }
        return best;
    }

    /** Returns the index that the last {@link #detour} chose. */
    public int index() {
        return index;
    }

    /** Returns the extra metres with the order in a new tour. */
    public long detourAlone(Shift shift, int rank, int hold) {
        int origin = origin(shift, rank);
        int gate = gate(hold);
        long detour = between(origin, gate);
        if (rank < shift.count) {
            int next = shift.routes[rank].firstPlace;
            detour += (long) instance.legs.metres[gate][next] - instance.legs.metres[origin][next];
        }
        return detour;
    }

    /** Returns the price of the order at an index of a tour, with the bound of {@link Move#price}. */
    public double price(Shift shift, int rank, int at, int hold, double bound) {
        Route route = shift.routes[rank];
        probe.assume(instance, route, at, order);
        trial.set(shift);
        trial.routes[rank] = probe;
        trial.hold[rank] = hold;
        trial.breach[Term.LOAD] -= solution.loads.overload(shift.lorry, route);
        return withLoad(priceTrial(shift, rank), route, bound);
    }

    /** Returns the price of the order in a new tour, with the bound of {@link Move#price}. */
    public double priceAlone(Shift shift, int rank, int hold, double bound) {
        probe.reset(orders, order);
        trial.set(shift);
        trial.insert(rank, probe, hold);
        return withLoad(priceTrial(shift, rank), empty, bound);
    }

    private double priceTrial(Shift shift, int rank) {
        solution.clock.run(trial);
        period = trial.period[rank];
        Weights weights = solution.weights;
        double price = (double) (trial.metres - shift.metres) + weights.penalty(trial) - weights.penalty(shift);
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
            return price + stockPrice[trial.period[rank]];
        }
        solution.ledger.stage(orders.heads[order], trial.period[rank], 1);
        return price + solution.ledger.priceStaged();
    }

    private double withLoad(double price, Route base, double bound) {
        if (price >= bound) {
            return price;
        }
        return price + solution.weights.term[Term.LOAD] * solution.loads.overload(trial.lorry, probe, base, order);
    }

    private long between(int from, int to) {
        return (long) metresTo[from] + metresFrom[to];
    }

    private int origin(Shift shift, int rank) {
        return rank == 0 ? shift.lorry.home : gate(shift.hold[rank - 1]);
    }

    private int gate(int period) {
        return instance.periods[period].site().place;
    }
}
