package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FieldChange.Owner;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/** The cures for a plan's violations of the limits on loads, times and docks. */
final class TransportCures {
    private static final String SHARE_THE_WORK = "Move a tour or some stops to another vehicle, or add a vehicle.";

    private final ProblemIndex index;
    private final Problem problem;

    /** By vehicle and date, in the order of departure. */
    private final Map<List<Object>, List<TimedTour>> shifts = new HashMap<>();

    /** By order: the starts of its stops, in {@link EpochSeconds}. */
    private final Map<String, List<Long>> stopStarts = new HashMap<>();

    TransportCures(PlainEvaluator evaluator, Plan plan) {
        index = evaluator.index;
        problem = index.problem();
        for (TimedTour timed : evaluator.timedTours(plan)) {
            ResolvedTour tour = timed.tour();
            shifts.computeIfAbsent(List.of(tour.vehicle().id(), tour.date()), key -> new ArrayList<>())
                    .add(timed);
            for (int stop = 0; stop < tour.size(); stop++) {
                stopStarts
                        .computeIfAbsent(tour.order(stop).id(), key -> new ArrayList<>())
                        .add(timed.stages().get(stop).start());
            }
        }
    }

    /** Returns whether a limit is set day by day, so that each day needs a cure of its own. */
    static boolean isDaily(String limit) {
        return limit.equals("hours") || limit.equals("lastArrival");
    }

    /** Returns the cure for the largest violation of a limit by one subject, which cures the smaller ones too. */
    Cure of(Violation worst, String limit) {
        String id = worst.subject();
        long excess = (long) Math.ceil(worst.amount());
        FieldChanges changes = new FieldChanges();
        return switch (limit) {
            case "maxRideMinutes" -> {
                Order order = index.order(id);
                changes.ride(
                        problem, order.animals().stream().map(index::category), index.maxRideSeconds(order) + excess);
                yield new Cure("Collect these animals later in the tour, or split the tour.", changes);
            }
            case "windows" -> {
                requireNonNull(stopStarts.get(id)).forEach(start -> changes.window(index.order(id), start));
                yield new Cure("Move the stop into a window.", changes);
            }
            case "ramps", "washBays" -> {
                Abattoir abattoir = requireNonNull(index.abattoirs().get(id));
                int present = (limit.equals("ramps") ? abattoir.ramps() : abattoir.washBays()).orElseThrow();
                changes.count(Owner.ABATTOIR, id, limit, present, present + excess);
                yield new Cure("Let the tours arrive further apart.", changes);
            }
            default -> ofVehicle(requireNonNull(index.vehicles().get(id)), limit, excess, worst.date());
        };
    }

    private Cure ofVehicle(Vehicle vehicle, String limit, long excess, Optional<LocalDate> date) {
        String id = vehicle.id();
        FieldChanges changes = new FieldChanges();
        Function<Optional<Duration>, FieldChanges> longer = present -> changes.maxSpan(
                Owner.VEHICLE, id, limit, present, present.orElseThrow().toSeconds() + excess);
        LongFunction<FieldChanges> more = present -> changes.count(Owner.VEHICLE, id, limit, present, present + excess);
        return switch (limit) {
            case "maxTours" -> new Cure(SHARE_THE_WORK, more.apply(vehicle.maxTours()));
            case "payload" ->
                new Cure(
                        "Move an order to another tour.",
                        more.apply(vehicle.payloadKg().orElseThrow()));
            case "maxDutyMinutes" -> new Cure(SHARE_THE_WORK, longer.apply(vehicle.maxDuty()));
            case "maxDrivingMinutes" -> new Cure(SHARE_THE_WORK, longer.apply(vehicle.maxDriving()));
            case "maxWeekDrivingMinutes" -> new Cure(SHARE_THE_WORK, longer.apply(vehicle.maxWeekDriving()));
            case "driver.driveMinutes" ->
                new Cure(
                        "Leave time for a break, or move a tour to another vehicle.",
                        longer.apply(vehicle.driver().map(Driver::maxDrive)));
            case "driver.restMinutes" ->
                new Cure(
                        "Set out later, or move a tour to another vehicle.",
                        changes.rest(
                                vehicle,
                                vehicle.driver().orElseThrow().minRest().toSeconds() - excess));
            case "maxWaitMinutes" ->
                new Cure(
                        "Retime or split the tour, so that the vehicle stands while it is empty.",
                        changes.waiting(problem, problem.maxWait().toSeconds() + excess));
            default -> ofShift(vehicle, date.orElseThrow(), limit);
        };
    }

    private Cure ofShift(Vehicle vehicle, LocalDate date, String limit) {
        List<TimedTour> tours = requireNonNull(shifts.get(List.of(vehicle.id(), date)));
        long midnight = EpochSeconds.of(date, LocalTime.MIDNIGHT);
        FieldChanges changes = new FieldChanges();
        if (limit.equals("hours")) {
            long end = tours.get(tours.size() - 1).end();
            changes.hours(vehicle, date, tours.get(0).tour().depart() - midnight, end - midnight);
            return new Cure("Move the tours into its hours, or give one to another vehicle.", changes);
        }
        tours.forEach(timed ->
                changes.arrival(timed.tour().abattoir(), date, timed.unloading().arrival() - midnight));
        return new Cure("Set out earlier, or move some stops to another vehicle.", changes);
    }
}
