package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.packing.AnimalKinds;
import io.github.lcpsolver.core.packing.FreePenBound;
import io.github.lcpsolver.core.solution.Move;
import java.util.Arrays;

/**
 * The stops of a tour, and their sums from the first farm to the last. It knows nothing of lorry, day or abattoir, so a
 * whole tour moves for free. Once it is part of a solution it does not change.
 */
public final class Route {
    public int[] stops = new int[16];
    public int size;

    /** The number of the solution's transaction in which it was made. */
    public long createdIn;

    public int[] places = new int[16];
    /** The leg to each stop from the one before. */
    int[] legLength = new int[16];

    public int[] legSeconds = new int[16];

    /** Whether the sums are those of the stops. */
    public boolean isSummarized;

    /** The breeding stops in a row at its start, and the infected ones at its end. */
    public int breedingFirst;

    public int infectedLast;

    public int firstPlace;
    public int lastPlace;
    public long length;
    public long driveSeconds;
    /** Loading, and the farms' fixed times. */
    public long serviceSeconds;

    public long unloadSeconds;
    public int visits;
    public int missingRoads;
    public int healthViolations;
    public int noTrailerStops;

    /** Stops of a tour that must stay as it is. */
    public int fixedStops;

    /** The expense of a night for all its animals. */
    long overnightCost;

    /** The stops that may be left out, and the expense of that. */
    public int optionalStops;

    public long skipCost;

    public long weightKg;

    public long loadHash;
    /** By type. */
    public final int[] heads;

    /** The kind of lorry for which {@link #overload} is known, or -1. */
    public int overloadClass;

    public int overload;
    /** The kind of lorry for which {@link #freePens} is known, or -1. */
    private int freePensClass;

    private final FreePenBound freePens = new FreePenBound();

    public Route(int types) {
        heads = new int[types];
    }

    public int size() {
        return size;
    }

    /** Returns whether it is a tour that must stay as it is. */
    public boolean isFixed() {
        return fixedStops > 0;
    }

    /** Returns the order at an index. */
    public int stop(int index) {
        return stops[index];
    }

    /** Appends an order to a route that a {@link Move} has handed out. */
    public Route add(int order) {
        isSummarized = false;
        reserve(size + 1);
        stops[size++] = order;
        return this;
    }

    /** Appends the stops of another route, from one index to before another. */
    public Route add(Route other, int from, int to) {
        isSummarized = false;
        reserve(size + to - from);
        for (int i = from; i < to; i++) {
            stops[size++] = other.stops[i];
        }
        return this;
    }

    /** Returns the overnight cost that the tour is certain to have if it unloads in a period. */
    public long certainOvernightCost(Instance instance, int period) {
        return overnightCost > 0
                        && period == instance.periods[period].evening()
                        && instance.periods[period].abattoir().hasLairage
                ? overnightCost
                : 0;
    }

    /** Returns the index of an order, or -1. */
    public int indexOf(int order) {
        int index = size - 1;
        while (index >= 0 && stops[index] != order) {
            index--;
        }
        return index;
    }

    public void remove(int index) {
        isSummarized = false;
        System.arraycopy(stops, index + 1, stops, index, --size - index);
    }

    public void insert(int index, int order) {
        add(order);
        System.arraycopy(stops, index, stops, index + 1, size - 1 - index);
        stops[index] = order;
    }

    /** Appends the stops of another route from an index to its end. */
    public Route addTail(Route other, int from) {
        return add(other, from, other.size);
    }

    /** Appends the stops of another route, from before {@code to} back to {@code from}. */
    public Route addReversed(Route other, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            add(other.stops[i]);
        }
        return this;
    }

    /** Returns what the load leaves of a lorry's pens. */
    public FreePenBound freePens(AnimalKinds animals, VehicleData vehicle) {
        if (freePensClass != vehicle.loadClass) {
            freePensClass = vehicle.loadClass;
            freePens.set(animals, vehicle.body, stops, size);
        }
        return freePens;
    }

    private void reserve(int capacity) {
        if (capacity > stops.length) {
            stops = Arrays.copyOf(stops, 2 * capacity);
            places = new int[stops.length];
            legLength = new int[stops.length];
            legSeconds = new int[stops.length];
        }
    }

    /** Returns the length of the tour from its stops alone, so the sums need not be worked out. */
    public long lengthBetween(Instance instance, int origin, int abattoirPlace) {
        long total = 0;
        int from = origin;
        for (int i = 0; i < size; i++) {
            int to = instance.orders.place[stops[i]];
            total += instance.travel.length(from, to);
            from = to;
        }
        return total + instance.travel.lengthInto(abattoirPlace, from);
    }

    /** Works out the sums from the stops. */
    public void summarize(Instance instance) {
        OrderData orders = instance.orders;
        reset(instance, stops[0]);
        places[0] = firstPlace;
        for (int i = 1; i < size; i++) {
            places[i] = orders.place[stops[i]];
            legLength[i] = instance.travel.length(places[i - 1], places[i]);
            legSeconds[i] = instance.travel.seconds(places[i - 1], places[i]);
            count(instance, stops[i]);
            link(orders, stops[i - 1], stops[i], legLength[i], legSeconds[i], 1);
        }
        lastPlace = places[size - 1];
        finish(orders);
    }

    /** Becomes another route with one more order. It looks up two legs, where {@link #summarize} looks up all. */
    public void setToInsertion(Instance instance, Route base, int index, int order) {
        reserve(base.size + 1);
        size = base.size + 1;
        copyWithInsertion(base.stops, stops, index, order);
        copyWithInsertion(base.places, places, index, instance.orders.place[order]);
        copyWithInsertion(base.legLength, legLength, index, 0);
        copyWithInsertion(base.legSeconds, legSeconds, index, 0);
        for (int i = Math.max(1, index); i < Math.min(size, index + 2); i++) {
            legLength[i] = instance.travel.length(places[i - 1], places[i]);
            legSeconds[i] = instance.travel.seconds(places[i - 1], places[i]);
        }
        setSummaryToInsertion(instance, base, index, order);
        finish(instance.orders);
    }

    private void copyWithInsertion(int[] from, int[] to, int index, int value) {
        System.arraycopy(from, 0, to, 0, index);
        to[index] = value;
        System.arraycopy(from, index, to, index + 1, size - 1 - index);
    }

    private void finish(OrderData orders) {
        isSummarized = true;
        breedingFirst = 0;
        infectedLast = 0;
        while (breedingFirst < size && orders.breeding[stops[breedingFirst]]) {
            breedingFirst++;
        }
        while (infectedLast < size && orders.infected[stops[size - 1 - infectedLast]]) {
            infectedLast++;
        }
    }

    /** Takes the sums of a tour with one stop, but not the stop. */
    void reset(Instance instance, int order) {
        OrderData orders = instance.orders;
        firstPlace = orders.place[order];
        lastPlace = firstPlace;
        length = 0;
        driveSeconds = 0;
        serviceSeconds = orders.stopSeconds[order];
        unloadSeconds = 0;
        visits = 1;
        missingRoads = 0;
        healthViolations = 0;
        noTrailerStops = 0;
        fixedStops = 0;
        overnightCost = 0;
        optionalStops = 0;
        skipCost = 0;
        weightKg = 0;

        loadHash = 0;
        Arrays.fill(heads, 0);
        count(instance, order);
    }

    /** Takes the sums that another route would have with one more order, in constant time, but not the stops. */
    public void setSummaryToInsertion(Instance instance, Route base, int index, int order) {
        OrderData orders = instance.orders;
        TravelData travel = instance.travel;
        copySums(base);
        count(instance, order);
        int place = orders.place[order];
        if (index == 0) {
            serviceSeconds += orders.stopSeconds[order] - orders.stopSeconds[base.stops[0]];
            firstPlace = place;
        } else {
            int from = base.places[index - 1];
            link(
                    orders,
                    base.stops[index - 1],
                    order,
                    travel.lengthInto(place, from),
                    travel.secondsInto(place, from),
                    1);
        }
        if (index == base.size) {
            lastPlace = place;
            return;
        }
        int to = base.places[index];
        link(orders, order, base.stops[index], travel.length(place, to), travel.seconds(place, to), 1);
        if (index > 0) {
            link(orders, base.stops[index - 1], base.stops[index], base.legLength[index], base.legSeconds[index], -1);
        }
    }

    private void copySums(Route base) {
        firstPlace = base.firstPlace;
        lastPlace = base.lastPlace;
        length = base.length;
        driveSeconds = base.driveSeconds;
        serviceSeconds = base.serviceSeconds;
        unloadSeconds = base.unloadSeconds;
        visits = base.visits;
        missingRoads = base.missingRoads;
        healthViolations = base.healthViolations;
        noTrailerStops = base.noTrailerStops;
        fixedStops = base.fixedStops;
        overnightCost = base.overnightCost;
        optionalStops = base.optionalStops;
        skipCost = base.skipCost;
        weightKg = base.weightKg;

        loadHash = base.loadHash;
        for (int type = 0; type < heads.length; type++) {
            heads[type] = base.heads[type];
        }
    }

    private void count(Instance instance, int order) {
        OrderData orders = instance.orders;
        overnightCost += instance.costModel.perNight[order];
        if (orders.optional[order]) {
            optionalStops++;
            skipCost += instance.skipCost(order);
        }
        fixedStops += instance.earlier.isFixed(order) ? 1 : 0;
        serviceSeconds += orders.loadSeconds[order];
        unloadSeconds += orders.unloadSeconds[order];
        noTrailerStops += orders.noTrailerAccess[order] ? 1 : 0;
        weightKg += orders.weightKg[order];

        loadHash += orders.loadHash[order];
        int[] added = orders.heads[order];
        for (int type = 0; type < heads.length; type++) {
            heads[type] += added[type];
        }
        overloadClass = -1;
        freePensClass = -1;
    }

    /** Adds a leg, with the visit that it leads to, or takes it away if the sign is -1. */
    private void link(OrderData orders, int from, int to, int leg, int seconds, int sign) {
        if (orders.place[from] != orders.place[to]) {
            length += (long) sign * leg;
            driveSeconds += (long) sign * Math.max(0, seconds);
            missingRoads += seconds == TravelData.NO_ROAD ? sign : 0;
            serviceSeconds += (long) sign * orders.stopSeconds[to];
            visits += sign;
            healthViolations += sign * orders.healthViolations(from, to);
        }
    }
}
