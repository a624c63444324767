package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.problem.Leg;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.extend.TourFacts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tour with the times that follow from its plan: a stage for each stop, a last one for the unloading, and perhaps the
 * drive home.
 */
public record TimedTour(ResolvedTour tour, List<Stage> stages, Optional<Stage> driveHome) {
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
            Stage drive = drive(tour, from, to, departure);
            stages.add(new Stage(from, to, drive.hasRoad(), drive.leg(), drive.arrival(), start, end));
            from = to;
            departure = end;
        }
        return new TimedTour(tour, stages, Optional.empty());
    }

    /** Returns a stage without work, at the speed of the tour's vehicle. */
    private static Stage drive(ResolvedTour tour, Place from, Place to, long departure) {
        Optional<Leg> road = tour.index().problem().travel().leg(from, to);
        long seconds = Units.scaleSeconds(
                road.map(Leg::seconds).orElse(0),
                Units.toThousandths(tour.vehicle().timeFactor()));
        Leg leg = new Leg(road.map(Leg::metres).orElse(0), (int) Math.min(seconds, Integer.MAX_VALUE));
        long arrival = departure + leg.seconds();
        return new Stage(from, to, road.isPresent(), leg, arrival, arrival, arrival);
    }

    /** Returns the tour with a drive home that begins so many seconds after its wash. */
    TimedTour withDriveHome(long pause) {
        Place home = tour.index().problem().homeOf(tour.vehicle());
        return new TimedTour(
                tour, stages, Optional.of(drive(tour, tour.abattoir().place(), home, tour.washEnd() + pause)));
    }

    public TourFacts facts() {
        return new TimedTourFacts(this);
    }

    /** Returns when the vehicle is free again. */
    public long end() {
        return driveHome.map(Stage::arrival).orElse(tour.washEnd());
    }

    /** Returns the seconds of driving home, and those of the break before it. */
    public long homeSeconds() {
        return driveHome.map(stage -> stage.leg().seconds()).orElse(0);
    }

    public long idleSecondsBeforeHome() {
        return end() - homeSeconds() - tour.washEnd();
    }

    /** Returns the stages and the drive home. */
    public Stream<Stage> allStages() {
        return Stream.concat(stages.stream(), driveHome.stream());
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
        return allStages().mapToLong(stage -> stage.leg().metres()).sum();
    }

    public long drivingSeconds() {
        return allStages().mapToLong(stage -> stage.leg().seconds()).sum();
    }

    TourTimes toTourTimes() {
        TourTimes.Builder times = TourTimes.builder(
                tour.source(),
                stages.get(0).from(),
                stages.stream().map(TimedTour::toDrive).toList(),
                EpochSeconds.at(tour.washEnd()));
        driveHome.map(TimedTour::toDrive).ifPresent(times::driveHome);
        return times.build();
    }

    private static Drive toDrive(Stage stage) {
        return Drive.builder(
                        stage.to(),
                        stage.leg().metres(),
                        Duration.ofSeconds(stage.leg().seconds()),
                        EpochSeconds.at(stage.arrival()),
                        EpochSeconds.at(stage.start()),
                        EpochSeconds.at(stage.end()))
                .build();
    }
}
