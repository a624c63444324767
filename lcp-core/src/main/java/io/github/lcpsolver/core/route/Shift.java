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
    public VehicleData lorry;
    public int mostTours;
    public int count;
    public final Route[] routes;
    public final int[] hold;
    /** The period in which each tour unloads if it meets no queue. */
    public final int[] period;

    /** By rank, and one more: where the tour sets out, and so where the one before it ends. */
    public final int[] origin;

    /** By rank: the length of the first leg, and of the last. */
    public final int[] outward;

    final int[] homeward;

    /** By how many seconds the dispatcher is to take its tasks to be more urgent than they are. */
    public int haste;

    public long expense;

    /** The part of the expense that is for length. */
    public long driving;

    /** By {@link Constraint}. */
    public final long[] breach = new long[Constraint.OF_A_SHIFT];

    public Shift(Instance instance, int number, int capacity) {
        this.number = number;
        day = instance.shiftDay[number];
        lorry = instance.shiftLorry[number];
        mostTours = instance.shiftTours[number];
        routes = new Route[capacity];
        hold = new int[capacity];
        period = new int[capacity];
        origin = new int[capacity + 1];
        origin[0] = lorry.home;
        outward = new int[capacity];
        homeward = new int[capacity];
    }

    public int number() {
        return number;
    }

    public int day() {
        return day;
    }

    public VehicleData lorry() {
        return lorry;
    }

    /** Returns the number of tours. */
    public int count() {
        return count;
    }

    /** Returns whether the lorry may drive one more tour. */
    public boolean hasRoom() {
        return count < mostTours;
    }

    public Route route(int rank) {
        return routes[rank];
    }

    public int hold(int rank) {
        return hold[rank];
    }

    public int period(int rank) {
        return period[rank];
    }

    /** Returns where a tour comes from to the stop at an index, or to the abattoir for its size. */
    public int placeBefore(int rank, int index) {
        return index == 0 ? origin[rank] : routes[rank].places[index - 1];
    }

    /** Returns the place of that stop, or the abattoir. */
    public int placeAt(int rank, int index) {
        return index == routes[rank].size ? origin[rank + 1] : routes[rank].places[index];
    }

    /** Returns the length between the two. */
    public int legTo(int rank, int index) {
        return index == 0 ? outward[rank] : index == routes[rank].size ? homeward[rank] : routes[rank].legLength[index];
    }

    /** Returns whether a load is too much, or a farm, road, day or abattoir is closed to a tour. */
    public boolean isOverloadedOrBarred() {
        return breach[Constraint.LOAD] > 0 || breach[Constraint.ACCESS] > 0;
    }

    public void set(Shift other) {
        number = other.number;
        day = other.day;
        lorry = other.lorry;
        mostTours = other.mostTours;
        count = other.count;
        for (int rank = 0; rank < count; rank++) {
            routes[rank] = other.routes[rank];
            hold[rank] = other.hold[rank];
            period[rank] = other.period[rank];
        }
        expense = other.expense;
        driving = other.driving;
        haste = other.haste;
        for (int term = 0; term < Constraint.OF_A_SHIFT; term++) {
            breach[term] = other.breach[term];
        }
    }

    /** Notes the ends of the tours. Only the shifts of a solution have them: a draft does not need them. */
    public void noteEnds(Instance instance) {
        for (int rank = 0; rank < count; rank++) {
            origin[rank + 1] = instance.periods[hold[rank]].site().place;
            outward[rank] = instance.legs.length(origin[rank], routes[rank].firstPlace);
            homeward[rank] = instance.legs.lengthInto(origin[rank + 1], routes[rank].lastPlace);
        }
    }

    public void insert(int rank, Route route, int newHold) {
        for (int later = count++; later > rank; later--) {
            routes[later] = routes[later - 1];
            hold[later] = hold[later - 1];
        }
        routes[rank] = route;
        hold[rank] = newHold;
    }

    public void dropEmptyTours() {
        int kept = 0;
        for (int rank = 0; rank < count; rank++) {
            if (routes[rank].size > 0) {
                routes[kept] = routes[rank];
                hold[kept++] = hold[rank];
            }
        }
        count = kept;
    }

    /** Returns whether a shift of another solution has the same stops and holds. */
    public boolean isLike(Shift other) {
        boolean like = count == other.count;
        for (int rank = 0; like && rank < count; rank++) {
            Route theirs = other.routes[rank];
            like = hold[rank] == other.hold[rank]
                    && Arrays.equals(routes[rank].stops, 0, routes[rank].size, theirs.stops, 0, theirs.size);
        }
        return like;
    }

    /** Returns whether another shift has this one's tour of a rank, at that rank and in the same period. */
    public boolean shares(Shift other, int rank) {
        return rank < other.count && routes[rank] == other.routes[rank] && period[rank] == other.period[rank];
    }

    /** Returns whether a draft of this shift has its fixed tours as they are, and no fixed stop besides. */
    public boolean keepsFixedToursIn(Shift draft) {
        int kept = 0;
        for (int rank = 0; rank < count; rank++) {
            if (routes[rank].isFixed()) {
                kept = draft.nextFixed(kept);
                if (kept == draft.count || draft.routes[kept] != routes[rank] || draft.hold[kept++] != hold[rank]) {
                    return false;
                }
            }
        }
        return draft.nextFixed(kept) == draft.count;
    }

    private int nextFixed(int from) {
        int rank = from;
        while (rank < count && !routes[rank].isFixed()) {
            rank++;
        }
        return rank;
    }
}
