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
record VehicleRules(ProblemIndex index, Vehicle vehicle, Map<Tour, Place> origins, ViolationRecorder violations) {

    /** Checks the vehicle's tours, which must be sorted by date and departure. */
    List<TimedTour> check(List<ResolvedTour> tours) {
        List<TimedTour> timed = new ArrayList<>();
        tours.stream()
                .collect(Collectors.groupingBy(ResolvedTour::date, TreeMap::new, Collectors.toList()))
                .forEach((date, ofDay) -> checkDay(date, ofDay, timed));
        return timed;
    }

    /** Appends the day's tours to {@code timed}, which holds those of the earlier days. */
    private void checkDay(LocalDate date, List<ResolvedTour> tours, List<TimedTour> timed) {
        ViolationRecorder shift = violations.aboutShift(vehicle.id(), date);
        if (!index.runsOn(vehicle, date)) {
            shift.add(Rule.T1, "the vehicle does not run on this day");
        }
        if (tours.size() > vehicle.maxTours()) {
            String message = tours.size() + " tours, but at most " + vehicle.maxTours() + " are allowed";
            shift.forLimit("maxTours").add(Rule.T1, tours.size() - vehicle.maxTours(), Unit.COUNT, message);
        }
        CollectionDay day = index.days().get(date);
        long dutyStart = tours.get(0).depart();
        long rest = timed.isEmpty() ? Long.MAX_VALUE : dutyStart - lastWashEnd(timed);
        Place origin = index.problem().homeOf(vehicle);
        for (int i = 0; i < tours.size(); i++) {
            ResolvedTour tour = tours.get(i);
            ViolationRecorder recorder = shift.about(vehicle.id(), date, shift.label() + ", tour " + (i + 1));
            long ready = Math.max(
                    day == null ? tour.depart() : EpochSeconds.of(date, day.firstDeparture()),
                    timed.isEmpty() ? tour.depart() : lastWashEnd(timed));
            recorder.addIfPositive(Rule.T1, ready - tour.depart(), span -> "it departs " + span + " too early");
            VisitRules.check(tour, recorder);
            new LoadRules(index, tour, recorder).check();
            TimedTour times =
                    TimedTour.of(tour, origins.isEmpty() ? origin : origins.getOrDefault(tour.source(), origin));
            TimeRules.check(times, recorder);
            timed.add(times);
            origin = tour.abattoir().place();
        }
        List<TimedTour> today = timed.subList(timed.size() - tours.size(), timed.size());
        long driving = today.stream().mapToLong(TimedTour::drivingSeconds).sum();
        long duty = lastWashEnd(timed) - dutyStart;
        checkLimit(shift.forLimit("maxDutyMinutes"), Rule.T6, "duty", duty, vehicle.maxDuty());
        checkLimit(shift.forLimit("maxDrivingMinutes"), Rule.T6, "driving", driving, vehicle.maxDriving());
        vehicle.driver().ifPresent(driver -> checkDriver(driver, rest, today, shift));
    }

    private static void checkDriver(Driver driver, long rest, List<TimedTour> today, ViolationRecorder shift) {
        long missing = driver.minRest().toSeconds() - rest;
        shift.forLimit("driver.restMinutes")
                .addIfPositive(Rule.T7, missing, span -> "the rest before it is " + span + " too short");
        long minBreak = driver.minBreak().toSeconds();
        long driven = 0;
        long longest = 0;
        long washEnd = today.get(0).tour().depart();
        for (TimedTour times : today) {
            driven = times.tour().depart() - washEnd >= minBreak ? 0 : driven;
            for (TimedTour.Stage stage : times.stages()) {
                driven += stage.leg().seconds();
                longest = Math.max(longest, driven);
                driven = stage.idleSeconds() >= minBreak ? 0 : driven;
            }
            driven = times.idleSecondsBeforeWash() >= minBreak ? 0 : driven;
            washEnd = times.tour().washEnd();
        }
        ViolationRecorder recorder = shift.forLimit("driver.driveMinutes");
        checkLimit(recorder, Rule.T7, "driving without a break", longest, Optional.of(driver.maxDrive()));
    }

    private static long lastWashEnd(List<TimedTour> timed) {
        return timed.get(timed.size() - 1).tour().washEnd();
    }

    private static void checkLimit(
            ViolationRecorder recorder, Rule rule, String label, long seconds, Optional<Duration> limit) {
        limit.ifPresent(max -> recorder.addIfPositive(
                rule,
                seconds - max.toSeconds(),
                span -> Units.formatDuration(seconds) + " of " + label + " is " + span + " too much"));
    }
}
