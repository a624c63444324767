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

/** Drives one tour by the clock: its roads, and rules T2 to T4. */
final class TimeRules {
    private final ProblemIndex catalog;
    private final ResolvedTour trip;
    private final ViolationRecorder violations;
    private final Place origin;
    private Place place;
    private long now;
    private long metres;
    private final List<TourTimeSummary.Stage> stages = new ArrayList<>();

    TimeRules(ProblemIndex catalog, ResolvedTour trip, Place origin, ViolationRecorder violations) {
        this.catalog = catalog;
        this.trip = trip;
        this.violations = violations;
        this.origin = origin;
        this.place = origin;
        this.now = EpochSeconds.of(trip.tour().depart());
    }

    TourTimeSummary check() {
        Abattoir abattoir = trip.abattoir();
        long waiting = visitFarms();
        long unloadStart = EpochSeconds.of(trip.tour().unloadStart());
        driveTo(abattoir.place(), unloadStart);
        checkOpeningHours(unloadStart);
        if (!trip.orders().isEmpty()) {
            long waited = waiting + unloadStart - now;
            violations
                    .of("maxWaitMinutes")
                    .ifSeconds(
                            Rule.T4,
                            waited - catalog.problem().maxWait().toSeconds(),
                            span -> "it waits " + Units.span(waited) + " with animals on board, " + span + " too long");
        }
        long unloadEnd = unloadStart + catalog.unloadSeconds(trip);
        checkRides(unloadEnd);
        long washStart = EpochSeconds.of(trip.tour().washStart());
        violations.ifSeconds(
                Rule.T3, unloadEnd - washStart, span -> "the wash starts " + span + " before unloading ends");
        violations.ifSeconds(
                Rule.T3,
                washStart - EpochSeconds.of(trip.tour().date(), LocalTime.MAX),
                span -> "the wash starts " + span + " after 24:00");
        long washEnd = washStart + abattoir.washTime().toSeconds();
        stages.add(new TourTimeSummary.Stage(0, 0, washStart - unloadEnd));
        return new TourTimeSummary(
                trip,
                origin,
                metres,
                stages,
                new TourTimeSummary.Span(unloadStart, unloadEnd),
                new TourTimeSummary.Span(washStart, washEnd));
    }

    /** Returns the time spent waiting with animals on board. */
    private long visitFarms() {
        long waiting = 0;
        for (int i = 0; i < trip.orders().size(); i++) {
            Order order = trip.orders().get(i);
            long start = trip.startOfStop(i);
            driveTo(catalog.farm(order).place(), start);
            checkWindows(order, start);
            violations
                    .about(order)
                    .ifSeconds(
                            Rule.T2,
                            now - start,
                            span -> "the stop for " + order.id() + " starts " + span
                                    + " before the vehicle can be there");
            waiting += i == 0 ? 0 : start - now;
            now = start + catalog.stopSeconds(trip, i);
        }
        return waiting;
    }

    private void checkWindows(Order order, long start) {
        long miss = order.windows().stream()
                .mapToLong(window ->
                        Math.max(EpochSeconds.of(window.from()) - start, start - EpochSeconds.of(window.to())))
                .min()
                .orElse(0);
        violations
                .about(order)
                .of("windows")
                .ifSeconds(
                        Rule.T2, miss, span -> "the stop for " + order.id() + " misses its nearest window by " + span);
    }

    private void driveTo(Place next, long nextWork) {
        Optional<Leg> leg = catalog.problem().travel().leg(place, next);
        if (leg.isPresent()) {
            metres += leg.get().metres();

            now += leg.get().seconds();
        } else {
            violations.add(Rule.T1, "there is no road from " + place.id() + " to " + next.id());
        }
        stages.add(new TourTimeSummary.Stage(
                leg.map(Leg::metres).orElse(0), leg.map(Leg::seconds).orElse(0), nextWork - now));
        place = next;
    }

    private void checkOpeningHours(long unloadStart) {
        LocalDate date = trip.tour().date();
        Optional<OpeningDay> hours = trip.abattoir().days().stream()
                .filter(day -> day.date().equals(date))
                .findFirst();
        if (hours.isEmpty()) {
            violations.add(Rule.T1, trip.abattoir().id() + " is closed");
            return;
        }
        violations
                .of("lastArrival")
                .ifSeconds(
                        Rule.T3,
                        now - EpochSeconds.of(date, hours.get().lastArrival()),
                        span -> "it arrives " + span + " after the last arrival");
        long earliest = Math.max(now, EpochSeconds.of(date, hours.get().opens()));
        violations.ifSeconds(
                Rule.T3, earliest - unloadStart, span -> "unloading starts " + span + " before arrival or opening");
    }

    private void checkRides(long unloadEnd) {
        for (int i = 0; i < trip.orders().size(); i++) {
            Order order = trip.orders().get(i);
            long ride = unloadEnd - trip.startOfStop(i);
            violations
                    .about(order)
                    .of("maxRideMinutes")
                    .ifSeconds(
                            Rule.T4,
                            ride - catalog.maxRideSeconds(order),
                            span -> order.id() + " rides " + Units.span(ride) + ", " + span + " too long");
        }
    }
}
