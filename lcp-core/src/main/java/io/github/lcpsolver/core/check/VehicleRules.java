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

/** Checks one vehicle day by day: rules T1, T6 and T7, and the rules of each of its tours. */
final class VehicleRules {
    private final ProblemIndex index;
    private final Vehicle vehicle;
    private final ViolationRecorder violations;
    private final Map<Tour, Place> origins;
    private final List<TimedTour> timed = new ArrayList<>();

    VehicleRules(ProblemIndex index, Vehicle vehicle, Map<Tour, Place> origins, ViolationRecorder violations) {
        this.origins = origins;
        this.index = index;
        this.vehicle = vehicle;
        this.violations = violations;
    }

    /** Checks the vehicle's tours, which must be sorted by date and departure. */
    List<TimedTour> check(List<ResolvedTour> tours) {
        tours.stream()
                .collect(Collectors.groupingBy(tour -> tour.source().date(), TreeMap::new, Collectors.toList()))
                .forEach(this::checkDay);
        return timed;
    }

    private void checkDay(LocalDate date, List<ResolvedTour> tours) {
        String label = vehicle.id() + " on " + date;
        ViolationRecorder dayRecorder = violations.about(vehicle.id(), date, label);
        CollectionDay day = index.days().get(date);
        if (day == null || !vehicle.days().map(days -> days.contains(date)).orElse(true)) {
            dayRecorder.add(Rule.T1, "the vehicle does not run on this day");
        }
        if (tours.size() > vehicle.maxTours()) {
            dayRecorder
                    .forLimit("maxTours")
                    .add(
                            Rule.T1,
                            tours.size() - vehicle.maxTours(),
                            Unit.COUNT,
                            tours.size() + " tours, but at most " + vehicle.maxTours() + " are allowed");
        }
        Place origin = index.problem().homeOf(vehicle);
        long driving = 0;
        for (int i = 0; i < tours.size(); i++) {
            ResolvedTour tour = tours.get(i);
            ViolationRecorder tourRecorder = violations.about(vehicle.id(), date, label + ", tour " + (i + 1));
            long depart = EpochSeconds.of(tour.source().depart());
            long ready = Math.max(
                    day == null ? depart : EpochSeconds.of(date, day.firstDeparture()),
                    timed.isEmpty() ? depart : lastWashEnd());
            tourRecorder.addIfPositive(Rule.T1, ready - depart, span -> "it departs " + span + " too early");
            VisitRules.check(index, tour, tourRecorder);
            new LoadRules(index, tour, tourRecorder).check();
            TimedTour times = new TimeRules(
                            index,
                            tour,
                            origins.isEmpty() ? origin : origins.getOrDefault(tour.source(), origin),
                            tourRecorder)
                    .check();
            timed.add(times);
            driving += times.drivingSeconds();
            origin = tour.abattoir().place();
        }
        checkLimit(
                dayRecorder.forLimit("maxDutyMinutes"),
                "duty",
                lastWashEnd() - EpochSeconds.of(tours.get(0).source().depart()),
                vehicle.maxDuty());
        checkLimit(dayRecorder.forLimit("maxDrivingMinutes"), "driving", driving, vehicle.maxDriving());
        vehicle.driver().ifPresent(driver -> checkDriver(driver, timed.size() - tours.size(), dayRecorder));
    }

    private void checkDriver(Driver driver, int firstOfDay, ViolationRecorder dayRecorder) {
        long driven = 0;
        long longest = 0;
        for (int i = firstOfDay; i < timed.size(); i++) {
            long idle = i == 0
                    ? Long.MAX_VALUE
                    : EpochSeconds.of(timed.get(i).tour().source().depart())
                            - timed.get(i - 1).wash().end();
            if (i == firstOfDay) {
                dayRecorder
                        .forLimit("driver.restMinutes")
                        .addIfPositive(
                                Rule.T7,
                                driver.minRest().toSeconds() - idle,
                                span -> "the rest before it is " + span + " too short");
            }
            driven = idle >= driver.minBreak().toSeconds() ? 0 : driven;
            for (TimedTour.Stage stage : timed.get(i).stages()) {
                driven += stage.drivingSeconds();
                longest = Math.max(longest, driven);
                driven = stage.idleSeconds() >= driver.minBreak().toSeconds() ? 0 : driven;
            }
        }
        String longestDrive = Units.span(longest);
        dayRecorder
                .forLimit("driver.driveMinutes")
                .addIfPositive(
                        Rule.T7,
                        longest - driver.maxDrive().toSeconds(),
                        span -> longestDrive + " of driving without a break is " + span + " too much");
    }

    private long lastWashEnd() {
        return timed.get(timed.size() - 1).wash().end();
    }

    private static void checkLimit(
            ViolationRecorder dayRecorder, String label, long seconds, Optional<Duration> limit) {
        limit.ifPresent(max -> dayRecorder.addIfPositive(
                Rule.T6,
                seconds - max.toSeconds(),
                span -> Units.span(seconds) + " of " + label + " is " + span + " too much"));
    }
}
