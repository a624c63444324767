package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plan that is being replanned, in the numbers of an instance. It is empty for a search from nothing. */
public final class EarlierPlan {
    /** In order of departure. Tours whose vehicle no longer runs on their day are not among them. */
    public final List<EarlierTour> tours = new ArrayList<>();

    private final @Nullable EarlierTour[] tourOf;

    public EarlierPlan(Instance instance, Optional<Replanning> replanning) {
        tourOf = new EarlierTour[instance.orders.count];
        replanning.ifPresent(given -> read(instance, given));
    }

    /** Returns the tour that an order was in, if any. */
    public @Nullable EarlierTour tourOf(int order) {
        return tourOf[order];
    }

    /** Returns whether an order is in a tour that must stay. */
    public boolean isFixed(int order) {
        EarlierTour tour = tourOf[order];
        return tour != null && tour.fixed;
    }

    /** Returns whether an order was in the earlier plan, in another shift than this. */
    public boolean isMoved(int order, int shift) {
        EarlierTour tour = tourOf[order];
        return tour != null && tour.shift != shift;
    }

    private void read(Instance instance, Replanning given) {
        Map<String, Integer> unclaimed = new HashMap<>();
        instance.orders.list.forEach(order -> unclaimed.put(order.id(), unclaimed.size()));

        // If an invalid plan has an order twice, the order goes to a pinned tour, or else to the first.
        for (Tour tour : given.earlier().tours().stream()
                .sorted(Comparator.comparing((Tour tour) -> !tour.pinned()).thenComparing(Tour::depart))
                .toList()) {
            int shift = instance.shiftOf(tour.vehicle(), tour.date());
            int[] orders = tour.stops().stream()
                    .map(FarmStop::order)
                    .distinct()
                    .filter(unclaimed::containsKey)
                    .filter(id -> !instance.orders.carried[instance.orders.numberOf(id)]
                            || (shift >= 0 && isCarriedBy(instance, shift, id)))
                    .mapToInt(unclaimed::remove)
                    .toArray();
            if (shift >= 0 && orders.length > 0) {
                AbattoirData abattoir = instance.abattoirs.stream()
                        .filter(known -> known.source.id().equals(tour.abattoir()))
                        .findFirst()
                        .orElse(instance.nearest.near[orders[0]][0]);
                EarlierTour earlier =
                        new EarlierTour(instance, tour, shift, abattoir, orders, origin(instance, given, tour, shift));
                tours.add(earlier);
                Arrays.stream(orders).forEach(order -> tourOf[order] = earlier);
            }
        }
        tours.sort(Comparator.comparing(tour -> tour.source.depart()));
    }

    /** Returns where a tour was to set out. */
    private static int origin(Instance instance, Replanning given, Tour tour, int shift) {
        return given.earlier().tours().stream()
                .filter(other -> other.vehicle().equals(tour.vehicle())
                        && other.date().equals(tour.date())
                        && other.depart().isBefore(tour.depart()))
                .max(Comparator.comparing(Tour::depart))
                .map(before -> instance.travel.numberOf(before.abattoir()))
                .orElse(instance.bounds[shift].origin);
    }

    private static boolean isCarriedBy(Instance instance, int shift, String order) {
        return Arrays.stream(instance.bounds[shift].carried).anyMatch(own -> own == instance.orders.numberOf(order));
    }
}
