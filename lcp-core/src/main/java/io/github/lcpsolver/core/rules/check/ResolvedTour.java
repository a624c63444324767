package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tour with its ids looked up, one order for each stop. Times are {@link EpochSeconds}. */
public record ResolvedTour(ProblemIndex index, Tour source, Vehicle vehicle, Abattoir abattoir, List<Order> orders) {
    public LocalDate date() {
        return source.date();
    }

    public int size() {
        return orders.size();
    }

    public Order order(int stop) {
        return orders.get(stop);
    }

    /** Returns where a stop is. A vehicle that has broken down counts as a farm without fixed time or limits. */
    public Farm farm(int stop) {
        return transfer(stop).map(ResolvedTour::farmOf).orElseGet(() -> index.farm(order(stop)));
    }

    public Optional<FarmStop.Transfer> transfer(int stop) {
        return source.stops().get(stop).transfer();
    }

    public static Farm farmOf(FarmStop.Transfer transfer) {
        return Farm.builder(transfer.place())
                .name(transfer.vehicle() + ", broken down")
                .stopTime(Duration.ZERO)
                .health(transfer.infected() ? Health.INFECTED : Health.NORMAL)
                .build();
    }

    /** Returns the abattoir's place, or where an empty run ends. */
    public Place destination() {
        List<Waypoint> waypoints = source.waypoints();
        return source.isEmptyRun() ? waypoints.get(waypoints.size() - 1).place() : abattoir.place();
    }

    public List<Lot> lotsOf(String type) {
        List<Lot> lots = new ArrayList<>();
        for (Order order : orders) {
            for (Lot lot : order.animals()) {
                if (index.category(lot).type().equals(type)) {
                    lots.add(lot);
                }
            }
        }
        return lots;
    }

    public long headsOf(String type) {
        return lotsOf(type).stream().mapToLong(Lot::count).sum();
    }

    /** Consecutive stops at one farm, or at one vehicle that has broken down, are one visit. */
    boolean beginsVisit(int stop) {
        if (stop == 0) {
            return true;
        }
        Optional<String> vehicle = transfer(stop).map(FarmStop.Transfer::vehicle);
        return !vehicle.equals(transfer(stop - 1).map(FarmStop.Transfer::vehicle))
                || (vehicle.isEmpty()
                        && !order(stop - 1).farm().equals(order(stop).farm()));
    }

    public long depart() {
        return EpochSeconds.of(source.depart());
    }

    public long washStart() {
        return EpochSeconds.of(source.washStart());
    }

    public long washEnd() {
        return washStart() + (source.isEmptyRun() ? 0 : abattoir.washTime().toSeconds());
    }

    /** Returns when the vehicle can leave after the wash. */
    public long ready() {
        return Math.max(washEnd(), source.ready().map(EpochSeconds::of).orElse(DueCurve.ALWAYS));
    }

    long stopSeconds(int stop) {
        long fixed = farm(stop).stopTime().toSeconds() + trailerSeconds(Trailer::stopTime);
        return handlingSeconds(List.of(order(stop)), Category::loadTime) + (beginsVisit(stop) ? fixed : 0);
    }

    public long unloadEnd() {
        long fixed = source.isEmptyRun() ? 0 : abattoir.unloadTime().toSeconds() + trailerSeconds(Trailer::unloadTime);
        return EpochSeconds.of(source.unloadStart()) + fixed + handlingSeconds(orders, Category::unloadTime);
    }

    private long handlingSeconds(List<Order> load, Function<Category, Duration> perHead) {
        long seconds = 0;
        for (Order order : load) {
            for (Lot lot : order.animals()) {
                seconds += lot.count() * perHead.apply(index.category(lot)).toSeconds();
            }
        }
        return seconds;
    }

    private long trailerSeconds(Function<Trailer, Duration> extra) {
        return vehicle.trailer().map(extra).orElse(Duration.ZERO).toSeconds();
    }
}
