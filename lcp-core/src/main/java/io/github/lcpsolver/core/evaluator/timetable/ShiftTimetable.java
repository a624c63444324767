package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.docks.ShiftSchedule;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvents;
import io.github.lcpsolver.core.evaluator.timing.TourTimeBounds;
import io.github.lcpsolver.core.evaluator.timing.TourTimetable;
import java.util.Arrays;

/** The times of a shift's tours, by turn, from the dispatcher or from the complete search. */
final class ShiftTimetable {
    /** A copy of the solution's shift. */
    final Shift shift;

    final TourTimeBounds[] timings;
    final long[] departure;
    final long[] unloadStart;
    final long[] washStart;

    ShiftTimetable(Solution solution, ShiftSchedule dispatched) {
        this(solution, dispatched.shift, dispatched.departure, dispatched.unloadStart, dispatched.washStart);
        solution.shiftEvaluator.evaluateStops(shift, timings);
    }

    ShiftTimetable(Solution solution, ShiftEvents found) {
        this(solution, found.shift, found.timetable());
    }

    private ShiftTimetable(Solution solution, Shift source, TourTimetable[] tours) {
        this(
                solution,
                source,
                Arrays.stream(tours).mapToLong(TourTimetable::departure).toArray(),
                Arrays.stream(tours).mapToLong(TourTimetable::unloadStart).toArray(),
                Arrays.stream(tours).mapToLong(TourTimetable::washStart).toArray());
        solution.shiftEvaluator.evaluate(shift, timings, tours);
    }

    private ShiftTimetable(Solution solution, Shift source, long[] departure, long[] unloadStart, long[] washStart) {
        shift = new Shift(solution.instance, source.number, source.tours);
        shift.set(source);
        timings = TourTimeBounds.array(shift.tours);
        for (int turn = 0; turn < shift.tours; turn++) {
            timings[turn].stopStarts = new long[shift.routes[turn].size];
        }
        this.departure = departure.clone();
        this.unloadStart = unloadStart.clone();
        this.washStart = washStart.clone();
    }
}
