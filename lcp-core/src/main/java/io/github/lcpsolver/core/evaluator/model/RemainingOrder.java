package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An order as the search sees it. One that is on a vehicle is fetched where that is, and must be unloaded by the end of
 * a ride that has begun.
 *
 * @param order the order, without what applies only to its farm once it has left that
 * @param farm where it is fetched
 * @param place the key of that in the {@link TravelData}. A vehicle's own place keeps its visit apart from a farm's.
 * @param isCarried whether it is on the vehicle that will deliver it
 * @param rideStart when it was loaded, if it has been
 */
public record RemainingOrder(
        Order order, Farm farm, String place, boolean isCarried, Optional<LocalDateTime> rideStart) {
    /** Returns those of a problem's orders that have yet to be delivered. */
    public static List<RemainingOrder> of(Problem problem, Optional<Remainder> remainder) {
        ProblemIndex index = new ProblemIndex(problem);
        return problem.orders().stream()
                .filter(order ->
                        remainder.filter(rest -> rest.isDelivered(order.id())).isEmpty())
                .map(order -> remainder
                        .flatMap(rest -> onVehicle(order, rest))
                        .orElseGet(() ->
                                new RemainingOrder(order, index.farm(order), order.farm(), false, Optional.empty())))
                .toList();
    }

    private static Optional<RemainingOrder> onVehicle(Order order, Remainder remainder) {
        Order.Builder loaded = order.toBuilder().windows(List.of()).skipCost(OptionalDouble.empty());
        return remainder
                .carrierOf(order.id())
                .map(state -> carried(loaded.vehicles(List.of()), order.id(), state))
                .or(() -> remainder
                        .present
                        .breakdowns
                        .transferOf(order.id())
                        .map(transfer -> new RemainingOrder(
                                loaded.build(),
                                ResolvedTour.farmOf(transfer),
                                "\0broken down " + transfer.vehicle() + " at " + transfer.place(),
                                false,
                                Optional.of(transfer.loaded()))));
    }

    /** The window of the first order on board keeps the tour from setting out later. */
    private static RemainingOrder carried(Order.Builder order, String id, VehicleState state) {
        List<FarmStop> load = Remainder.load(state);
        FarmStop stop =
                load.stream().filter(own -> own.order().equals(id)).findFirst().orElseThrow();
        Health health = Health.NORMAL;
        if (state.underWay().isPresent()) {
            health = state.underWay().get().timed().tour().farm(load.size() - 1).health();
            LocalDateTime start = EpochSeconds.at(Remainder.resumesAt(state));
            order.windows(stop.equals(load.get(0)) ? List.of(new Window(start, start)) : List.of());
        }
        Farm farm = Farm.builder(placeOf(state))
                .stopTime(Duration.ZERO)
                .health(health)
                .build();
        return new RemainingOrder(order.build(), farm, keyOf(state), true, Optional.of(stop.rideStart()));
    }

    /** Returns where a vehicle that has set out goes on from. */
    static Place placeOf(VehicleState state) {
        return state.underWay()
                .map(TourUnderWay::place)
                .orElseGet(
                        () -> state.past().get(state.past().size() - 1).tour().destination());
    }

    /** Returns the key of that. Only a vehicle that is still at its last farm, or has no animals, shares its place. */
    static String keyOf(VehicleState state) {
        boolean isApart = state.underWay()
                .filter(tour -> tour.carried() > 0)
                .filter(tour -> !tour.timed()
                                .tour()
                                .order(tour.carried() - 1)
                                .farm()
                                .equals(tour.place().id())
                        || tour.timed().tour().transfer(tour.carried() - 1).isPresent())
                .isPresent();
        return isApart ? "\0under way " + state.vehicle().id() : placeOf(state).id();
    }

    /** Returns whether it waits on a vehicle that has broken down. */
    boolean isStranded() {
        return !isCarried && rideStart.isPresent();
    }
}
