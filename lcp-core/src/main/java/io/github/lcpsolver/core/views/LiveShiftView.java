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

    private final DayPartition territory;

    LiveShiftView(Instance instance, Shift shift, int[] slots, DayPartition territory) {
        this.shift = shift;
        this.slots = slots;
        this.territory = territory;
        turns = new LiveTourView[instance.shiftTours[shift.number()]];
        Arrays.setAll(turns, rank -> new LiveTourView(instance, this, rank));
    }

    @Override
    public Vehicle vehicle() {
        return shift.lorry().source;
    }

    @Override
    public int day() {
        return shift.day();
    }

    @Override
    public long floor() {
        return shift.lorry().body.floor();
    }

    @Override
    public int tours() {
        return shift.count();
    }

    @Override
    public TourView tour(int turn) {
        return turns[Objects.checkIndex(turn, shift.count())];
    }

    @Override
    public boolean hasRoom() {
        return shift.hasRoom();
    }

    @Override
    public boolean isMovable() {
        return territory.has(shift);
    }

    @Override
    public int slots() {
        return slots.length;
    }
}
