package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Leg;
import io.github.lcpsolver.api.problem.Place;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A tour with the times that follow from its plan: a stage for each stop, and a last one for the unloading. */
public record TimedTour(ResolvedTour tour, List<Stage> stages) {
    /** A drive, and the loading or unloading after it. Times are {@link EpochSeconds}. A missing road takes no time. */
    public record Stage(Place from, Place to, boolean hasRoad, Leg leg, long arrival, long start, long end) {
        public long idleSeconds() {
            return start - arrival;
        }

        public Optional<String> roadError() {
            return hasRoad ? Optional.empty() : Optional.of("there is no road from " + from.id() + " to " + to.id());
        }
    }

    public static TimedTour of(ResolvedTour tour, Place origin) {
        List<Stage> stages = new ArrayList<>();
        Place from = origin;
        long departure = tour.depart();
        for (int i = 0; i <= tour.size(); i++) {
            boolean isStop = i < tour.size();
            Place to = isStop ? tour.farm(i).place() : tour.abattoir().place();
            long start = EpochSeconds.of(
                    isStop
                            ? tour.source().stops().get(i).start()
                            : tour.source().unloadStart());
            long end = isStop ? start + tour.stopSeconds(i) : tour.unloadEnd();
            Optional<Leg> road = tour.index().problem().travel().leg(from, to);
            Leg leg = road.orElse(new Leg(0, 0));
            stages.add(new Stage(from, to, road.isPresent(), leg, departure + leg.seconds(), start, end));
            from = to;
            departure = end;
        }
        return new TimedTour(tour, stages);
    }

    public Stage unloading() {
        return stages.get(tour.size());
    }

    public long idleSecondsBeforeWash() {
        return tour.washStart() - unloading().end();
    }

    long rideSeconds(int stop) {
        return unloading().end() - stages.get(stop).start();
    }

    long metres() {
        return stages.stream().mapToLong(stage -> stage.leg().metres()).sum();
    }

    long drivingSeconds() {
        return stages.stream().mapToLong(stage -> stage.leg().seconds()).sum();
    }

    TourTimes toTourTimes() {
        List<Drive> drives = stages.stream()
                .map(stage -> Drive.builder(
                                stage.to(),
                                stage.leg().metres(),
                                Duration.ofSeconds(stage.leg().seconds()),
                                EpochSeconds.at(stage.arrival()),
                                EpochSeconds.at(stage.start()),
                                EpochSeconds.at(stage.end()))
                        .build())
                .toList();
        return TourTimes.builder(tour.source(), stages.get(0).from(), drives, EpochSeconds.at(tour.washEnd()))
                .build();
    }
}
