package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The reserves that a tour of a plan is to have, in seconds.
 *
 * @param ofRide for the time from its first stop to the end of its unloading
 * @param ofDelivery for the time from the start of its vehicle's day to then, and for the delay that the night before
 *     is too short to make up
 * @param early for an unloading that is quicker than planned
 * @param idleBefore for which its vehicle stands after the tour before; {@link FlowLimits#NONE} if it is the day's
 *     first
 */
public record TourReserve(TimedTour timed, long ofRide, long ofDelivery, long early, long idleBefore) {
    /** Takes tours by vehicle, day and departure. */
    public static List<TourReserve> of(List<TimedTour> tours, Robustness robustness) {
        List<TourReserve> reserves = new ArrayList<>();
        Map<String, Long> lateStarts = new HashMap<>();
        for (List<TimedTour> shift : TimedShift.byShift(tours)) {
            Vehicle vehicle = shift.get(0).tour().vehicle();
            long carried = lateStarts.getOrDefault(vehicle.id(), DueCurve.ALWAYS)
                    - shift.get(0).tour().depart();
            double ofDay = 0;
            for (int turn = 0; turn < shift.size(); turn++) {
                TimedTour timed = shift.get(turn);
                List<TimedTour.Stage> stages = timed.stages();
                long unloading = timed.unloading().end() - timed.unloading().start();
                double ofRide = Robustness.variance(
                        sumOfSquares(
                                stages.subList(1, stages.size()),
                                stage -> stage.leg().seconds()),
                        sumOfSquares(stages.subList(0, stages.size() - 1), stage -> stage.end() - stage.start()),
                        unloading);
                ofDay += ofRide
                        + Robustness.variance(
                                sumOfSquares(
                                        stages.subList(0, 1),
                                        stage -> stage.leg().seconds()),
                                0,
                                0);
                reserves.add(new TourReserve(
                        timed,
                        robustness.reserve(ofRide),
                        robustness.joined(robustness.reserve(ofDay), carried),
                        robustness.earlyReserve(unloading),
                        turn == 0
                                ? FlowLimits.NONE
                                : timed.tour().depart() - shift.get(turn - 1).end()));
            }
            TourReserve last = reserves.get(reserves.size() - 1);
            long rest =
                    vehicle.driver().map(Driver::minRest).orElse(Duration.ZERO).toSeconds();
            lateStarts.put(
                    vehicle.id(),
                    last.timed().end()
                            + rest
                            + robustness.atEndOfDay(
                                    last.ofDelivery(), last.timed().homeSeconds()));
        }
        return reserves;
    }

    /** Returns the deliveries of a type to an abattoir. */
    public static LineDeliveries deliveries(List<TourReserve> tours, Abattoir abattoir, String type) {
        LineDeliveries deliveries = new LineDeliveries();
        for (TourReserve reserve : tours) {
            ResolvedTour tour = reserve.timed().tour();
            long heads = tour.abattoir().id().equals(abattoir.id()) ? tour.headsOf(type) : 0;
            if (heads > 0) {
                deliveries.add(reserve.timed().unloading().end(), heads, reserve.ofDelivery(), reserve.early());
            }
        }
        return deliveries;
    }

    /** Returns the seconds that its longest rides lack of their reserve. */
    long lackingOfRide() {
        ResolvedTour tour = timed.tour();
        return IntStream.range(0, tour.size())
                .mapToLong(
                        stop -> timed.rideSeconds(stop) + ofRide - tour.index().maxRideSeconds(tour.order(stop)))
                .reduce(0, Math::max);
    }

    private static double sumOfSquares(List<TimedTour.Stage> stages, ToLongFunction<TimedTour.Stage> seconds) {
        return stages.stream()
                .mapToLong(seconds)
                .mapToDouble(value -> (double) value * (double) value)
                .sum();
    }
}
