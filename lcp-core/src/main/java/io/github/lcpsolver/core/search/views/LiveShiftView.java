package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import java.util.Arrays;
import java.util.Objects;

/** The {@link ShiftView} of one shift of a solution. */
final class LiveShiftView implements ShiftView {
    final Shift shift;
    final LiveTourView[] turns;

    /** The periods of its day, ascending. */
    final int[] periods;

    LiveShiftView(Solution solution, Shift shift, int[] periods) {
        this.shift = shift;
        this.periods = periods;
        turns = new LiveTourView[shift.maxTours];
        Arrays.setAll(turns, turn -> new LiveTourView(solution, this, turn));
    }

    @Override
    public Vehicle vehicle() {
        return shift.vehicle.source;
    }

    @Override
    public int day() {
        return shift.day;
    }

    @Override
    public long floorAreaCm2() {
        return shift.vehicle.body.totalArea();
    }

    @Override
    public int tours() {
        return shift.tours;
    }

    @Override
    public TourView tour(int turn) {
        return turns[Objects.checkIndex(turn, shift.tours)];
    }

    @Override
    public boolean canAddTour() {
        return shift.canAddTour();
    }

    @Override
    public int periods() {
        return periods.length;
    }
}
