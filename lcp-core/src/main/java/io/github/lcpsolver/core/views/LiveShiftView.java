package io.github.lcpsolver.core.views;

import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;
import java.util.Objects;

/** The view of a shift. */
final class LiveShiftView implements ShiftView {
    final Shift shift;
    final LiveTourView[] turns;

    /** The periods of its day, ascending. */
    final int[] slots;

    private final DayPartition partition;

    LiveShiftView(Instance instance, Shift shift, int[] slots, DayPartition partition) {
        this.shift = shift;
        this.slots = slots;
        this.partition = partition;
        turns = new LiveTourView[instance.shiftMaxTours[shift.number()]];
        Arrays.setAll(turns, turn -> new LiveTourView(instance, this, turn));
    }

    @Override
    public Vehicle vehicle() {
        return shift.vehicle().source;
    }

    @Override
    public int day() {
        return shift.day();
    }

    @Override
    public long floor() {
        return shift.vehicle().body.floor();
    }

    @Override
    public int tours() {
        return shift.tours();
    }

    @Override
    public TourView tour(int turn) {
        return turns[Objects.checkIndex(turn, shift.tours())];
    }

    @Override
    public boolean hasRoom() {
        return shift.hasRoom();
    }

    @Override
    public boolean isMovable() {
        return partition.has(shift);
    }

    @Override
    public int slots() {
        return slots.length;
    }
}
