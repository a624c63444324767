package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the rules that span several tours need to know of one. Times are {@link Moments}. */
record TimedTrip(Trip trip, Place origin, long metres, List<Stage> stages, Span unload, Span wash) {
    /** A stretch of time. */
    record Span(long start, long end) {}

    /** A drive, and the idle time between it and the next work. */
    record Stage(int metres, long drivingSeconds, long idleSeconds) {}

    long drivingSeconds() {
        return stages.stream().mapToLong(Stage::drivingSeconds).sum();
    }

    TourTimes describe(Catalog catalog) {
        List<Drive> drives = new ArrayList<>();
        for (int i = 0; i <= trip.orders().size(); i++) {
            boolean farm = i < trip.orders().size();
            long start = farm ? trip.startOfStop(i) : unload.start();
            Stage stage = stages.get(i);
            drives.add(Drive.builder(
                            farm
                                    ? catalog.farm(trip.orders().get(i)).place()
                                    : trip.abattoir().place(),
                            stage.metres(),
                            Duration.ofSeconds(stage.drivingSeconds()),
                            Moments.at(start - stage.idleSeconds()),
                            Moments.at(start),
                            Moments.at(farm ? start + catalog.stopSeconds(trip, i) : unload.end()))
                    .build());
        }
        return TourTimes.builder(trip.tour(), origin, drives, Moments.at(wash.end()))
                .build();
    }
}
