package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a plan has fixed of one vehicle at a moment: the tours that have begun to unload or have ended, and the one
 * under way. Times are {@link EpochSeconds}.
 *
 * @param past the tours that nothing can change, by day and departure
 * @param ahead those that have yet to depart
 * @param breaks those that the driver must take on the day of the last tour that has departed
 */
public record VehicleState(
        Vehicle vehicle,
        long now,
        List<TimedTour> past,
        Optional<TourUnderWay> underWay,
        List<TimedTour> ahead,
        List<RequiredBreak> breaks) {
    /** Takes the vehicle's tours by day and departure. */
    public static VehicleState of(Vehicle vehicle, List<TimedTour> tours, long now) {
        int departed = (int)
                tours.stream().takeWhile(tour -> tour.tour().depart() < now).count();
        List<TimedTour> ahead = tours.subList(departed, tours.size());
        if (departed == 0) {
            return new VehicleState(vehicle, now, List.of(), Optional.empty(), ahead, List.of());
        }
        TimedTour last = tours.get(departed - 1);
        List<RequiredBreak> breaks = RequiredBreaks.of(on(tours, last.tour().date())).stream()
                .flatMap(List::stream)
                .toList();
        boolean isUnderWay =
                last.unloading().start() >= now && !last.tour().source().brokenDown();
        return new VehicleState(
                vehicle,
                now,
                tours.subList(0, isUnderWay ? departed - 1 : departed),
                isUnderWay ? Optional.of(TourUnderWay.of(last, breaks, now)) : Optional.empty(),
                ahead,
                breaks);
    }

    /** Returns the state of each of a problem's vehicles, given all tours by vehicle, day and departure. */
    public static List<VehicleState> ofFleet(Problem problem, List<TimedTour> tours, long now) {
        Map<String, List<TimedTour>> byVehicle = tours.stream()
                .collect(Collectors.groupingBy(tour -> tour.tour().vehicle().id()));
        return problem.vehicles().stream()
                .map(vehicle -> of(vehicle, byVehicle.getOrDefault(vehicle.id(), List.of()), now))
                .toList();
    }

    /** Returns the state in which the tour under way is settled, as one that nothing can change. */
    public VehicleState closedAs(TimedTour tour) {
        List<TimedTour> tours = Stream.concat(past.stream(), Stream.of(tour)).toList();
        return new VehicleState(vehicle, now, tours, Optional.empty(), ahead, breaks);
    }

    /** Returns those of some tours that are of a date. */
    public static List<TimedTour> on(List<TimedTour> tours, LocalDate date) {
        return tours.stream().filter(tour -> tour.tour().date().equals(date)).toList();
    }

    /** Returns the end of the break that a moment lies in, or else the moment. */
    static long afterBreak(List<RequiredBreak> breaks, long moment) {
        return breaks.stream()
                .filter(pause -> EpochSeconds.of(pause.start()) < moment)
                .mapToLong(pause -> EpochSeconds.of(pause.end()))
                .reduce(moment, Math::max);
    }

    /** Returns when a vehicle that is between tours can set out. */
    public long freeAt() {
        return past.stream().mapToLong(tour -> tour.tour().ready()).reduce(afterBreak(breaks, now), Math::max);
    }

    /** Returns the driving since the last break, when the vehicle can go on on a date. */
    public long drivenSinceBreak(LocalDate date) {
        return clock(date).sinceBreak();
    }

    private DrivingClock clock(LocalDate date) {
        Optional<TourUnderWay> tour =
                underWay.filter(own -> own.planned().date().equals(date));
        DrivingClock clock = DrivingClock.after(
                vehicle,
                on(past, date),
                tour.map(own -> own.timed().tour().depart()).orElse(freeAt()));
        return tour.map(own -> own.advance(clock)).orElse(clock);
    }

    /** Returns its tour under way, straight to an abattoir and through the docks without a queue. */
    public Tour straightTo(Abattoir abattoir) {
        TourUnderWay tour = underWay.orElseThrow();
        if (tour.carried() == 0) {
            return tour.calledOff();
        }
        ResolvedTour planned = tour.timed().tour();
        long drive = Way.seconds(planned, tour.place(), abattoir.place());
        long opens = ProblemIndex.openingDay(abattoir, planned.date())
                .map(day -> EpochSeconds.of(day.date(), day.opens()))
                .orElse(DueCurve.ALWAYS);
        long start =
                Math.max(opens, tour.leaves() + drive + clock(planned.date()).pauseOn(drive));
        Tour rest = Tour.builder(vehicle.id(), planned.date(), abattoir.id())
                .stops(tour.load())
                .pens(tour.pens())
                .unloadStart(EpochSeconds.at(start))
                .build();
        return tour.join(rest).toBuilder()
                .washStart(EpochSeconds.at(planned.index().resolve(rest).unloadEnd()))
                .build();
    }

    /** Returns the past tours, with a vehicle that stands between two of a day still there. */
    public List<Tour> pastTours() {
        List<Tour> tours = new ArrayList<>();
        past.forEach(tour -> tours.add(tour.tour().source()));
        if (underWay.isEmpty() && !past.isEmpty()) {
            TimedTour last = past.get(past.size() - 1);
            if (vehicle.returnsHome()
                    && last.tour().ready() < now
                    && !on(ahead, last.tour().date()).isEmpty()) {
                tours.set(
                        tours.size() - 1,
                        last.tour().source().toBuilder()
                                .ready(EpochSeconds.at(now))
                                .build());
            }
        }
        return tours;
    }
}
