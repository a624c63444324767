package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.WorkingHours;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks one vehicle day by day: rules T1 and T6 to T8, and the rules of each of its tours. */
record VehicleRules(ProblemIndex index, Vehicle vehicle, OmittedTours omitted, ViolationRecorder violations) {
    /** Checks the vehicle's tours, which must be sorted by date and departure. */
    List<TimedTour> check(List<ResolvedTour> tours) {
        List<TimedTour> timed = new ArrayList<>();
        Map<LocalDate, Long> drivingByMonday = new TreeMap<>();
        long beforeHorizon = vehicle.previousDayEnd().map(EpochSeconds::of).orElse(Long.MIN_VALUE / 2);
        tours.stream()
                .collect(Collectors.groupingBy(ResolvedTour::date, TreeMap::new, Collectors.toList()))
                .forEach((date, ofDay) -> {
                    TimedShift shift = TimedShift.of(ofDay, omitted);
                    checkDay(
                            date,
                            shift,
                            timed.isEmpty()
                                    ? beforeHorizon
                                    : timed.get(timed.size() - 1).end());
                    timed.addAll(shift.tours());
                    drivingByMonday.merge(Units.mondayOf(date), shift.drivingSeconds(), Long::sum);
                });
        drivingByMonday.forEach((monday, driving) -> {
            ViolationRecorder week = violations.about(vehicle.id(), null, vehicle.id() + " in the week from " + monday);
            long inAll = driving + ProblemIndex.drivenBeforeHorizon(index.problem(), vehicle, monday);
            checkLimit(week.forLimit("maxWeekDrivingMinutes"), Rule.T6, "driving", inAll, vehicle.maxWeekDriving());
        });
        return timed;
    }

    private void checkDay(LocalDate date, TimedShift shift, long previousDayEnd) {
        ViolationRecorder recorder = violations.aboutShift(vehicle.id(), date);
        int tours = (int) shift.tours().stream()
                .filter(timed -> !timed.tour().source().isEmptyRun())
                .count();
        if (!index.runsOn(vehicle, date)) {
            recorder.add(Rule.T1, "the vehicle does not run on this day");
        }
        if (tours > vehicle.maxTours()) {
            String message = tours + " tours, but the limit is " + vehicle.maxTours();
            recorder.forLimit("maxTours").add(Rule.T1, tours - vehicle.maxTours(), Unit.COUNT, message);
        }
        CollectionDay day = index.days().get(date);
        long freeAt = previousDayEnd;
        for (int i = 0; i < shift.tours().size(); i++) {
            long ready = day == null ? freeAt : Math.max(freeAt, EpochSeconds.of(date, day.firstDeparture()));
            checkTour(
                    shift.tours().get(i),
                    ready,
                    recorder.about(vehicle.id(), date, recorder.label() + ", tour " + (i + 1)));
            freeAt = shift.tours().get(i).end();
        }
        shift.last().driveHome().flatMap(TimedTour.Stage::roadError).ifPresent(error -> recorder.add(Rule.T1, error));
        checkLimit(recorder.forLimit("maxDutyMinutes"), Rule.T6, "duty", freeAt - shift.start(), vehicle.maxDuty());
        checkLimit(
                recorder.forLimit("maxDrivingMinutes"),
                Rule.T6,
                "driving",
                shift.drivingSeconds(),
                vehicle.maxDriving());
        vehicle.driver().ifPresent(driver -> checkDriver(driver, shift.start() - previousDayEnd, shift, recorder));
        vehicle.hoursOn(date).ifPresent(hours -> checkHours(hours, shift, recorder.forLimit("hours")));
    }

    private void checkTour(TimedTour timed, long ready, ViolationRecorder recorder) {
        ResolvedTour tour = timed.tour();
        recorder.addIfPositive(Rule.T1, ready - tour.depart(), span -> "it departs " + span + " too early");
        VisitRules.check(tour, recorder);
        new LoadRules(index, tour, recorder).check();
        TimeRules.check(timed, recorder);
    }

    private static void checkDriver(Driver driver, long rest, TimedShift shift, ViolationRecorder recorder) {
        long missing = driver.minRest().toSeconds() - rest;
        recorder.forLimit("driver.restMinutes")
                .addIfPositive(Rule.T7, missing, span -> "the rest before it is " + span + " too short");

        checkLimit(
                recorder.forLimit("driver.driveMinutes"),
                Rule.T7,
                "driving without a break",
                shift.longestDrive(),
                Optional.of(driver.maxDrive()));
    }

    private static void checkHours(WorkingHours hours, TimedShift shift, ViolationRecorder recorder) {
        long early = EpochSeconds.of(hours.date(), hours.from()) - shift.start();
        long late = shift.last().end() - EpochSeconds.of(hours.date(), hours.to());
        recorder.addIfPositive(Rule.T8, early, span -> "it sets out " + span + " before its hours begin");
        recorder.addIfPositive(Rule.T8, late, span -> "its day ends " + span + " after its hours");
    }

    private static void checkLimit(
            ViolationRecorder recorder, Rule rule, String label, long seconds, Optional<Duration> limit) {
        limit.ifPresent(max -> recorder.addIfPositive(
                rule,
                seconds - max.toSeconds(),
                span -> Units.formatDuration(seconds) + " of " + label + " is " + span + " too much"));
    }
}
