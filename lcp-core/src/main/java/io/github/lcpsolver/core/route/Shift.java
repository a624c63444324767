package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.timing.ShiftEvaluator;
import java.util.Arrays;

/**
 * One lorry's tours on one day, in the order driven; a tour's place in it is its <em>rank</em>. Each tour has a
 * <em>hold</em>: the period before which it must not unload, which also names its abattoir. It unloads as early as that
 * allows, and {@link ShiftEvaluator} works out the rest.
 */
public final class Shift {
    public int number;
    public int day;
    public VehicleData vehicle;
    public int maxTours;
    public int tours;
    public final Route[] routes;
    public final int[] earliestPeriod;
    /** The period in which each tour unloads if it meets no queue. */
    public final int[] unloadPeriod;

    /** By rank, and one more: where the tour sets out, and so where the one before it ends. */
    public final int[] origin;

    /** By rank: the length of the first leg, and of the last. */
    public final int[] firstLegLength;

    final int[] lastLegLength;

    /** By how many seconds the dispatcher is to take its tasks to be more urgent than they are. */
    public int priorityOffset;

    public long cost;

    /** The part of the expense that is for length. */
    public long drivingCost;

    /** By {@link Constraint}. */
    public final long[] violations = new long[Constraint.PER_SHIFT];

    public Shift(Instance instance, int number, int capacity) {
        this.number = number;
        day = instance.shiftDay[number];
        vehicle = instance.shiftVehicle[number];
        maxTours = instance.shiftMaxTours[number];
        routes = new Route[capacity];
        earliestPeriod = new int[capacity];
        unloadPeriod = new int[capacity];
        origin = new int[capacity + 1];
        origin[0] = vehicle.home;
        firstLegLength = new int[capacity];
        lastLegLength = new int[capacity];
    }

    public int number() {
        return number;
    }

    public int day() {
        return day;
    }

    public VehicleData vehicle() {
        return vehicle;
    }

    /** Returns the number of tours. */
    public int tours() {
        return tours;
    }

    /** Returns whether the lorry may drive one more tour. */
    public boolean hasRoom() {
        return tours < maxTours;
    }

    public Route route(int turn) {
        return routes[turn];
    }

    public int earliestPeriod(int turn) {
        return earliestPeriod[turn];
    }

    public int unloadPeriod(int turn) {
        return unloadPeriod[turn];
    }

    /** Returns where a tour comes from to the stop at an index, or to the abattoir for its size. */
    public int placeBefore(int turn, int index) {
        return index == 0 ? origin[turn] : routes[turn].places[index - 1];
    }

    /** Returns the place of that stop, or the abattoir. */
    public int placeAt(int turn, int index) {
        return index == routes[turn].size ? origin[turn + 1] : routes[turn].places[index];
    }

    /** Returns the length between the two. */
    public int legTo(int turn, int index) {
        return index == 0
                ? firstLegLength[turn]
                : index == routes[turn].size ? lastLegLength[turn] : routes[turn].legLength[index];
    }

    /** Returns whether a load is too much, or a farm, road, day or abattoir is closed to a tour. */
    public boolean violatesLoadOrAccess() {
        return violations[Constraint.LOAD] > 0 || violations[Constraint.ACCESS] > 0;
    }

    public void set(Shift other) {
        number = other.number;
        day = other.day;
        vehicle = other.vehicle;
        maxTours = other.maxTours;
        tours = other.tours;
        for (int turn = 0; turn < tours; turn++) {
            routes[turn] = other.routes[turn];
            earliestPeriod[turn] = other.earliestPeriod[turn];
            unloadPeriod[turn] = other.unloadPeriod[turn];
        }
        cost = other.cost;
        drivingCost = other.drivingCost;
        priorityOffset = other.priorityOffset;
        for (int term = 0; term < Constraint.PER_SHIFT; term++) {
            violations[term] = other.violations[term];
        }
    }

    /** Notes the ends of the tours. Only the shifts of a solution have them: a draft does not need them. */
    public void updateEndLegs(Instance instance) {
        for (int turn = 0; turn < tours; turn++) {
            origin[turn + 1] = instance.periods[earliestPeriod[turn]].abattoir().place;
            firstLegLength[turn] = instance.travel.length(origin[turn], routes[turn].firstPlace);
            lastLegLength[turn] = instance.travel.lengthInto(origin[turn + 1], routes[turn].lastPlace);
        }
    }

    public void insert(int turn, Route route, int period) {
        for (int later = tours++; later > turn; later--) {
            routes[later] = routes[later - 1];
            earliestPeriod[later] = earliestPeriod[later - 1];
        }
        routes[turn] = route;
        earliestPeriod[turn] = period;
    }

    public void dropEmptyTours() {
        int kept = 0;
        for (int turn = 0; turn < tours; turn++) {
            if (routes[turn].size > 0) {
                routes[kept] = routes[turn];
                earliestPeriod[kept++] = earliestPeriod[turn];
            }
        }
        tours = kept;
    }

    /** Returns whether a shift of another solution has the same stops and holds. */
    public boolean hasSameTours(Shift other) {
        boolean like = tours == other.tours;
        for (int turn = 0; like && turn < tours; turn++) {
            Route theirs = other.routes[turn];
            like = earliestPeriod[turn] == other.earliestPeriod[turn]
                    && Arrays.equals(routes[turn].stops, 0, routes[turn].size, theirs.stops, 0, theirs.size);
        }
        return like;
    }

    /** Returns whether another shift has this one's tour of a rank, at that rank and in the same period. */
    public boolean sharesTour(Shift other, int turn) {
        return turn < other.tours
                && routes[turn] == other.routes[turn]
                && unloadPeriod[turn] == other.unloadPeriod[turn];
    }

    /** Returns whether a draft of this shift has its fixed tours as they are, and no fixed stop besides. */
    public boolean keepsFixedToursIn(Shift draft) {
        int kept = 0;
        for (int turn = 0; turn < tours; turn++) {
            if (routes[turn].isFixed()) {
                kept = draft.nextFixed(kept);
                if (kept == draft.tours
                        || draft.routes[kept] != routes[turn]
                        || draft.earliestPeriod[kept++] != earliestPeriod[turn]) {
                    return false;
                }
            }
        }
        return draft.nextFixed(kept) == draft.tours;
    }

    private int nextFixed(int from) {
        int turn = from;
        while (turn < tours && !routes[turn].isFixed()) {
            turn++;
        }
        return turn;
    }
}
