package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Drive;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.TourTimes;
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
    private static final Leg NO_ROAD = new Leg(0, 0);

    /**
     * A drive, and the loading or unloading after it. Times are {@link EpochSeconds}. A missing road takes no time.
     *
     * @param roadside the seconds of the breaks that the driver takes on the way
     */
    public record Stage(
            Place from, Place to, boolean hasRoad, Leg leg, long departure, long roadside, long start, long end) {
        public long arrival() {
            return departure + leg.seconds() + roadside;
        }

        /** Returns the idle time before the work, at the roadside and after the arrival. */
        public long idleSeconds() {
            return start - departure - leg.seconds();
        }

        public Optional<String> roadError() {
            return hasRoad ? Optional.empty() : Optional.of("there is no road from " + from.id() + " to " + to.id());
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
            Place to = isStop ? tour.farm(i).place() : tour.abattoir().place();
            long start = EpochSeconds.of(
                    isStop
                            ? tour.source().stops().get(i).start()
                            : tour.source().unloadStart());
            long end = isStop ? start + tour.stopSeconds(i) : tour.unloadEnd();
            Optional<Leg> road = road(tour, from, to);
            Leg leg = road.orElse(NO_ROAD);
            long roadside = clock.drive(leg.seconds(), start - departure - leg.seconds());
            stages.add(new Stage(from, to, road.isPresent(), leg, departure, roadside, start, end));
            from = to;
            departure = end;
        }
        clock.drive(0, tour.washStart() - departure);
        return new TimedTour(tour, stages, Optional.empty());
    }

    /** Returns a leg at the speed of the tour's vehicle. */
    private static Optional<Leg> road(ResolvedTour tour, Place from, Place to) {
        int thousandths = Units.toThousandths(tour.vehicle().timeFactor());
        return tour.index()
                .problem()
                .travel()
                .leg(from, to)
                .map(leg -> new Leg(leg.metres(), (int)
                        Math.min(Units.scaleSeconds(leg.seconds(), thousandths), Integer.MAX_VALUE)));
    }

    /** Returns the tour with a drive home that begins as its wash ends, and has the fewest breaks. */
    TimedTour withDriveHome(DrivingClock clock) {
        Place from = tour.abattoir().place();
        Place home = tour.index().problem().homeOf(tour.vehicle());
        Optional<Leg> road = road(tour, from, home);
        Leg leg = road.orElse(NO_ROAD);
        long roadside = clock.drive(leg.seconds(), clock.breaksOn(leg.seconds()) * clock.minBreak);
        long end = tour.washEnd() + leg.seconds() + roadside;
        return new TimedTour(
                tour,
                stages,
                Optional.of(new Stage(from, home, road.isPresent(), leg, tour.washEnd(), roadside, end, end)));
    }

    public TourFacts facts() {
        return new TimedTourFacts(this);
    }

    /** Returns when the vehicle is free again. */
    public long end() {
        return driveHome.map(Stage::arrival).orElse(tour.washEnd());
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
        return unloading().end() - stages.get(stop).start();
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
                EpochSeconds.at(stage.end()));
    }
}
