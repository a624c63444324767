package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A tour with the times that follow from its plan, as {@link EpochSeconds}. */
record TimedTour(ResolvedTour tour, Place origin, long metres, List<Stage> stages, Span unload, Span wash) {
    record Span(long start, long end) {}

    /** A drive, and the idle time between it and the next work. */
    record Stage(int metres, long drivingSeconds, long idleSeconds) {}

    long drivingSeconds() {
        return stages.stream().mapToLong(Stage::drivingSeconds).sum();
    }

    TourTimes toTourTimes(ProblemIndex index) {
        List<Drive> drives = new ArrayList<>();
        for (int i = 0; i <= tour.orders().size(); i++) {
            boolean farm = i < tour.orders().size();
            long start = farm ? tour.startOfStop(i) : unload.start();
            Stage stage = stages.get(i);
            drives.add(Drive.builder(
                            farm
                                    ? index.farm(tour.orders().get(i)).place()
                                    : tour.abattoir().place(),
                            stage.metres(),
                            Duration.ofSeconds(stage.drivingSeconds()),
                            EpochSeconds.at(start - stage.idleSeconds()),
                            EpochSeconds.at(start),
                            EpochSeconds.at(farm ? start + index.stopSeconds(tour, i) : unload.end()))
                    .build());
        }
        return TourTimes.builder(tour.source(), origin, drives, EpochSeconds.at(wash.end()))
                .build();
    }
}
