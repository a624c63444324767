package io.github.lcpsolver.core.views;

import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;
import java.util.Objects;

/** The {@link TourView} of one turn of a shift. */
final class LiveTourView implements TourView {
    final Shift shift;
    final int turn;

    private final LiveShiftView shiftView;
    private final TravelData travel;
    private final int[] place;

    LiveTourView(Instance instance, LiveShiftView shiftView, int turn) {
        this.shiftView = shiftView;
        this.turn = turn;
        shift = shiftView.shift;
        travel = instance.travel;
        place = instance.orders.place;
    }

    Route route() {
        return shift.routes[Objects.checkIndex(turn, shift.tours)];
    }

    @Override
    public LiveShiftView shift() {
        return shiftView;
    }

    @Override
    public int turn() {
        return turn;
    }

    @Override
    public int size() {
        return route().size;
    }

    @Override
    public int stop(int index) {
        return route().stops[Objects.checkIndex(index, size())];
    }

    @Override
    public int slot() {
        return Arrays.binarySearch(shiftView.slots, shift.earliestPeriod[turn]);
    }

    @Override
    public double detour(int order, int index) {
        return costOf(lengthVia(order, index, index) - shift.legTo(turn, Objects.checkIndex(index, size() + 1)));
    }

    @Override
    public double saving(int index) {
        if (size() > 1) {
            return costOf(lengthAround(index)
                    - travel.length(shift.placeBefore(turn, index), shift.placeAt(turn, index + 1)));
        }
        // The tour goes, and the next one, or the drive home, sets out from where this one did.
        long saving = lengthAround(index);
        if (turn + 1 < shift.tours) {
            saving += (long) shift.legTo(turn + 1, 0)
                    - travel.length(shift.placeBefore(turn, 0), shift.placeAt(turn + 1, 0));
        } else {
            saving += (long) shift.homeLengthAfter(turn + 1) - shift.homeLengthAfter(turn);
        }
        return costOf(saving);
    }

    @Override
    public double substitution(int index, int order) {
        return costOf(lengthVia(order, index, index + 1) - lengthAround(index));
    }

    private long lengthVia(int order, int before, int next) {
        return travel.lengthVia(shift.placeBefore(turn, before), place[order], shift.placeAt(turn, next));
    }

    private long lengthAround(int index) {
        return (long) shift.legTo(turn, Objects.checkIndex(index, size())) + shift.legTo(turn, index + 1);
    }

    private double costOf(long length) {
        return shift.vehicle.costPerLength * (double) length;
    }
}
