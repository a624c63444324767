package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Leg;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Trailer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.Function;

/** Drives one tour by the clock: its roads, and rules T2 to T4. */
final class TimeRules {
    private final Catalog catalog;
    private final Trip trip;
    private final Breaches breaches;
    private Place place;
    private long now;
    private long metres;
    private long driving;

    TimeRules(Catalog catalog, Trip trip, Place origin, Breaches breaches) {
        this.catalog = catalog;
        this.trip = trip;
        this.breaches = breaches;
        this.place = origin;
        this.now = Moments.of(trip.tour().depart());
    }

    TimedTrip check() {
        Abattoir abattoir = trip.abattoir();
        long waiting = visitFarms();
        driveTo(abattoir.place());
        long unloadStart = Moments.of(trip.tour().unloadStart());
        checkOpeningHours(unloadStart);
        if (!trip.orders().isEmpty()) {
            long waited = waiting + unloadStart - now;
            breaches.ifSeconds(
                    Rule.T4,
                    waited - catalog.problem().maxWait().toSeconds(),
                    span -> "it waits " + Units.span(waited) + " with animals on board, " + span + " too long");
        }
        long unloadEnd = unloadStart + abattoir.unloadTime().toSeconds() + trailerSeconds(Trailer::unloadTime);
        for (Order order : trip.orders()) {
            unloadEnd += handlingSeconds(order, Category::unloadTime);
        }
        checkRides(unloadEnd);
        long washStart = Moments.of(trip.tour().washStart());
        breaches.ifSeconds(
                Rule.T3, unloadEnd - washStart, span -> "the wash starts " + span + " before unloading ends");
        breaches.ifSeconds(
                Rule.T3,
                washStart - Moments.of(trip.tour().date(), LocalTime.MAX),
                span -> "the wash starts " + span + " after 24:00");
        long washEnd = washStart + abattoir.washTime().toSeconds();
        return new TimedTrip(
                trip,
                metres,
                driving,
                new TimedTrip.Span(unloadStart, unloadEnd),
                new TimedTrip.Span(washStart, washEnd));
    }

    /** Returns the time spent waiting with animals on board. */
    private long visitFarms() {
        long waiting = 0;
        for (int i = 0; i < trip.orders().size(); i++) {
            Order order = trip.orders().get(i);
            Farm farm = catalog.farm(order);
            boolean newVisit = i == 0 || !place.id().equals(farm.id());
            driveTo(farm.place());
            long start = startOfStop(i);
            breaches.about(order)
                    .ifSeconds(
                            Rule.T2,
                            now - start,
                            span -> "the stop for " + order.id() + " starts " + span
                                    + " before the vehicle can be there");
            waiting += i == 0 ? 0 : start - now;
            now = start + handlingSeconds(order, Category::loadTime);
            now += newVisit ? farm.stopTime().toSeconds() + trailerSeconds(Trailer::stopTime) : 0;
        }
        return waiting;
    }

    private void driveTo(Place next) {
        Optional<Leg> leg = catalog.problem().travel().leg(place, next);
        if (leg.isPresent()) {
            metres += leg.get().metres();
            driving += leg.get().seconds();
            now += leg.get().seconds();
        } else {
            breaches.add(Rule.T1, "there is no road from " + place.id() + " to " + next.id());
        }
        place = next;
    }

    private void checkOpeningHours(long unloadStart) {
        LocalDate date = trip.tour().date();
        Optional<OpeningDay> hours = trip.abattoir().days().stream()
                .filter(day -> day.date().equals(date))
                .findFirst();
        if (hours.isEmpty()) {
            breaches.add(Rule.T1, trip.abattoir().id() + " is closed");
            return;
        }
        breaches.ifSeconds(
                Rule.T3,
                now - Moments.of(date, hours.get().lastArrival()),
                span -> "it arrives " + span + " after the last arrival");
        long earliest = Math.max(now, Moments.of(date, hours.get().opens()));
        breaches.ifSeconds(
                Rule.T3, earliest - unloadStart, span -> "unloading starts " + span + " before arrival or opening");
    }

    private void checkRides(long unloadEnd) {
        for (int i = 0; i < trip.orders().size(); i++) {
            Order order = trip.orders().get(i);
            long ride = unloadEnd - startOfStop(i);
            breaches.about(order)
                    .ifSeconds(
                            Rule.T4,
                            ride - catalog.problem().maxRide().toSeconds(),
                            span -> order.id() + " rides " + Units.span(ride) + ", " + span + " too long");
        }
    }

    private long startOfStop(int index) {
        return Moments.of(trip.tour().stops().get(index).start());
    }

    private long handlingSeconds(Order order, Function<Category, Duration> perHead) {
        return order.animals().stream()
                .mapToLong(lot ->
                        lot.count() * perHead.apply(catalog.category(lot)).toSeconds())
                .sum();
    }

    private long trailerSeconds(Function<Trailer, Duration> extra) {
        return trip.vehicle().trailer().map(extra).orElse(Duration.ZERO).toSeconds();
    }
}
