package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One vehicle's tours on one day, with the times that follow from their plan.
 *
 * @param longestDrive the most seconds of driving between two breaks
 */
public record TimedShift(List<TimedTour> tours, long longestDrive) {
    /** Times a whole day, whose tours are sorted by departure. */
    public static TimedShift of(List<ResolvedTour> tours) {
        return of(tours, OmittedTours.NONE);
    }

    static TimedShift of(List<ResolvedTour> tours, OmittedTours omitted) {
        ResolvedTour last = tours.get(tours.size() - 1);
        Vehicle vehicle = last.vehicle();
        List<TimedTour> timed = new ArrayList<>();
        Place origin = last.index().problem().homeOf(vehicle);
        DrivingClock clock = new DrivingClock(vehicle);
        for (ResolvedTour tour : tours) {
            clock.drive(
                    0,
                    timed.isEmpty()
                            ? 0
                            : tour.depart() - timed.get(timed.size() - 1).end());
            timed.add(TimedTour.of(tour, omitted.originOf(tour.source()).orElse(origin), clock));
            origin = tour.destination();
        }
        if (vehicle.returnsHome() && !last.source().brokenDown() && !omitted.follow(last.source())) {
            timed.add(timed.remove(timed.size() - 1).withDriveHome(clock));
        }
        return new TimedShift(timed, clock.longest);
    }

    /** Times the tours of one vehicle, which are sorted by date and departure. */
    public static List<TimedTour> ofVehicle(ProblemIndex index, List<Tour> tours) {
        return tours.stream()
                .map(index::resolve)
                .collect(Collectors.groupingBy(ResolvedTour::date, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofDay -> of(ofDay).tours.stream())
                .toList();
    }

    /** Groups tours by vehicle and day, and keeps their order. */
    static Collection<List<TimedTour>> byShift(List<TimedTour> tours) {
        return tours.stream()
                .collect(Collectors.groupingBy(
                        timed -> List.of(
                                timed.tour().vehicle().id(), timed.tour().date()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    TimedTour last() {
        return tours.get(tours.size() - 1);
    }

    long start() {
        return tours.get(0).tour().depart();
    }

    public long drivingSeconds() {
        return tours.stream().mapToLong(TimedTour::drivingSeconds).sum();
    }
}
