package io.github.lcpsolver.core.evaluator.route;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.TravelData;

/**
 * A tour of a solution from its origin to its abattoir, in flat arrays, for scanning its legs. Leg i leads to the stop
 * at index i, and the last leg to the abattoir.
 */
public final class TourPath {
    public final Shift shift;
    public final int turn;

    public Route route;

    /** Its {@link Shift#tourBits}. */
    public long tourBits;

    /** The number of stops. */
    public int size;
    /** By leg: where it starts, and one more for the abattoir; and its length. */
    public int[] places = new int[8];

    public int[] lengths = new int[8];

    public long length;

    /** Of its load. */
    public long volume;

    public long weightKg;
    public double loadCostShare;

    /**
     * The legs into which an order of a normal herd may go: breeding farms stay in front, and infected ones at the end.
     */
    private int firstOpenLeg;

    private int lastOpenLeg;

    /** By leg, where there are windows: its earliest start, and the latest end that makes nothing later than it is. */
    public int[] earliestStart = {};

    public int[] latestEnd = {};

    private final Sums sums = new Sums();

    /** Sums over the first stops of a tour, and the legs to them. */
    public static final class Sums {
        public long length;
        public long volume;
        public long weightKg;
    }

    TourPath(Shift shift, int turn) {
        this.shift = shift;
        this.turn = turn;
        route = shift.routes[turn];
    }

    /** Returns the first leg into which an order may go. */
    public int firstLegFor(OrderData orders, int order) {
        return orders.infected[order] ? size : orders.breeding[order] ? 0 : firstOpenLeg;
    }

    /** Returns the last, which is before the first if the order is of another disease zone. */
    public int lastLegFor(OrderData orders, int order) {
        if (orders.hasZones && orders.zone[order] != orders.zone[route.stops[0]]) {
            return -1;
        }
        return orders.breeding[order] ? 0 : orders.infected[order] ? size : lastOpenLeg;
    }

    /** Returns the length that it saves without the stop at an index. */
    public long savingAt(int index, TravelData travel) {
        return (long) lengths[index] + lengths[index + 1] - travel.length(places[index], places[index + 2]);
    }

    /** Returns the sums up to the start of a leg, in an object that the next call reuses. */
    public Sums sumsBefore(int leg, Instance instance) {
        sums.length = 0;
        sums.volume = 0;
        sums.weightKg = 0;
        for (int i = 0; i < leg; i++) {
            sums.length += lengths[i];
            sums.volume += instance.volume[route.stops[i]];
            sums.weightKg += instance.orders.weightKg[route.stops[i]];
        }
        return sums;
    }

    void set(TravelData travel, int origin, int abattoir) {
        route = shift.routes[turn];
        tourBits = shift.tourBits(turn);
        size = route.size;
        volume = route.summary.volume;
        weightKg = route.summary.weightKg;
        loadCostShare = shift.vehicle.loadCostShare(volume, weightKg);
        if (places.length < size + 2) {
            places = new int[2 * size];
            lengths = new int[2 * size];
        }
        System.arraycopy(route.places, 0, places, 1, size);
        System.arraycopy(route.legLength, 0, lengths, 0, size);
        places[0] = origin;
        places[size + 1] = abattoir;
        lengths[0] = travel.length(origin, places[1]);
        lengths[size] = travel.lengthInto(abattoir, places[size]);
        length = route.summary.length + lengths[0] + lengths[size];
        firstOpenLeg = route.breedingFirst;
        lastOpenLeg = Math.max(firstOpenLeg, size - route.infectedLast);
    }
}
