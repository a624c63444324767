package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ShiftBounds;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.Arrays;

/**
 * One vehicle's tours on one day. A tour's position among them is its <em>turn</em>. The search decides each tour's
 * route and its earliest period; the shift evaluator derives the rest. Only a move changes the shifts of a solution.
 */
public final class Shift {
    public int number;
    public int day;
    public VehicleData vehicle;
    public ShiftBounds bounds;
    public int maxTours;
    public int tours;

    /** By turn. */
    public final Route[] routes;

    /** By turn: the period before which the tour must not unload. It also names the tour's abattoir. */
    public final int[] earliestPeriod;

    /** By turn: the period in which the tour unloads if it meets no queue. */
    public final int[] unloadPeriod;

    /** By turn: that in which it then unloads if it uses up its reserve. */
    public final int[] latePeriod;

    /** Its cost without queues, and the part of that which is for length. */
    public long cost;

    public long drivingCost;

    public long driveSeconds;

    /** Its duty without any waiting between tours. */
    public long busySeconds;

    /** Its whole duty without queues, for which its driver is paid. */
    public long dutySeconds;

    /** Σ cost of a tour's length × its load factor: see {@link PenaltyWeights#ofLoadCost}. */
    public long loadCost;

    /**
     * The part of the cost that a replan or the caller's own rules charge. Unlike the rest, one more stop may lower it.
     */
    public long extraCost;

    /** By fleet rule: the sum of its tours' measures. */
    public final long[] measures;

    /** By {@link Constraint}. */
    public final long[] violations = new long[Constraint.PER_SHIFT];

    private final Instance instance;

    /** By turn. Only the shifts of a solution keep them up to date, and drafts do not. */
    public final TourPath[] paths;

    /** For the shift of a solution: how often it has changed. */
    public long version;

    /** Creates an empty shift whose arrays hold so many tours. */
    public Shift(Instance instance, int number, int capacity) {
        this.instance = instance;
        this.number = number;
        day = instance.shiftDay[number];
        vehicle = instance.shiftVehicle[number];
        bounds = instance.bounds[number];
        maxTours = bounds.maxTours;
        cost = bounds.idleCost;
        driveSeconds = bounds.committedSeconds;
        routes = new Route[capacity];
        earliestPeriod = new int[capacity];
        unloadPeriod = new int[capacity];
        latePeriod = new int[capacity];
        paths = new TourPath[capacity];
        measures = new long[instance.options.rules().fleetRules().size()];
    }

    /** Returns whether the vehicle may drive one more tour. */
    public boolean canAddTour() {
        return tours < maxTours;
    }

    public AbattoirData abattoir(int turn) {
        return instance.periods[earliestPeriod[turn]].abattoir();
    }

    /** Returns the length of the drive home if the day ends after so many of its tours: 0 for none. */
    public int homeLengthAfter(int count) {
        return count == 0 ? 0 : vehicle.homeLength[abattoir(count - 1).number];
    }

    /** Returns the {@link Compatibility#tourBits} of a tour. */
    public long tourBits(int turn) {
        return Compatibility.tourBits(vehicle, day, abattoir(turn));
    }

    /** Returns where the tour at a turn sets out, or a new last tour would. */
    public int origin(int turn) {
        return turn == 0 ? bounds.origin : abattoir(turn - 1).place;
    }

    /** Returns the start of the leg to the stop at an index. The index may be the route's size, for the abattoir. */
    public int placeBefore(int turn, int index) {
        return paths[turn].places[index];
    }

    /** Returns the end of that leg. */
    public int placeAt(int turn, int index) {
        return paths[turn].places[index + 1];
    }

    /** Returns the length of that leg. */
    public int legTo(int turn, int index) {
        return paths[turn].lengths[index];
    }

    /** Brings the {@link #paths} up to date, and with them the three methods above. */
    public void updatePaths() {
        for (int turn = 0; turn < tours; turn++) {
            if (paths[turn] == null) {
                paths[turn] = new TourPath(this, turn);
            }
            paths[turn].set(instance.travel, origin(turn), abattoir(turn).place);
        }
    }

    /** Becomes a copy of another shift. The two share their routes. */
    public void set(Shift other) {
        number = other.number;
        day = other.day;
        vehicle = other.vehicle;
        bounds = other.bounds;
        maxTours = other.maxTours;
        tours = other.tours;
        for (int turn = 0; turn < tours; turn++) {
            routes[turn] = other.routes[turn];
            earliestPeriod[turn] = other.earliestPeriod[turn];
            unloadPeriod[turn] = other.unloadPeriod[turn];
            latePeriod[turn] = other.latePeriod[turn];
        }
        cost = other.cost;
        drivingCost = other.drivingCost;
        driveSeconds = other.driveSeconds;
        busySeconds = other.busySeconds;
        dutySeconds = other.dutySeconds;
        loadCost = other.loadCost;
        extraCost = other.extraCost;
        for (int rule = 0; rule < measures.length; rule++) {
            measures[rule] = other.measures[rule];
        }

        System.arraycopy(other.violations, 0, violations, 0, Constraint.PER_SHIFT);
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

    /** Returns whether another shift, of any solution, has equal stops and earliest periods. */
    public boolean hasSameTours(Shift other) {
        boolean same = tours == other.tours;
        for (int turn = 0; same && turn < tours; turn++) {
            Route theirs = other.routes[turn];
            same = earliestPeriod[turn] == other.earliestPeriod[turn]
                    && Arrays.equals(routes[turn].stops, 0, routes[turn].size, theirs.stops, 0, theirs.size);
        }
        return same;
    }

    /** Returns whether another shift has the same route object at a turn, and unloads it in the same periods. */
    public boolean sharesTour(Shift other, int turn) {
        return turn < other.tours
                && routes[turn] == other.routes[turn]
                && unloadPeriod[turn] == other.unloadPeriod[turn]
                && latePeriod[turn] == other.latePeriod[turn];
    }

    /** Returns whether the tour at a turn has animals on board as the shift begins. */
    public boolean isLoadedAtStart(int turn) {
        return turn == 0 && bounds.carried.length > 0;
    }

    /** Returns for how long the tour at a turn may stand idle with animals on board. */
    public long maxWaitSeconds(int turn) {
        return turn == 0 ? bounds.waitLeft : instance.maxWaitSeconds;
    }

    /** Returns whether its first tour begins with the orders on board, if there are any. */
    public boolean beginsWithItsLoad() {
        int carried = bounds.carried.length;
        return carried == 0
                || (tours > 0
                        && routes[0].size >= carried
                        && Arrays.equals(routes[0].stops, 0, carried, bounds.carried, 0, carried));
    }

    /** Returns whether a draft of this shift has its load and its fixed tours as they are, and no other fixed stop. */
    public boolean keepsFixedToursIn(Shift draft) {
        int kept = draft.nextFixed(0);
        for (int turn = nextFixed(0); turn < tours; turn = nextFixed(turn + 1)) {
            if (kept == draft.tours
                    || draft.routes[kept] != routes[turn]
                    || draft.earliestPeriod[kept] != earliestPeriod[turn]) {
                return false;
            }
            kept = draft.nextFixed(kept + 1);
        }
        return kept == draft.tours && draft.beginsWithItsLoad();
    }

    private int nextFixed(int from) {
        int turn = from;
        while (turn < tours && !routes[turn].summary.isFixed) {
            turn++;
        }
        return turn;
    }
}
