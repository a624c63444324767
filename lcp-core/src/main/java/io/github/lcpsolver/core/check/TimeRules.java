package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Leg;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A tour's roads and times: part of rule T1, and rules T2 to T4. */
final class TimeRules {
    private final ProblemIndex index;
    private final ResolvedTour tour;
    private final ViolationRecorder violations;
    private final Place origin;
    private Place place;
    private long now;
    private long metres;
    private final List<TimedTour.Stage> stages = new ArrayList<>();

    TimeRules(ProblemIndex index, ResolvedTour tour, Place origin, ViolationRecorder violations) {
        this.index = index;
        this.tour = tour;
        this.violations = violations;
        this.origin = origin;
        this.place = origin;
        this.now = EpochSeconds.of(tour.source().depart());
    }

    TimedTour check() {
        Abattoir abattoir = tour.abattoir();
        long waiting = visitFarms();
        long unloadStart = EpochSeconds.of(tour.source().unloadStart());
        driveTo(abattoir.place(), unloadStart);
        checkOpeningHours(unloadStart);
        if (!tour.orders().isEmpty()) {
            long waited = waiting + unloadStart - now;
            violations
                    .forLimit("maxWaitMinutes")
                    .addIfPositive(
                            Rule.T4,
                            waited - index.problem().maxWait().toSeconds(),
                            span -> "it waits " + Units.span(waited) + " with animals on board, " + span + " too long");
        }
        long unloadEnd = unloadStart + index.unloadSeconds(tour);
        checkRides(unloadEnd);
        long washStart = EpochSeconds.of(tour.source().washStart());
        violations.addIfPositive(
                Rule.T3, unloadEnd - washStart, span -> "the wash starts " + span + " before unloading ends");
        violations.addIfPositive(
                Rule.T3,
                washStart - EpochSeconds.of(tour.source().date(), LocalTime.MAX),
                span -> "the wash starts " + span + " after 24:00");
        long washEnd = washStart + abattoir.washTime().toSeconds();
        stages.add(new TimedTour.Stage(0, 0, washStart - unloadEnd));
        return new TimedTour(
                tour,
                origin,
                metres,
                stages,
                new TimedTour.Span(unloadStart, unloadEnd),
                new TimedTour.Span(washStart, washEnd));
    }

    /** Returns the time spent waiting with animals on board. */
    private long visitFarms() {
        long waiting = 0;
        for (int i = 0; i < tour.orders().size(); i++) {
            Order order = tour.orders().get(i);
            long start = tour.startOfStop(i);
            driveTo(index.farm(order).place(), start);
            checkWindows(order, start);
            violations
                    .about(order)
                    .addIfPositive(
                            Rule.T2,
                            now - start,
                            span -> "the stop for " + order.id() + " starts " + span
                                    + " before the vehicle can be there");
            waiting += i == 0 ? 0 : start - now;
            now = start + index.stopSeconds(tour, i);
        }
        return waiting;
    }

    private void checkWindows(Order order, long start) {
        long missSeconds = order.windows().stream()
                .mapToLong(window ->
                        Math.max(EpochSeconds.of(window.from()) - start, start - EpochSeconds.of(window.to())))
                .min()
                .orElse(0);
        violations
                .about(order)
                .forLimit("windows")
                .addIfPositive(
                        Rule.T2,
                        missSeconds,
                        span -> "the stop for " + order.id() + " misses its nearest window by " + span);
    }

    private void driveTo(Place next, long nextStart) {
        Optional<Leg> leg = index.problem().travel().leg(place, next);
        if (leg.isPresent()) {
            metres += leg.get().metres();

            now += leg.get().seconds();
        } else {
            violations.add(Rule.T1, "there is no road from " + place.id() + " to " + next.id());
        }
        stages.add(new TimedTour.Stage(
                leg.map(Leg::metres).orElse(0), leg.map(Leg::seconds).orElse(0), nextStart - now));
        place = next;
    }

    private void checkOpeningHours(long unloadStart) {
        LocalDate date = tour.source().date();
        Optional<OpeningDay> hours = tour.abattoir().days().stream()
                .filter(day -> day.date().equals(date))
                .findFirst();
        if (hours.isEmpty()) {
            violations.add(Rule.T1, tour.abattoir().id() + " is closed");
            return;
        }
        violations
                .forLimit("lastArrival")
                .addIfPositive(
                        Rule.T3,
                        now - EpochSeconds.of(date, hours.get().lastArrival()),
                        span -> "it arrives " + span + " after the last arrival");
        long earliest = Math.max(now, EpochSeconds.of(date, hours.get().opens()));
        violations.addIfPositive(
                Rule.T3, earliest - unloadStart, span -> "unloading starts " + span + " before arrival or opening");
    }

    private void checkRides(long unloadEnd) {
        for (int i = 0; i < tour.orders().size(); i++) {
            Order order = tour.orders().get(i);
            long ride = unloadEnd - tour.startOfStop(i);
            violations
                    .about(order)
                    .forLimit("maxRideMinutes")
                    .addIfPositive(
                            Rule.T4,
                            ride - index.maxRideSeconds(order),
                            span -> order.id() + " rides " + Units.span(ride) + ", " + span + " too long");
        }
    }
}
