package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Travel.Leg;
import java.util.List;
import java.util.Optional;

/**
 * The road from one place to the next work, through the waypoints between them, at the speed of a vehicle. A missing
 * road takes no time.
 *
 * @param leg the sum of its parts
 * @param roadError names the first part that has no road
 * @param delay the seconds lost at its waypoints
 * @param afterWaypoints the first arrival that their times allow, in {@link EpochSeconds}
 */
public record Way(List<Waypoint> via, Leg leg, Optional<String> roadError, long delay, long afterWaypoints) {
    public static Way of(ResolvedTour tour, Place from, List<Waypoint> via, Place to) {
        int thousandths = Units.toThousandths(tour.vehicle().timeFactor());
        long metres = 0;
        long seconds = 0;
        long delay = 0;
        long moment = DueCurve.ALWAYS;
        Optional<String> error = Optional.empty();
        Place at = from;
        for (int i = 0; i <= via.size(); i++) {
            Place next = i < via.size() ? via.get(i).place() : to;
            Optional<Leg> road = tour.index().problem().travel().leg(at, next);
            if (road.isPresent()) {
                long drive = Units.scaleSeconds(road.get().seconds(), thousandths);
                metres += road.get().metres();
                seconds += drive;
                moment += drive;
            } else if (error.isEmpty()) {
                error = Optional.of("there is no road from " + at.id() + " to " + next.id());
            }
            if (i < via.size()) {
                delay += via.get(i).delay().toSeconds();
                moment = Math.max(
                        moment + via.get(i).delay().toSeconds(),
                        EpochSeconds.of(via.get(i).leaves()));
            }
            at = next;
        }
        Leg sum = new Leg((int) Math.min(metres, Integer.MAX_VALUE), (int) Math.min(seconds, Integer.MAX_VALUE));
        return new Way(via, sum, error, delay, moment);
    }

    /** Returns the seconds of driving from one place straight to another. */
    public static long seconds(ResolvedTour tour, Place from, Place to) {
        return of(tour, from, List.of(), to).leg.seconds();
    }
}
