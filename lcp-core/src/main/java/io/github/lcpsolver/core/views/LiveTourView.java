package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;
import java.util.Objects;

/** The view of one turn of a shift. */
final class LiveTourView implements TourView {
    final Shift shift;
    final int rank;

    private final LiveShiftView owner;
    private final TravelData legs;
    private final int[] place;

    LiveTourView(Instance instance, LiveShiftView owner, int rank) {
        this.owner = owner;
        this.rank = rank;
        shift = owner.shift;
        legs = instance.legs;
        place = instance.orders.place;
    }

    Route route() {
        return shift.route(Objects.checkIndex(rank, shift.count()));
    }

    @Override
    public LiveShiftView shift() {
        return owner;
    }

    @Override
    public int turn() {
        return rank;
    }

    @Override
    public int size() {
        return route().size();
    }

    @Override
    public int stop(int index) {
        return route().stop(Objects.checkIndex(index, size()));
    }

    @Override
    public int slot() {
        return Arrays.binarySearch(owner.slots, shift.hold(rank));
    }

    @Override
    public double detour(int order, int index) {
        return expense(via(order, index, index) - shift.legTo(rank, Objects.checkIndex(index, size() + 1)));
    }

    @Override
    public double saving(int index) {
        if (size() > 1) {
            return expense(around(index) - legs.length(shift.placeBefore(rank, index), shift.placeAt(rank, index + 1)));
        }
        // The tour goes, and the next one sets out from where this one did.
        boolean last = rank + 1 == shift.count();
        return expense(around(index)
                + (last
                        ? 0
                        : (long) shift.legTo(rank + 1, 0)
                                - legs.length(shift.placeBefore(rank, 0), shift.placeAt(rank + 1, 0))));
    }

    @Override
    public double substitution(int index, int order) {
        return expense(via(order, index, index + 1) - around(index));
    }

    private long via(int order, int before, int next) {
        return (long) legs.lengthInto(place[order], shift.placeBefore(rank, before))
                + legs.length(place[order], shift.placeAt(rank, next));
    }

    private long around(int index) {
        return (long) shift.legTo(rank, Objects.checkIndex(index, size())) + shift.legTo(rank, index + 1);
    }

    private double expense(long length) {
        return shift.lorry().rate * (double) length;
    }
}
