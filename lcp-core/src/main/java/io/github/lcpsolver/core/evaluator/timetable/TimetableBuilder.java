package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Turns a solution into the tours of a plan, with their times and pens. */
public final class TimetableBuilder {
    private final Solution solution;
    private final Instance instance;
    private final List<ShiftTimetable> timetables;
    private final PenAssigner penAssigner;
    private final IdentityHashMap<Route, List<Pen>> pens = new IdentityHashMap<>();

    /** Dispatches a solution, which must not change while this is in use. */
    public TimetableBuilder(Solution solution) {
        this(
                solution,
                solution.docks.dispatchAll().stream()
                        .map(shift -> new ShiftTimetable(solution, shift))
                        .toList());
    }

    /** Takes the times that a search has found. */
    TimetableBuilder(Solution solution, TimetableSearch found) {
        this(
                solution,
                found.shifts.stream()
                        .map(shift -> new ShiftTimetable(solution, shift))
                        .toList());
    }

    private TimetableBuilder(Solution solution, List<ShiftTimetable> timetables) {
        this.solution = solution;
        this.timetables = timetables;
        instance = solution.instance;
        penAssigner = new PenAssigner(instance.orders.animals);
    }

    /** Chooses better times at the same cost: see {@link TourPostponer}. */
    public TimetableBuilder postponeTours(Robustness robustness) {
        new TourPostponer(solution, robustness).run(timetables);
        return this;
    }

    /** Returns the tours by day, vehicle and turn. One whose load does not fit gets no pens. */
    public List<Tour> tours() {
        List<Tour> tours = new ArrayList<>();
        for (ShiftTimetable times : timetables) {
            Shift shift = times.shift;
            for (int turn = 0; turn < shift.tours; turn++) {
                EarlierTour earlier = instance.earlier.tourOf(shift.routes[turn].stops[0]);
                tours.add(earlier != null && earlier.fixed ? earlier.source : tour(shift, turn, times));
            }
        }
        return tours;
    }

    private Tour tour(Shift shift, int turn, ShiftTimetable times) {
        Route route = shift.routes[turn];

        LocalDate date = instance.date(shift.day);
        LocalDateTime midnight = date.atStartOfDay();
        LocalDateTime depart = midnight.plusSeconds(times.departure[turn]);
        String abattoir = shift.abattoir(turn).source.id();
        Tour.Builder tour = Tour.builder(shift.vehicle.source.id(), date, abattoir)
                .depart(depart)
                .unloadStart(midnight.plusSeconds(times.unloadStart[turn]))
                .washStart(midnight.plusSeconds(times.washStart[turn]));
        long[] starts = times.timings[turn].stopStarts;
        for (int i = 0; i < route.size; i++) {
            tour.addStop(FarmStop.of(instance.orders.list.get(route.stops[i]).id(), depart.plusSeconds(starts[i])));
        }
        return tour.pens(pens.computeIfAbsent(route, unused -> pens(shift.vehicle, route)))
                .build();
    }

    private List<Pen> pens(VehicleData vehicle, Route route) {
        penAssigner.assign(vehicle.body, route.stops, route.size);
        return penAssigner.pens();
    }
}
