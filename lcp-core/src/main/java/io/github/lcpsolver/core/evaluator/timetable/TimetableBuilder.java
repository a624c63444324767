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
                LocalDateTime depart = instance.date(shift.day).atStartOfDay().plusSeconds(times.departure[turn]);
                tours.add(
                        earlier != null && earlier.fixed
                                ? pinned(earlier, shift, turn)
                                : tour(shift, turn, depart, times));
            }
        }
        return tours;
    }

    private Tour pinned(EarlierTour tour, Shift shift, int turn) {
        int from = shift.origin(turn);
        long drive = shift.vehicle.driveSeconds(instance.travel.seconds(from, shift.routes[turn].places[0]));
        return tour.source.toBuilder()
                .depart(tour.source.date().atStartOfDay().plusSeconds(tour.departure(shift.vehicle, from, drive)))
                .build();
    }

    private Tour tour(Shift shift, int turn, LocalDateTime depart, ShiftTimetable times) {
        Route route = shift.routes[turn];

        LocalDate date = instance.date(shift.day);
        LocalDateTime midnight = date.atStartOfDay();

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
        if (instance.orders.carried[route.stops[0]]) {
            return instance.topUpPacker(vehicle).pack(route.stops, route.size).orElse(List.of());
        }
        penAssigner.assign(vehicle.body, route.stops, route.size);
        return penAssigner.pens();
    }
}
