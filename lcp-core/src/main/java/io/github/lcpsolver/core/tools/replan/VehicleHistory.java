package io.github.lcpsolver.core.tools.replan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedShift;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import io.github.lcpsolver.core.rules.check.Way;
import io.github.lcpsolver.core.tools.replan.Timeline.Kind;
import io.github.lcpsolver.core.tools.replan.Timeline.Step;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One vehicle's tours of an earlier plan, as its events leave them. */
final class VehicleHistory {
    /** By day and departure. */
    List<Tour> tours;

    /** The moment before which a delay keeps it from setting out, in {@link EpochSeconds}. */
    long delayedUntil = DueCurve.ALWAYS;

    private final ProblemIndex index;
    private final Vehicle vehicle;
    private final long now;
    private final List<Event> applied;

    /** The steps of the earlier plan, by their keys. */
    private final Map<List<Object>, Step> planned = new HashMap<>();

    /** Takes the vehicle's events that the tours show already. */
    VehicleHistory(ProblemIndex index, Vehicle vehicle, List<Tour> tours, List<Event> applied, long now) {
        this.index = index;
        this.vehicle = vehicle;
        this.tours = new ArrayList<>(tours);
        this.applied = new ArrayList<>(applied);
        this.now = now;
        timeline().steps.forEach(step -> planned.put(step.key(), step));
    }

    List<TimedTour> timed() {
        return TimedShift.ofVehicle(index, tours);
    }

    private Timeline timeline() {
        return new Timeline(timed());
    }

    /** Lets the stops of each tour that have been reported take each other's places, in the order of their reports. */
    void sortStops(List<Event> events) {
        Map<String, LocalDateTime> loaded = Stream.concat(applied.stream(), events.stream())
                .filter(event -> event.kind() == Event.Kind.LOADED)
                .collect(Collectors.toMap(event -> event.order().orElseThrow(), Event::moment, (one, other) -> one));
        tours.replaceAll(tour -> {
            Iterator<FarmStop> reported = tour.stops().stream()
                    .filter(stop -> loaded.containsKey(stop.order()))
                    .sorted(Comparator.comparing(stop -> requireNonNull(loaded.get(stop.order()))))
                    .iterator();
            return tour.toBuilder()
                    .stops(tour.stops().stream()
                            .map(stop -> loaded.containsKey(stop.order())
                                    ? reported.next().at(stop.start())
                                    : stop)
                            .toList())
                    .build();
        });
    }

    /** Postpones what the vehicle cannot make. */
    void retime(BookedTours others) {
        Timeline timeline = timeline();
        timeline.postponeWhatItMustMiss(others, now);
        tours = timeline.tours();
    }

    /** Applies an event, given the tours of the other vehicles. Events come in order. */
    void apply(Event event, BookedTours others) {
        rejectIfBrokenDown(event);
        Timeline timeline = timeline();
        ReportedTimes times = new ReportedTimes(timeline, applied, event, now);
        long moment = EpochSeconds.of(event.moment());
        switch (event.kind()) {
            case LOADED -> times.finish(stopOf(timeline, event));
            case UNLOADED -> times.finish(unloadingOf(timeline, times, event));
            case NOT_LOADED -> {
                Step stop = stopOf(timeline, event);
                times.reportOf(stop).ifPresent(other -> {
                    throw EventErrors.contradiction(event, other, "the order is on board");
                });
                times.arriveBy(stop);
            }
            default -> locateAndDelay(times, event);
        }
        settle(timeline, times, event, others);
        if (event.kind() == Event.Kind.NOT_LOADED) {
            Step stop = stopOf(timeline(), event);
            replace(stop.tour, TourCutter.withCallForNothing(stop.tour, stop.stop, moment));
        } else if (event.kind() == Event.Kind.BROKEN_DOWN) {
            breakDown(event, others);
        } else if (event.kind() == Event.Kind.DELAYED) {
            holdAfterWash(event, times);
        }
        retime(others);
        applied.add(event);
    }

    /** Keeps the timeline's times, unless a step that has been reported would have to be later. */
    private void settle(Timeline timeline, ReportedTimes times, Event event, BookedTours others) {
        long[] before = timeline.steps.stream().mapToLong(step -> step.start).toArray();
        timeline.postponeWhatItMustMiss(others, now);
        for (int i = 0; i < before.length; i++) {
            Optional<Event> report = times.reportOf(timeline.steps.get(i));
            if (report.isPresent() && timeline.steps.get(i).start > before[i]) {
                throw EventErrors.contradiction(event, report.get(), "the vehicle could not have been there by then");
            }
        }
        tours = timeline.tours();
    }

    private void rejectIfBrokenDown(Event event) {
        Optional<Event> last = applied.stream()
                .filter(known ->
                        known.kind() == Event.Kind.BROKEN_DOWN && known.moment().isBefore(event.moment()))
                .max(Comparator.comparing(Event::moment))
                .filter(known -> known.duration().stream()
                        .allMatch(span -> known.moment().plus(span).isAfter(event.moment())));
        if (last.isPresent() && event.kind() != Event.Kind.BROKEN_DOWN && event.kind() != Event.Kind.UNLOADED) {
            throw EventErrors.contradiction(
                    event,
                    last.get(),
                    "the vehicle is still broken down. Report that anew, with its minutes or its place");
        }
    }

    private Step stopOf(Timeline timeline, Event event) {
        String order = event.order().orElseThrow();
        Step stop = timeline.steps.stream()
                .filter(step -> step.kind == Kind.STOP
                        && step.tour.tour().order(step.stop).id().equals(order))
                .findFirst()
                .orElseThrow(() -> EventErrors.error(
                        event, "the plan has order " + order + " in no tour of " + vehicle.id() + "."));
        if (!isOfItsDay(stop, event)) {
            throw EventErrors.error(
                    event,
                    "the plan has order " + order + " on " + stop.tour.tour().date() + ".");
        }
        return stop;
    }

    private static boolean isOfItsDay(Step step, Event event) {
        LocalDate date = event.moment().toLocalDate();
        return step.tour.tour().date().equals(date)
                || Math.abs(EpochSeconds.of(event.moment()) - step.end()) < Units.DAY_SECONDS / 2;
    }

    private Step unloadingOf(Timeline timeline, ReportedTimes times, Event event) {
        Optional<TimedTour> tour = event.order().map(unused -> stopOf(timeline, event).tour);
        long moment = EpochSeconds.of(event.moment());
        return timeline.steps.stream()
                .filter(step -> step.kind == Kind.UNLOADING && step.stop > 0 && isOfItsDay(step, event))
                .filter(step -> tour.orElse(step.tour).equals(step.tour)
                        && times.reportOf(step).isEmpty())
                .min(Comparator.comparingLong(step -> Math.abs(step.end() - moment)))
                .orElseThrow(
                        () -> EventErrors.error(event, vehicle.id() + " has no such tour left to unload on that day."));
    }

    private void locateAndDelay(ReportedTimes times, Event event) {
        Optional<Step> next = times.next();
        Optional<Place> place = EventValidator.placeOf(index, event);
        if (place.isPresent() && next.filter(Step::hasWay).isPresent()) {
            times.locate(next.get(), place.get());
        }
        if (event.kind() == Event.Kind.DELAYED && next.isPresent()) {
            Step step = next.get();
            times.delay(
                    step,
                    planned.getOrDefault(step.key(), step),
                    event.duration().orElseThrow().toSeconds());
            delayedUntil = step.kind == Kind.DEPARTURE ? Math.max(delayedUntil, step.start) : delayedUntil;
        }
    }

    /** A delay after the day's last wash has begun is one of the drive home. */
    private void holdAfterWash(Event event, ReportedTimes times) {
        if (times.next().isEmpty()) {
            TimedTour last = VehicleState.on(timed(), event.moment().toLocalDate()).stream()
                    .reduce((first, second) -> second)
                    .orElseThrow(() -> EventErrors.error(event, vehicle.id() + " has no tour on that day."));
            long ready = last.tour().washEnd() + event.duration().orElseThrow().toSeconds();
            replace(
                    last,
                    last.tour().source().toBuilder()
                            .ready(EpochSeconds.at(ready))
                            .build());
        }
    }

    private void breakDown(Event event, BookedTours others) {
        long moment = EpochSeconds.of(event.moment());
        long back = event.duration().map(span -> moment + span.toSeconds()).orElse(DueCurve.NEVER);
        tours.removeIf(tour -> EpochSeconds.of(tour.depart()) >= moment && EpochSeconds.of(tour.depart()) < back);
        VehicleState state = VehicleState.of(vehicle, timed(), moment);
        Optional<TourUnderWay> onTheRoad = state.underWay()
                .filter(tour ->
                        tour.planned().isEmptyRun() || tour.timed().unloading().arrival() > moment);
        if (onTheRoad.isEmpty()) {
            breakDownAtRest(state, event, back, others);
            return;
        }
        TimedTour timed = onTheRoad.get().timed();
        List<Tour> before = List.copyOf(tours);
        if (event.duration().isPresent()) {
            Timeline timeline = timeline();
            ReportedTimes times = new ReportedTimes(timeline, applied, event, now);
            times.lose(times.next().orElseThrow(), back - moment);
            tours = timeline.tours();
        }
        if (event.duration().isEmpty() || needsRescue(onTheRoad.get(), moment, back - moment, others)) {
            tours = new ArrayList<>(before);
            endDayWith(timed, TourCutter.brokenDown(timed, standsFrom(timed, event)));
        }
    }

    /** A fresh position has been recorded as of the present. */
    private long standsFrom(TimedTour timed, Event event) {
        Optional<Place> place = EventValidator.placeOf(index, event);
        return timed.tour().source().waypoints().stream()
                .filter(waypoint -> place.equals(Optional.of(waypoint.place())))
                .mapToLong(waypoint -> Math.min(now, EpochSeconds.of(waypoint.leaves())))
                .reduce(EpochSeconds.of(event.moment()), Math::max);
    }

    /** Animals wait for a repair, unless that breaks a limit and takes longer than a drive from the abattoir. */
    private boolean needsRescue(TourUnderWay tour, long moment, long seconds, BookedTours others) {
        retime(others);
        ResolvedTour resolved = tour.timed().tour();
        return tour.carried() > 0
                && index.vehicles().size() > 1
                && seconds > Way.seconds(resolved, resolved.destination(), tour.place())
                && Commitment.of(index, VehicleState.of(vehicle, timed(), moment)).violations().stream()
                        .anyMatch(violation -> violation.date().equals(Optional.of(resolved.date()))
                                && violation
                                        .limit()
                                        .filter(Set.of("maxRideMinutes", "lastArrival")::contains)
                                        .isPresent());
    }

    /** At the abattoir a vehicle is unloaded all the same. One that has broken down before may be located anew. */
    private void breakDownAtRest(VehicleState state, Event event, long back, BookedTours others) {
        Optional<TimedTour> last = state.underWay()
                .map(TourUnderWay::timed)
                .or(() -> state.past().stream().reduce((first, second) -> second));
        if (last.isEmpty()) {
            return;
        }
        ResolvedTour tour = last.get().tour();
        Optional<Place> place = EventValidator.placeOf(index, event);
        boolean isOut = tour.ready() >= state.now()
                || !VehicleState.on(plannedTours(), tour.date()).stream()
                        .allMatch(other -> other.tour().depart() < state.now());
        if (tour.source().brokenDown()) {
            if (place.isPresent() && tour.source().isEmptyRun() && !isRescued(tour.source(), others)) {
                replace(last.get(), TourCutter.standingAt(last.get(), place.get(), state.now()));
            }
        } else if (isOut && back > EpochSeconds.of(tour.date(), LocalTime.MAX)) {
            endDayWith(last.get(), tour.source().toBuilder().brokenDown(true).build());
        } else if (isOut && back > tour.ready()) {
            replace(
                    last.get(),
                    tour.source().toBuilder().ready(EpochSeconds.at(back)).build());
        }
    }

    private List<TimedTour> plannedTours() {
        return planned.values().stream().map(step -> step.tour).toList();
    }

    private boolean isRescued(Tour broken, BookedTours others) {
        return others.tours().stream()
                .flatMap(tour -> tour.source().stops().stream())
                .anyMatch(stop -> EpochSeconds.of(stop.start()) < now
                        && broken.stranded().stream()
                                .anyMatch(left -> left.order().equals(stop.order())));
    }

    private void endDayWith(TimedTour old, Tour last) {
        replace(old, last);
        tours.removeIf(tour -> tour.date().equals(last.date()) && tour.depart().isAfter(last.depart()));
    }

    private void replace(TimedTour old, Tour tour) {
        tours.set(tours.indexOf(old.tour().source()), tour);
    }
}
