package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * A tour that an edit is to make, still without times and pens.
 *
 * @param turn its position among the vehicle's other tours of that day
 * @param replaced the tour of the plan whose place it takes
 * @param told the stops whose times are to be kept if they can, on this date
 */
record TourSketch(
        String vehicle,
        LocalDate date,
        String abattoir,
        int turn,
        List<String> orders,
        Optional<Tour> replaced,
        List<FarmStop> told) {
    static TourSketch alone(String order, String vehicle, LocalDate date, String abattoir, int turn) {
        return new TourSketch(vehicle, date, abattoir, turn, List.of(order), Optional.empty(), List.of());
    }

    static List<String> ordersOf(Tour tour) {
        return tour.stops().stream().map(FarmStop::order).toList();
    }

    /** Returns the first of its stops that has a time to keep. */
    Optional<FarmStop> anchor() {
        return orders.stream()
                .flatMap(order -> told.stream().filter(stop -> stop.order().equals(order)))
                .findFirst();
    }

    boolean replaces(TimedTour tour) {
        return replaced.isPresent() && replaced.get().equals(tour.tour().source());
    }

    /** Starts the tour, with the start of each stop in seconds from its midnight. */
    Tour.Builder startingAt(IntToLongFunction stopStart) {
        Tour.Builder tour = Tour.builder(vehicle, date, abattoir);
        for (int stop = 0; stop < orders.size(); stop++) {
            tour.addStop(FarmStop.of(orders.get(stop), at(stopStart.applyAsLong(stop))));
        }
        return tour;
    }

    LocalDateTime at(long second) {
        return date.atStartOfDay().plusSeconds(second);
    }
}
