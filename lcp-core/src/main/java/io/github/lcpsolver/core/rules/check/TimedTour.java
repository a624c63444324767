package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Travel.Leg;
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

    /**
     * A drive, and the loading or unloading after it. Times are {@link EpochSeconds}.
     *
     * @param roadside the seconds of the breaks that the driver takes on the way
     */
    public record Stage(Place from, Place to, Way way, long departure, long roadside, long start, long end) {
        public Leg leg() {
            return way.leg();
        }

        public long arrival() {
            return Math.max(departure + leg().seconds() + way.delay() + roadside, way.afterWaypoints());
        }

        /** Returns the idle time before the work, at the roadside and after the arrival. */
        public long idleSeconds() {
            return start - departure - leg().seconds() - way.delay();
        }

        public Optional<String> roadError() {
            return way.roadError();
        }

        public boolean hasRoad() {
            return roadError().isEmpty();
        }
    }

    /** Times a tour as the first of its driver's day. */
    public static TimedTour of(ResolvedTour tour, Place origin) {
        return of(tour, origin, new DrivingClock(tour.vehicle()));
    }

    static TimedTour of(ResolvedTour tour, Place origin, DrivingClock clock) {
        List<Stage> stages = new ArrayList<>();
        Place from = origin;
        long departure = tour.depart();
        for (int i = 0; i <= tour.size(); i++) {
            boolean isStop = i < tour.size();
            Place to = isStop ? tour.farm(i).place() : tour.destination();
            long start = EpochSeconds.of(
                    isStop
                            ? tour.source().stops().get(i).start()
                            : tour.source().unloadStart());
            long end = isStop ? start + tour.stopSeconds(i) : tour.unloadEnd();
            Way way = Way.of(tour, from, waypointsBefore(tour.source(), i), to);
            long drive = way.leg().seconds();
            long roadside = clock.drive(drive, start - departure - drive - way.delay());
            stages.add(new Stage(from, to, way, departure, roadside, start, end));
            from = to;
            departure = end;
        }
        clock.drive(0, tour.washStart() - departure);
        return new TimedTour(tour, stages, Optional.empty());
    }

    /** Returns a tour's waypoints before a stop. */
    public static List<Waypoint> waypointsBefore(Tour tour, int stop) {
        return tour.waypoints().isEmpty()
                ? List.of()
                : tour.waypoints().stream()
                        .filter(waypoint -> waypoint.beforeStop() == stop)
                        .toList();
    }

    /** Returns the tour with a drive home that begins as soon as it can, and has the fewest breaks. */
    TimedTour withDriveHome(DrivingClock clock) {
        Place home = tour.index().problem().homeOf(tour.vehicle());
        Way way = Way.of(tour, tour.destination(), List.of(), home);
        long drive = way.leg().seconds();
        long roadside = clock.drive(drive, clock.breaksOn(drive) * clock.minBreak);
        long end = tour.ready() + drive + roadside;
        return new TimedTour(
                tour, stages, Optional.of(new Stage(tour.destination(), home, way, tour.ready(), roadside, end, end)));
    }

    public TourFacts facts() {
        return new TimedTourFacts(this);
    }

    /** Returns when the vehicle is free again. */
    public long end() {
        return driveHome.map(Stage::arrival).orElse(tour.ready());
    }

    /** Returns the seconds of driving home. */
    public long homeSeconds() {
        return driveHome.map(stage -> stage.leg().seconds()).orElse(0);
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

    public long rideSeconds(int stop) {
        return unloading().end()
                - EpochSeconds.of(tour.source().stops().get(stop).rideStart());
    }

    long metres() {
        return allStages().mapToLong(stage -> stage.leg().metres()).sum();
    }

    public long drivingSeconds() {
        return allStages().mapToLong(stage -> stage.leg().seconds()).sum();
    }

    TourTimes toTourTimes(List<RequiredBreak> breaks) {
        return new TourTimes(
                tour.source(),
                stages.get(0).from(),
                stages.stream().map(TimedTour::toDrive).toList(),
                EpochSeconds.at(tour.washEnd()),
                driveHome.map(TimedTour::toDrive),
                breaks);
    }

    private static Drive toDrive(Stage stage) {
        return new Drive(
                stage.to(),
                stage.leg().metres(),
                Duration.ofSeconds(stage.leg().seconds()),
                EpochSeconds.at(stage.arrival()),
                EpochSeconds.at(stage.start()),
                EpochSeconds.at(stage.end()),
                stage.way().via());
    }
}
