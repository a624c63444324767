package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;

/** One vehicle's tours on one day, with the times that follow from their plan. */
public record TimedShift(List<TimedTour> tours) {
    /** Times a whole day, whose tours are sorted by departure. */
    public static TimedShift of(List<ResolvedTour> tours) {
        return of(tours, OmittedTours.NONE);
    }

    static TimedShift of(List<ResolvedTour> tours, OmittedTours omitted) {
        ResolvedTour last = tours.get(tours.size() - 1);
        Vehicle vehicle = last.vehicle();
        List<TimedTour> timed = new ArrayList<>();
        Place origin = last.index().problem().homeOf(vehicle);
        for (ResolvedTour tour : tours) {
            timed.add(TimedTour.of(tour, omitted.originOf(tour.source()).orElse(origin)));
            origin = tour.abattoir().place();
        }
        TimedShift shift = new TimedShift(timed);
        if (vehicle.returnsHome() && !omitted.follow(last.source())) {
            TimedTour atOnce = shift.last().withDriveHome(0);
            timed.set(timed.size() - 1, atOnce);
            vehicle.driver()
                    .filter(driver -> atOnce.homeSeconds() > 0 && shift.endsBeyondLimit(driver))
                    .ifPresent(driver -> timed.set(
                            timed.size() - 1,
                            atOnce.withDriveHome(driver.minBreak().toSeconds())));
        }
        return shift;
    }

    private boolean endsBeyondLimit(Driver driver) {
        List<Long> stretches = stretches(driver);
        return stretches.get(stretches.size() - 1) > driver.maxDrive().toSeconds();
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

    /** Returns the seconds of driving between each two breaks. */
    List<Long> stretches(Driver driver) {
        Stretches stretches = new Stretches(driver.minBreak().toSeconds(), new ArrayList<>(List.of(0L)));
        long washEnd = start();
        for (TimedTour timed : tours) {
            stretches.add(timed.tour().depart() - washEnd, 0);
            long idle = 0;
            for (TimedTour.Stage stage : timed.stages()) {
                stretches.add(idle, stage.leg().seconds());
                idle = stage.idleSeconds();
            }
            stretches.add(Math.max(idle, timed.idleSecondsBeforeWash()), 0);
            washEnd = timed.tour().washEnd();
        }
        stretches.add(last().idleSecondsBeforeHome(), last().homeSeconds());
        return stretches.seconds();
    }

    private record Stretches(long minBreak, List<Long> seconds) {
        /** Adds an idle span, and the drive after it. */
        void add(long idle, long driving) {
            seconds.add(driving + (idle >= minBreak ? 0 : seconds.remove(seconds.size() - 1)));
        }
    }
}
