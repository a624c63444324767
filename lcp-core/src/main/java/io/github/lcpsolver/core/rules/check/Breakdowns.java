package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a plan's breakdowns leave behind: vehicles that are off the road, and animals that wait for another. */
public final class Breakdowns {
    private final Plan plan;

    /** By order: where its animals were last left, and from when. */
    private final Map<String, Stranded> stranded = new LinkedHashMap<>();

    private record Stranded(FarmStop.Transfer transfer, LocalDateTime since) {}

    public Breakdowns(ProblemIndex index, Plan plan) {
        this.plan = plan;
        List<Tour> broken = plan.tours().stream()
                .filter(tour -> tour.isEmptyRun() && !tour.stranded().isEmpty())
                .sorted(Comparator.comparing(Tour::washStart))
                .toList();
        for (Tour tour : broken) {
            Place place = tour.waypoints().get(tour.waypoints().size() - 1).place();
            boolean infected = tour.stranded().stream().anyMatch(stop -> isInfected(index, stop));
            for (FarmStop stop : tour.stranded()) {
                stranded.put(
                        stop.order(),
                        new Stranded(
                                new FarmStop.Transfer(tour.vehicle(), place, stop.rideStart(), infected),
                                tour.washStart()));
            }
        }
    }

    private static boolean isInfected(ProblemIndex index, FarmStop stop) {
        Order order = index.orders().get(stop.order());
        return stop.transfer().filter(FarmStop.Transfer::infected).isPresent()
                || (order != null && index.farm(order).health() == Health.INFECTED);
    }

    /** Returns how an order must be fetched, if it has been on a vehicle that broke down. */
    public Optional<FarmStop.Transfer> transferOf(String order) {
        return Optional.ofNullable(stranded.get(order)).map(Stranded::transfer);
    }

    /** Returns when a vehicle is back on the road, by its last breakdown until a moment, in {@link EpochSeconds}. */
    public long backAt(String vehicle, long moment) {
        return plan.events().stream()
                .filter(event -> event.kind() == Event.Kind.BROKEN_DOWN
                        && event.vehicle().equals(Optional.of(vehicle))
                        && EpochSeconds.of(event.moment()) <= moment)
                .reduce((one, other) -> other.moment().isBefore(one.moment()) ? one : other)
                .map(event -> event.duration()
                        .map(span -> EpochSeconds.of(event.moment()) + span.toSeconds())
                        .orElse(DueCurve.NEVER))
                .orElse(DueCurve.ALWAYS);
    }

    /** Returns when a vehicle can set out on a tour that has yet to depart at a moment. */
    public long availableFrom(String vehicle, long moment) {
        LocalDateTime delayed = plan.delayedUntil().get(vehicle);
        return Math.max(backAt(vehicle, moment), delayed == null ? DueCurve.ALWAYS : EpochSeconds.of(delayed));
    }

    /** Checks that the tours agree with all this, and that none gains time in the future. */
    void check(ViolationRecorder violations) {
        Set<String> fetched = new HashSet<>();
        for (Tour tour : plan.tours()) {
            ViolationRecorder recorder = violations.aboutShift(tour.vehicle(), tour.date());
            long depart = EpochSeconds.of(tour.depart());
            boolean hasDeparted = plan.now().filter(tour.depart()::isBefore).isPresent();
            if (depart < (hasDeparted ? backAt(tour.vehicle(), depart) : availableFrom(tour.vehicle(), depart))) {
                recorder.add(Rule.T1, "it departs at " + tour.depart() + ", while it is broken down or delayed");
            }
            if (!tour.isEmptyRun() && !tour.stranded().isEmpty()) {
                recorder.add(Rule.O1, "it has stranded animals, and yet is no empty run");
            }
            for (Waypoint waypoint : tour.waypoints()) {
                if (waypoint.delay().isNegative()
                        && plan.now()
                                .filter(now -> !now.isBefore(waypoint.leaves()))
                                .isEmpty()) {
                    recorder.add(Rule.T2, "it is to be at " + waypoint.place().id() + " sooner than it can");
                }
            }
            tour.stops().stream()
                    .filter(stop -> !isFetchedWhereItIs(stop))
                    .forEach(stop ->
                            recorder.add(Rule.O1, "the animals of " + stop.order() + " are not where its stop is"));
            tour.stops().forEach(stop -> fetched.add(stop.order()));
        }
        stranded.forEach((order, left) -> {
            if (!fetched.contains(order)) {
                violations
                        .about(order, null, "Order " + order)
                        .add(Rule.O1, "it is still on board " + left.transfer().vehicle() + ", which has broken down");
            }
        });
    }

    private boolean isFetchedWhereItIs(FarmStop stop) {
        Stranded left = stranded.get(stop.order());
        return stop.transfer().equals(transferOf(stop.order()))
                && (left == null || !stop.start().isBefore(left.since()));
    }
}
