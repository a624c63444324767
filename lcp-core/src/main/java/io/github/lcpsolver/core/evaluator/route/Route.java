package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.packing.FreePenBound;
import io.github.lcpsolver.core.rules.packing.PenSlots;
import java.util.Arrays;

/**
 * The stops of a tour, with their {@link RouteSummary}. It has no vehicle, day or abattoir, so a whole tour moves
 * without being summed again. Once it is part of a solution it does not change.
 */
public final class Route {
    /** The stops that its arrays hold at first. They grow. */
    private static final int INITIAL_CAPACITY = 6;

    public final RouteSummary summary;
    public int size;

    /** By index: the order, its place, and the leg to it from the stop before. */
    public int[] stops = new int[INITIAL_CAPACITY];

    public int[] places = new int[INITIAL_CAPACITY];
    public int[] legLength = new int[INITIAL_CAPACITY];
    public int[] legSeconds = new int[INITIAL_CAPACITY];

    /** The number of consecutive breeding stops at its start, and of infected ones at its end. */
    public int breedingFirst;

    public int infectedLast;

    /** The solution's transaction in which it was made. */
    public long createdIn;

    /** The heads that do not fit a vehicle of this load class; the class is -1 while they are not known. */
    public int overloadClass;

    public int overload;

    private final Instance instance;
    private final FreePenBound freePens = new FreePenBound();
    private int freePensClass = -1;
    private boolean isSummarized;

    public Route(Instance instance) {
        this.instance = instance;
        summary = new RouteSummary(instance);
    }

    public Route clear() {
        resize(0);
        return this;
    }

    public Route add(int order) {
        resize(size + 1);
        stops[size - 1] = order;
        return this;
    }

    /** Appends the stops of another route, from one index to before another. */
    public Route add(Route other, int from, int to) {
        resize(size + to - from);
        for (int i = from; i < to; i++) {
            stops[size - to + i] = other.stops[i];
        }
        return this;
    }

    /** Appends the same stops in reverse order. */
    public Route addReversed(Route other, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            add(other.stops[i]);
        }
        return this;
    }

    public void insert(int index, int order) {
        resize(size + 1);
        copyWithInsertion(stops, stops, index, order);
    }

    public void remove(int index) {
        resize(size - 1);
        System.arraycopy(stops, index + 1, stops, index, size - index);
    }

    /** Returns the index of an order, or -1. */
    public int indexOf(int order) {
        int index = size - 1;
        while (index >= 0 && stops[index] != order) {
            index--;
        }
        return index;
    }

    /** Returns a bound on what the load leaves of a vehicle's pens. */
    public FreePenBound freePens(VehicleData vehicle) {
        if (freePensClass != vehicle.loadClass) {
            freePensClass = vehicle.loadClass;
            freePens.compute(instance.penNeeds.slotsOf(vehicle.loadClass), stops, size);
        }
        return freePens;
    }

    /** Returns false only if a vehicle's pens cannot take the load without one order and with another, or with -1. */
    public boolean mayFit(VehicleData vehicle, int leaving, int joining) {
        PenSlots body = instance.penNeeds.slotsOf(vehicle.loadClass);
        return body.holdsAllOrders || freePens(vehicle).mayFit(body, leaving, joining);
    }

    /** Returns the loading time of a stop, with the fixed time of the visit if it begins one. */
    public long serviceSeconds(int index, VehicleData vehicle) {
        boolean beginsVisit = index == 0 || places[index - 1] != places[index];
        return (long) instance.orders.loadSeconds[stops[index]]
                + (beginsVisit ? instance.orders.stopSeconds[stops[index]] + vehicle.stopSeconds : 0);
    }

    /**
     * Returns a vehicle's driving from its first farm to its last. A time factor rounds each leg, and so reads them
     * all.
     */
    public long driveSeconds(VehicleData vehicle) {
        long seconds = vehicle.hasTimeFactor ? 0 : summary.driveSeconds;
        for (int i = 1; vehicle.hasTimeFactor && i < size; i++) {
            seconds += vehicle.driveSeconds(legSeconds[i]);
        }
        return seconds;
    }

    /** Returns the time that a vehicle takes to unload it at an abattoir. */
    public long unloadSeconds(VehicleData vehicle, AbattoirData abattoir) {
        return summary.unloadSeconds + abattoir.unloadSeconds + vehicle.unloadSeconds;
    }

    /** Returns its {@link VehicleData#loadCostShare}, or 0 if it has yet to be summarized. */
    public double knownLoadCostShare(VehicleData vehicle) {
        return isSummarized ? vehicle.loadCostShare(summary.volume, summary.weightKg) : 0;
    }

    /** Returns the length from one place through all stops to another. It needs no summary. */
    public long lengthBetween(int origin, int destination) {
        if (isSummarized && size > 0) {
            return instance.travel.length(origin, summary.firstPlace)
                    + summary.length
                    + instance.travel.lengthInto(destination, summary.lastPlace);
        }
        long total = 0;
        int from = origin;
        for (int i = 0; i < size; i++) {
            int to = instance.orders.place[stops[i]];
            total += instance.travel.length(from, to);
            from = to;
        }
        return total + instance.travel.lengthInto(destination, from);
    }

    /** Brings the places, the legs and the summary up to date with the stops. */
    public void summarize() {
        if (isSummarized || size == 0) {
            return;
        }
        summary.clear();
        for (int i = 0; i < size; i++) {
            places[i] = instance.orders.place[stops[i]];
            summary.setToSum(summary, stops[i]);
            if (i > 0) {
                lookUpLeg(i);
                summary.addLeg(stops[i - 1], stops[i], legLength[i], legSeconds[i], 1);
            }
        }
        finishSummary();
    }

    /** Becomes another route with one more order. It looks up only the two new legs. */
    public void setToInsertion(Route base, int index, int order) {
        resize(base.size + 1);
        copyWithInsertion(base.stops, stops, index, order);
        copyWithInsertion(base.places, places, index, instance.orders.place[order]);
        copyWithInsertion(base.legLength, legLength, index, 0);
        copyWithInsertion(base.legSeconds, legSeconds, index, 0);
        for (int i = Math.max(1, index); i < Math.min(size, index + 2); i++) {
            lookUpLeg(i);
        }
        setSummaryToInsertion(base, index, order);
        finishSummary();
    }

    /** Takes only the summary of that route, in constant time. Its stops are then not to be read. */
    public void setSummaryToInsertion(Route base, int index, int order) {
        TravelData travel = instance.travel;
        int place = instance.orders.place[order];
        summary.setToSum(base.summary, order);
        summary.firstPlace = index == 0 ? place : base.summary.firstPlace;
        summary.lastPlace = index == base.size ? place : base.summary.lastPlace;
        if (index > 0) {
            int from = base.places[index - 1];
            summary.addLeg(
                    base.stops[index - 1], order, travel.lengthInto(place, from), travel.secondsInto(place, from), 1);
        }
        if (index < base.size) {
            int to = base.places[index];
            summary.addLeg(order, base.stops[index], travel.length(place, to), travel.seconds(place, to), 1);
        }
        if (index > 0 && index < base.size) {
            summary.addLeg(base.stops[index - 1], base.stops[index], base.legLength[index], base.legSeconds[index], -1);
        }
    }

    private void finishSummary() {
        isSummarized = true;
        summary.firstPlace = places[0];
        summary.lastPlace = places[size - 1];
        breedingFirst = 0;
        infectedLast = 0;
        while (breedingFirst < size && instance.orders.breeding[stops[breedingFirst]]) {
            breedingFirst++;
        }
        while (infectedLast < size && instance.orders.infected[stops[size - 1 - infectedLast]]) {
            infectedLast++;
        }
    }

    private void lookUpLeg(int index) {
        legLength[index] = instance.travel.length(places[index - 1], places[index]);
        legSeconds[index] = instance.travel.seconds(places[index - 1], places[index]);
    }

    private void copyWithInsertion(int[] from, int[] to, int index, int value) {
        System.arraycopy(from, index, to, index + 1, size - 1 - index);
        System.arraycopy(from, 0, to, 0, index);
        to[index] = value;
    }

    private void resize(int newSize) {
        isSummarized = false;
        overloadClass = -1;
        freePensClass = -1;
        size = newSize;
        if (size > stops.length) {
            stops = Arrays.copyOf(stops, 2 * size);
            places = new int[stops.length];
            legLength = new int[stops.length];
            legSeconds = new int[stops.length];
        }
    }
}
