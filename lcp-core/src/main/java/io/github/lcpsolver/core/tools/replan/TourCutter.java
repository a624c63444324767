package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.Way;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Turns stops of a tour into waypoints: those that an order was not loaded at, or all at a breakdown. */
final class TourCutter {
    private TourCutter() {}

    /** Returns a tour that leaves one of its stops at a moment without the animals. */
    static Tour withCallForNothing(TimedTour timed, int stop, long moment) {
        Tour tour = timed.tour().source();
        TimedTour.Stage stage = timed.stages().get(stop);
        List<Waypoint> waypoints = new ArrayList<>(tour.waypoints());
        int at = (int) waypoints.stream()
                .filter(waypoint -> waypoint.beforeStop() <= stop)
                .count();
        long leaves = Math.max(moment, stage.arrival());
        waypoints.add(
                at,
                new Waypoint(
                        stop,
                        stage.to(),
                        EpochSeconds.at(leaves),
                        Duration.ofSeconds(Math.max(0, leaves - stage.start()))));
        waypoints.replaceAll(
                waypoint -> waypoint.beforeStop() > stop ? waypoint.before(waypoint.beforeStop() - 1) : waypoint);
        Tour.Builder rest = CancelledOrders.without(tour, List.of(tour.stops().get(stop))).toBuilder()
                .waypoints(waypoints)
                .pinned(false);
        return tour.stops().size() > 1 ? rest.build() : endingAt(rest, leaves);
    }

    /**
     * Returns a tour that breaks down at a moment before its unloading, as an empty run. It stands at the last place
     * that it has reached.
     */
    static Tour brokenDown(TimedTour timed, long moment) {
        Tour tour = timed.tour().source();
        List<Waypoint> passed = new ArrayList<>();
        List<FarmStop> load = new ArrayList<>(tour.stranded());
        for (int i = 0; i < timed.stages().size(); i++) {
            TimedTour.Stage stage = timed.stages().get(i);
            passed.addAll(reached(timed.tour(), stage, moment));
            if (stage.start() >= moment || i == tour.stops().size()) {
                break;
            }
            long leaves = Math.min(moment, stage.end());
            passed.add(
                    new Waypoint(0, stage.to(), EpochSeconds.at(leaves), Duration.ofSeconds(leaves - stage.start())));
            load.add(tour.stops().get(i));
        }
        if (passed.isEmpty()) {
            passed.add(new Waypoint(0, timed.stages().get(0).from(), tour.depart(), Duration.ZERO));
        }
        Tour.Builder run = Tour.builder(tour.vehicle(), tour.date(), tour.abattoir())
                .depart(tour.depart())
                .waypoints(passed)
                .stranded(load)
                .brokenDown(true);
        return endingAt(run, moment);
    }

    /** Returns the places of a stage at which the vehicle has arrived by a moment, but for a stop that has begun. */
    private static List<Waypoint> reached(ResolvedTour tour, TimedTour.Stage stage, long moment) {
        List<Waypoint> reached = new ArrayList<>();
        for (Waypoint waypoint : stage.way().via()) {
            long early = Math.max(0, EpochSeconds.of(waypoint.leaves()) - moment);
            Place last = reached.isEmpty()
                    ? stage.from()
                    : reached.get(reached.size() - 1).place();
            if (early > 0 && !waypoint.place().equals(last)) {
                return reached;
            }
            reached.add(
                    early == 0
                            ? waypoint.before(0)
                            : new Waypoint(
                                    0,
                                    last,
                                    EpochSeconds.at(moment),
                                    Duration.ofSeconds(
                                            Math.max(0, waypoint.delay().toSeconds() - early))));
        }
        if (stage.arrival() <= moment
                && stage.start() >= moment
                && !tour.source().isEmptyRun()) {
            reached.add(new Waypoint(0, stage.to(), EpochSeconds.at(moment), Duration.ZERO));
        }
        return reached;
    }

    /** Returns an empty run that has broken down, with the place where it stands corrected. */
    static Tour standingAt(TimedTour timed, Place place, long moment) {
        Tour run = timed.tour().source();
        long late = moment
                - timed.unloading().arrival()
                - Way.seconds(timed.tour(), timed.unloading().to(), place);
        return endingAt(
                run.toBuilder().addWaypoint(new Waypoint(0, place, EpochSeconds.at(moment), Duration.ofSeconds(late))),
                moment);
    }

    private static Tour endingAt(Tour.Builder run, long moment) {
        return run.unloadStart(EpochSeconds.at(moment))
                .washStart(EpochSeconds.at(moment))
                .build();
    }
}
