package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Follows one vehicle through its days: rules T1, T6 and T7, and each tour's own rules on the way. */
final class VehicleRules {
    private final ProblemIndex catalog;
    private final Vehicle vehicle;
    private final ViolationRecorder violations;
    private final Map<Tour, Place> origins;
    private final List<TourTimeSummary> timed = new ArrayList<>();

    VehicleRules(ProblemIndex catalog, Vehicle vehicle, Map<Tour, Place> origins, ViolationRecorder violations) {
        this.origins = origins;
        this.catalog = catalog;
        this.vehicle = vehicle;
        this.violations = violations;
    }

    /** Checks the vehicle's trips, which come in order of date and departure. */
    List<TourTimeSummary> check(List<ResolvedTour> trips) {
        trips.stream()
                .collect(Collectors.groupingBy(trip -> trip.tour().date(), TreeMap::new, Collectors.toList()))
                .forEach(this::checkDay);
        return timed;
    }

    private void checkDay(LocalDate date, List<ResolvedTour> trips) {
        String who = vehicle.id() + " on " + date;
        ViolationRecorder about = violations.about(vehicle.id(), date, who);
        CollectionDay day = catalog.days().get(date);
        if (day == null || !vehicle.days().map(days -> days.contains(date)).orElse(true)) {
            about.add(Rule.T1, "the vehicle does not run on this day");
        }
        if (trips.size() > vehicle.maxTours()) {
            about.of("maxTours")
                    .add(
                            Rule.T1,
                            trips.size() - vehicle.maxTours(),
                            Unit.COUNT,
                            trips.size() + " tours, but at most " + vehicle.maxTours() + " are allowed");
        }
        Place origin = catalog.problem().homeOf(vehicle);
        long driving = 0;
        for (int i = 0; i < trips.size(); i++) {
            ResolvedTour trip = trips.get(i);
            ViolationRecorder onTour = violations.about(vehicle.id(), date, who + ", tour " + (i + 1));
            long depart = EpochSeconds.of(trip.tour().depart());
            long ready = Math.max(
                    day == null ? depart : EpochSeconds.of(date, day.firstDeparture()),
                    timed.isEmpty() ? depart : lastWashEnd());
            onTour.ifSeconds(Rule.T1, ready - depart, span -> "it departs " + span + " too early");
            VisitRules.check(catalog, trip, onTour);
            new LoadRules(catalog, trip, onTour).check();
            TourTimeSummary times = new TimeRules(
                            catalog,
                            trip,
                            origins.isEmpty() ? origin : origins.getOrDefault(trip.tour(), origin),
                            onTour)
                    .check();
            timed.add(times);
            driving += times.drivingSeconds();
            origin = trip.abattoir().place();
        }
        checkLimit(
                about.of("maxDutyMinutes"),
                "duty",
                lastWashEnd() - EpochSeconds.of(trips.get(0).tour().depart()),
                vehicle.maxDuty());
        checkLimit(about.of("maxDrivingMinutes"), "driving", driving, vehicle.maxDriving());
        vehicle.driver().ifPresent(driver -> checkDriver(driver, timed.size() - trips.size(), about));
    }

    private void checkDriver(Driver driver, int firstOfDay, ViolationRecorder about) {
        long driven = 0;
        long longest = 0;
        for (int i = firstOfDay; i < timed.size(); i++) {
            long free = i == 0
                    ? Long.MAX_VALUE
                    : EpochSeconds.of(timed.get(i).trip().tour().depart())
                            - timed.get(i - 1).wash().end();
            if (i == firstOfDay) {
                about.of("driver.restMinutes")
                        .ifSeconds(
                                Rule.T7,
                                driver.minRest().toSeconds() - free,
                                span -> "the rest before it is " + span + " too short");
            }
            driven = free >= driver.minBreak().toSeconds() ? 0 : driven;
            for (TourTimeSummary.Stage stage : timed.get(i).stages()) {
                driven += stage.drivingSeconds();
                longest = Math.max(longest, driven);
                driven = stage.idleSeconds() >= driver.minBreak().toSeconds() ? 0 : driven;
            }
        }
        String stretch = Units.span(longest);
        about.of("driver.driveMinutes")
                .ifSeconds(
                        Rule.T7,
                        longest - driver.maxDrive().toSeconds(),
                        span -> stretch + " of driving without a break is " + span + " too much");
    }

    private long lastWashEnd() {
        return timed.get(timed.size() - 1).wash().end();
    }

    private static void checkLimit(ViolationRecorder about, String what, long seconds, Optional<Duration> limit) {
        limit.ifPresent(most -> about.ifSeconds(
                Rule.T6,
                seconds - most.toSeconds(),
                span -> Units.span(seconds) + " of " + what + " is " + span + " too much"));
    }
}
