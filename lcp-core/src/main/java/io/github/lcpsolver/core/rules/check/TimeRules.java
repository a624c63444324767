package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.core.rules.check.TimedTour.Stage;
import java.time.LocalTime;
import java.util.List;

/** A tour's roads and times: part of rule T1, and rules T2 to T4. */
final class TimeRules {
    private TimeRules() {}

    static void check(TimedTour timed, ViolationRecorder violations) {
        ResolvedTour tour = timed.tour();
        List<Stage> stages = timed.stages();
        for (int i = 0; i < stages.size(); i++) {
            stages.get(i).roadError().ifPresent(error -> violations.add(Rule.T1, error));
            if (i < tour.size()) {
                List<Window> windows =
                        tour.transfer(i).isPresent() ? List.of() : tour.order(i).windows();
                checkStop(tour.order(i), windows, stages.get(i), violations.about(tour.order(i)));
            }
        }
        if (tour.source().isEmptyRun()) {
            long early =
                    timed.unloading().arrival() - Math.min(timed.unloading().start(), tour.washStart());
            violations.addIfPositive(Rule.T2, early, span -> "it ends " + span + " before the vehicle can be there");
            return;
        }
        ProblemIndex.openingDay(tour.abattoir(), tour.date())
                .ifPresentOrElse(
                        day -> checkOpeningHours(day, timed.unloading(), violations),
                        () -> violations.add(Rule.T1, tour.abattoir().id() + " is closed"));
        long waited = stages.stream().skip(1).mapToLong(Stage::idleSeconds).sum();
        checkWait(waited, tour.index().problem().maxWait().toSeconds(), violations.forLimit("maxWaitMinutes"));
        for (int i = 0; i < tour.size(); i++) {
            checkRide(timed, i, violations.about(tour.order(i)).forLimit("maxRideMinutes"));
        }
        long early = -timed.idleSecondsBeforeWash();
        violations.addIfPositive(Rule.T3, early, span -> "the wash starts " + span + " before unloading ends");
        long late = tour.washStart() - EpochSeconds.of(tour.date(), LocalTime.MAX);
        violations.addIfPositive(Rule.T3, late, span -> "the wash starts " + span + " after 24:00");
    }

    private static void checkStop(Order order, List<Window> windows, Stage stage, ViolationRecorder violations) {
        long start = stage.start();
        long miss = windows.stream()
                .mapToLong(window ->
                        Math.max(EpochSeconds.of(window.from()) - start, start - EpochSeconds.of(window.to())))
                .min()
                .orElse(0);
        String stop = "the stop for " + order.id();
        violations
                .forLimit("windows")
                .addIfPositive(Rule.T2, miss, span -> stop + " misses its nearest window by " + span);
        long early = stage.arrival() - start;
        violations.addIfPositive(Rule.T2, early, span -> stop + " starts " + span + " before the vehicle can be there");
    }

    private static void checkOpeningHours(OpeningDay day, Stage unloading, ViolationRecorder violations) {
        long late = unloading.arrival() - EpochSeconds.of(day.date(), day.lastArrival());
        violations
                .forLimit("lastArrival")
                .addIfPositive(Rule.T3, late, span -> "it arrives " + span + " after the last arrival");
        long early = Math.max(unloading.arrival(), EpochSeconds.of(day.date(), day.opens())) - unloading.start();
        violations.addIfPositive(Rule.T3, early, span -> "unloading starts " + span + " before arrival or opening");
    }

    private static void checkWait(long waited, long maxWait, ViolationRecorder violations) {
        violations.addIfPositive(
                Rule.T4,
                waited - maxWait,
                span -> "it waits " + Units.formatDuration(waited) + " with animals on board, " + span + " too long");
    }

    private static void checkRide(TimedTour timed, int stop, ViolationRecorder violations) {
        Order order = timed.tour().order(stop);
        long ride = timed.rideSeconds(stop);
        long excess = ride - timed.tour().index().maxRideSeconds(order);
        violations.addIfPositive(
                Rule.T4,
                excess,
                span -> order.id() + " rides " + Units.formatDuration(ride) + ", " + span + " too long");
    }
}
