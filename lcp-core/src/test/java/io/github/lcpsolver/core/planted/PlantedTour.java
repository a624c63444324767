package io.github.lcpsolver.core.planted;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.Tiny;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** An invented tour. Its times are seconds from Monday 00:00. */
final class PlantedTour {
    final Vehicle vehicle;
    final Abattoir abattoir;
    final int day;
    final List<Stop> stops = new ArrayList<>();
    final List<Pen> pens = new ArrayList<>();

    /** Its origin, the farm of each stop, its abattoir, and the home if it drives there. */
    final List<Place> path = new ArrayList<>();

    long depart;
    long arrival;
    long unload;
    long unloaded;
    long wash;
    long end;
    long homeSeconds;

    /** Driving: in all, since the last break at its end, and the most between two breaks. */
    long driving;

    long driven;
    long longestStretch;
    long waited;

    /** So many animals of a category. */
    record Herd(Category category, Lot lot) {}

    /** An order, with the start of its stop in seconds from the departure. */
    static final class Stop {
        final String order;
        final Place farm;
        final List<Herd> herds = new ArrayList<>();
        long offset;

        Stop(String order, Place farm) {
            this.order = order;
            this.farm = farm;
        }

        long sum(ToLongFunction<Category> perHead) {
            return herds.stream()
                    .mapToLong(herd -> herd.lot().count() * perHead.applyAsLong(herd.category()))
                    .sum();
        }
    }

    PlantedTour(Vehicle vehicle, Abattoir abattoir, int day) {
        this.vehicle = vehicle;
        this.abattoir = abattoir;
        this.day = day;
    }

    static LocalDateTime moment(long seconds) {
        return Tiny.MONDAY.atStartOfDay().plusSeconds(seconds);
    }

    long freeAt() {
        return end + homeSeconds;
    }

    long sum(ToLongFunction<Category> perHead) {
        return stops.stream().mapToLong(stop -> stop.sum(perHead)).sum();
    }

    Tour toTour() {
        return Tour.builder(vehicle.id(), Tiny.MONDAY.plusDays(day), abattoir.id())
                .depart(moment(depart))
                .stops(stops.stream()
                        .map(stop -> FarmStop.of(stop.order, moment(depart + stop.offset)))
                        .toList())
                .unloadStart(moment(unload))
                .washStart(moment(wash))
                .pens(pens)
                .build();
    }
}
