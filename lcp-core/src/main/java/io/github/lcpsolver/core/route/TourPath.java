package io.github.lcpsolver.core.route;

import io.github.lcpsolver.core.model.TravelData;

/**
 * A tour of a solution from its origin to its abattoir, in flat arrays, for scanning its legs. Leg i leads to the stop
 * at index i, and the last leg to the abattoir.
 */
public final class TourPath {
    public final Shift shift;
    public final int turn;

    /** The number of stops. */
    public int size;
    /** By leg: where it starts, and one more for the abattoir; and its length. */
    public int[] places = new int[8];

    public int[] lengths = new int[8];

    public long length;

    /** Of its load. */
    public long volume;

    public long weightKg;

    /**
     * The legs into which an order of a normal herd may go: breeding farms stay in front, and infected ones at the end.
     */
    public int firstOpenLeg;

    public int lastOpenLeg;

    /** By leg, where there are windows: its earliest start, and the latest end that makes nothing later than it is. */
    public int[] earliestStart = {};

    public int[] latestEnd = {};

    TourPath(Shift shift, int turn) {
        this.shift = shift;
        this.turn = turn;
    }

    void set(TravelData travel, int origin, Route route, int abattoir) {
        size = route.size;
        volume = route.summary.volume;
        weightKg = route.summary.weightKg;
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
