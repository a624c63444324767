package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Travel.Leg;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * A tour that has departed and has yet to unload, as it is at some moment. Times are {@link EpochSeconds}.
 *
 * @param timed the tour as it was planned
 * @param carried the number of its stops that have begun
 * @param place the first place from which it can go elsewhere: where it stands, or the end of the leg that it is on
 * @param leaves when it can leave that
 * @param soFar the way from its last stop, or from its origin, to that place
 */
public record TourUnderWay(TimedTour timed, int carried, Place place, long leaves, Way soFar) {
    /** A break that the driver has begun is finished. */
    static TourUnderWay of(TimedTour timed, List<RequiredBreak> breaks, long now) {
        int carried = (int) timed.stages().subList(0, timed.tour().size()).stream()
                .filter(stage -> stage.start() < now)
                .count();
        TimedTour.Stage stage = timed.stages().get(carried);
        List<Waypoint> via = stage.way().via();
        Place place = via.isEmpty() ? stage.from() : via.get(via.size() - 1).place();
        long leaves = via.isEmpty()
                ? stage.departure()
                : EpochSeconds.of(via.get(via.size() - 1).leaves());
        if (leaves < now) {
            place = stage.to();
            leaves = Math.max(stage.arrival(), VehicleState.afterBreak(breaks, now));
        }
        return new TourUnderWay(timed, carried, place, leaves, Way.of(timed.tour(), stage.from(), via, place));
    }

    public Tour planned() {
        return timed.tour().source();
    }

    /** Returns the stops that have begun. */
    public List<FarmStop> load() {
        return planned().stops().subList(0, carried);
    }

    /** Returns the idle time from its last stop, or from its departure, until it can leave. */
    private long idleSeconds() {
        return leaves - timed.stages().get(carried).departure() - soFar.leg().seconds() - soFar.delay();
    }

    /** Returns the sum of some measure over the legs that it has driven or must finish. */
    public long sumOfLegs(ToLongFunction<Leg> measure) {
        return measure.applyAsLong(soFar.leg())
                + timed.stages().subList(0, carried).stream()
                        .map(TimedTour.Stage::leg)
                        .mapToLong(measure)
                        .sum();
    }

    /** Returns the seconds for which it has stood idle with animals on board. */
    public long waited() {
        return carried == 0
                ? 0
                : Math.max(0, idleSeconds())
                        + timed.stages().subList(1, carried).stream()
                                .mapToLong(TimedTour.Stage::idleSeconds)
                                .sum();
    }

    /** Adds its legs so far to a clock. */
    DrivingClock advance(DrivingClock clock) {
        timed.stages()
                .subList(0, carried)
                .forEach(stage -> clock.drive(stage.leg().seconds(), stage.idleSeconds()));
        clock.drive(soFar.leg().seconds(), idleSeconds());
        return clock;
    }

    /** Returns the pens of the animals on board. */
    public List<Pen> pens() {
        return pensOf(planned(), load());
    }

    /** Returns the pens of a tour with only the animals of some stops. */
    public static List<Pen> pensOf(Tour tour, List<FarmStop> stops) {
        Set<String> orders = stops.stream().map(FarmStop::order).collect(Collectors.toSet());
        return tour.pens().stream()
                .map(pen -> Pen.of(
                        pen.section(),
                        pen.animals().stream()
                                .filter(lot -> orders.contains(lot.order()))
                                .toList()))
                .filter(pen -> !pen.animals().isEmpty())
                .toList();
    }

    /** Returns the whole tour, given one from its place whose first stops stand for the animals on board. */
    public Tour join(Tour rest) {
        ResolvedTour resolved = timed.tour().index().resolve(rest);
        Place next = carried < resolved.size() ? resolved.farm(carried).place() : resolved.destination();
        return rest.toBuilder()
                .depart(planned().depart())
                .stops(load())
                .addAllStops(rest.stops().subList(carried, rest.stops().size()))
                .waypoints(waypoints(!next.equals(place)))
                .build();
    }

    /** Returns the tour as an empty run that ends at its place. It must carry nothing. */
    public Tour calledOff() {
        List<Waypoint> waypoints = waypoints(true);
        LocalDateTime end = EpochSeconds.at(leaves);
        return Tour.builder(planned().vehicle(), planned().date(), planned().abattoir())
                .depart(planned().depart())
                .waypoints(waypoints)
                .unloadStart(end)
                .washStart(end)
                .build();
    }

    /** The place is a waypoint only if the tour goes elsewhere from there, and has not just been there. */
    private List<Waypoint> waypoints(boolean turns) {
        List<Waypoint> waypoints = new ArrayList<>(planned().waypoints());
        waypoints.removeIf(waypoint -> waypoint.beforeStop() > carried);
        TimedTour.Stage stage = timed.stages().get(carried);
        Waypoint last = soFar.via().isEmpty()
                ? new Waypoint(carried, stage.from(), EpochSeconds.at(stage.departure()), Duration.ZERO)
                : soFar.via().get(soFar.via().size() - 1);
        boolean isThere = last.place().equals(place) && EpochSeconds.of(last.leaves()) == leaves;
        if (turns && !isThere) {
            waypoints.add(new Waypoint(carried, place, EpochSeconds.at(leaves), Duration.ZERO));
        }
        return waypoints;
    }
}
