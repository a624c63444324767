package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedShift;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.Way;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;

/** The orders of an earlier plan that the problem no longer has. */
final class CancelledOrders {
    /** The problem's index, in which each of them is an order without animals, so that its tour can be timed. */
    final ProblemIndex index;

    private final ProblemIndex stated;

    /** Those whose farm the plan does not name, or the problem's travel does not know. */
    private final Set<String> guessed = new HashSet<>();

    private final Set<String> lost = new HashSet<>();

    CancelledOrders(ProblemIndex stated, Plan plan) {
        this.stated = stated;
        index = new ProblemIndex(
                stated.problem(),
                stated.categories(),
                stated.abattoirs(),
                stated.vehicles(),
                new HashMap<>(stated.farms()),
                new HashMap<>(stated.orders()),
                stated.days());
        Place anywhere = stated.problem().abattoirs().get(0).place();
        plan.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .filter(this::has)
                .forEach(stop -> {
                    Place farm = plan.farms().get(stop.order());
                    if (farm == null) {
                        guessed.add(stop.order());
                    } else if (!stated.canReach(farm)) {
                        lost.add(stop.order());
                    }
                    put(stop.order(), farm != null && stated.canReach(farm) ? farm : anywhere);
                });
    }

    boolean has(FarmStop stop) {
        return !stated.orders().containsKey(stop.order());
    }

    private void put(String order, Place farm) {
        index.farms()
                .putIfAbsent(
                        farm.id(), Farm.builder(farm).stopTime(Duration.ZERO).build());
        index.orders().put(order, Order.builder(order, farm.id()).build());
    }

    /**
     * Takes each farm that the plan does not name to be the one that the time of its stop suits best: the farthest that
     * the vehicle can reach by then, of those from which it can also reach what follows.
     */
    void guessFarms(List<Tour> ofVehicle) {
        for (int turn = 0; turn < ofVehicle.size(); turn++) {
            List<FarmStop> stops = ofVehicle.get(turn).stops();
            for (int stop = 0; stop < stops.size(); stop++) {
                if (guessed.contains(stops.get(stop).order())) {
                    guess(TimedShift.ofVehicle(index, ofVehicle).get(turn), stop);
                }
            }
        }
    }

    private void guess(TimedTour timed, int stop) {
        ResolvedTour tour = timed.tour();
        TimedTour.Stage stage = timed.stages().get(stop);
        TimedTour.Stage next = timed.stages().get(stop + 1);
        boolean knowsNext = stop + 1 == tour.size()
                || !guessed.contains(tour.order(stop + 1).id());
        ToLongFunction<Place> spare =
                place -> stage.start() - stage.departure() - Way.seconds(tour, stage.from(), place);
        String order = tour.order(stop).id();
        stated.problem().farms().stream()
                .map(Farm::place)
                .filter(place -> stated.canReach(place)
                        && spare.applyAsLong(place) >= 0
                        && (!knowsNext || stage.start() + Way.seconds(tour, place, next.to()) <= next.start()))
                .min(Comparator.comparingLong(spare))
                .ifPresentOrElse(place -> put(order, place), () -> lost.add(order));
    }

    /**
     * Returns a tour under way without them. If it is on its way to one, it goes on from there.
     *
     * @throws InvalidInputException if that farm is not known
     */
    Tour removeFrom(TourUnderWay tour, List<String> warnings) {
        Tour planned = tour.planned();
        List<FarmStop> cancelled = planned.stops().stream().filter(this::has).toList();
        for (FarmStop stop : cancelled) {
            boolean isNext = stop.equals(planned.stops().get(tour.carried()))
                    && tour.place()
                            .equals(tour.timed().stages().get(tour.carried()).to());
            if (isNext && lost.contains(stop.order())) {
                throw new InvalidInputException(List.of(InputError.of(
                        "tours",
                        "tours",
                        planned.vehicle() + " is on its way to the cancelled order " + stop.order()
                                + ", whose farm the problem lacks. Keep the farm, or give the vehicle's position.")));
            }
            warnings.add(
                    "Order " + stop.order() + " is cancelled, and " + planned.vehicle() + " has departed for it at "
                            + planned.depart() + ". Tell the driver."
                            + (isNext && guessed.contains(stop.order())
                                    ? " The plan does not name its farm; by its times that is "
                                            + tour.place().id() + "."
                                    : ""));
        }
        if (cancelled.isEmpty() || cancelled.size() == planned.stops().size()) {
            return cancelled.isEmpty() ? planned : tour.calledOff();
        }
        return tour.join(without(planned, cancelled).toBuilder().pinned(false).build());
    }

    /** Returns a tour without some stops and their animals. Its waypoints stay as they are. */
    static Tour without(Tour tour, List<FarmStop> gone) {
        List<FarmStop> stops =
                tour.stops().stream().filter(stop -> !gone.contains(stop)).toList();
        return tour.toBuilder()
                .stops(stops)
                .pens(TourUnderWay.pensOf(tour, stops))
                .build();
    }
}
