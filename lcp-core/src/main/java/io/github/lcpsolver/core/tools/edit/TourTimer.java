package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Seconds;
import io.github.lcpsolver.core.evaluator.model.ShiftBounds;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.TemporalNetwork;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvents;
import io.github.lcpsolver.core.evaluator.timing.TourTimetable;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import io.github.lcpsolver.core.rules.check.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds times for one tour while all others keep theirs, by the complete search on its shift's {@link ShiftEvents}. */
final class TourTimer {
    /** The seconds by which a stop may start before its told time, tried in this order. */
    private static final int[] ADVANCES = {0, 300, 900, 1_800, 3_600, 7_200};

    private static final int MAX_DECISIONS = 500;

    private final CompiledProblem compiled;
    private final Instance instance;
    private final EditablePlan plan;
    private final TourSketch sketch;

    /** The vehicle's other tours: of all days, and those of this one that have yet to depart. */
    private final List<TimedTour> ofVehicle;

    private final List<TimedTour> ofDay;

    /** The tour's position among the latter. */
    private final int turn;

    /** The tour under way that it goes on with. If there is none, it follows what the vehicle has done. */
    private final Optional<TourUnderWay> resumed;

    private final Commitment done;

    TourTimer(EditablePlan plan, TourSketch sketch) {
        this.plan = plan;
        this.sketch = sketch;
        compiled = plan.compiled;
        instance = compiled.instance;
        ofVehicle = plan.toursOf(sketch.vehicle()).stream()
                .filter(tour -> !sketch.replaces(tour))
                .toList();
        ofDay = ofVehicle.stream()
                .filter(tour -> tour.tour().date().equals(sketch.date())
                        && !plan.hasDeparted(tour.tour().source()))
                .toList();
        resumed = sketch.replaced().flatMap(plan::underWay);
        turn = resumed.isPresent() ? 0 : sketch.turn() - plan.departed(sketch.vehicle(), sketch.date());
        VehicleState state = plan.stateOf(sketch.vehicle());
        done = Commitment.of(
                plan.evaluator.index,
                state.underWay().map(tour -> state.closedAs(tour.timed())).orElse(state));
    }

    /** Returns whether any times keep all rules on time, the docks apart. */
    boolean isPossible() {
        return search(ofDay.size(), UnloadingWindow.ANY, Units.DAY_SECONDS, false)
                .isPresent();
    }

    /** Returns the tour, without pens, at valid times that end its unloading in a window and are near the told ones. */
    Optional<Tour> within(UnloadingWindow window) {
        return nearest(ofDay.size(), window, true);
    }

    /**
     * Returns the tour at times that need not be valid: valid but for the docks, or but for the later tours too, or
     * else without waits.
     */
    Tour atAnyTimes() {
        return nearest(ofDay.size(), UnloadingWindow.ANY, false)
                .or(() -> nearest(turn, UnloadingWindow.ANY, false))
                .orElseGet(this::withoutWaits);
    }

    private Optional<Tour> nearest(int others, UnloadingWindow window, boolean withDocks) {
        Optional<Tour> earliest = search(others, window, Units.DAY_SECONDS, withDocks);
        Optional<Tour> nearer = Optional.empty();
        for (int i = 0;
                i < ADVANCES.length
                        && earliest.isPresent()
                        && nearer.isEmpty()
                        && !sketch.told().isEmpty();
                i++) {
            nearer = search(others, window, ADVANCES[i], withDocks);
        }
        return nearer.or(() -> earliest);
    }

    /** Searches beside the first so many other tours of the day. */
    private Optional<Tour> search(int others, UnloadingWindow window, int advance, boolean withDocks) {
        Shift shift = shiftWith(others);
        if (shift == null) {
            return Optional.empty();
        }
        TemporalNetwork network = new TemporalNetwork();
        ShiftEvents events = new ShiftEvents(instance, shift, network);
        if (!network.isConsistent()) {
            return Optional.empty();
        }
        fixOtherTours(network, events, others);
        sketch.anchor()
                .ifPresent(stop -> network.require(
                        network.origin,
                        events.stop(turn, sketch.orders().indexOf(stop.order())),
                        EpochSeconds.of(stop.start()) - advance));
        network.require(network.origin, events.unloading(turn), window.first() - events.unloadSeconds(turn));
        network.require(events.unloading(turn), network.origin, events.unloadSeconds(turn) - window.last());
        List<Conflict.Source> rules = withDocks ? withDocks(network, events) : List.of(events);
        if (new DisjunctiveSearch(network, rules).run(decisions -> decisions < MAX_DECISIONS) != Outcome.FOUND) {
            return Optional.empty();
        }
        TourTimetable times = events.timetable()[turn];
        return Optional.of(whole(sketch.startingAt(times::stopStart)
                .depart(sketch.at(times.departure()))
                .unloadStart(sketch.at(times.unloadStart()))
                .washStart(sketch.at(times.washStart()))));
    }

    private Tour whole(Tour.Builder sketched) {
        Tour tour = compiled.withTransfers(sketched.build());
        return resumed.map(underWay -> underWay.join(tour)).orElse(tour);
    }

    /** Returns null if the vehicle does not run on that day, or an abattoir is closed. */
    private @Nullable Shift shiftWith(int others) {
        int number = compiled.shift(sketch.vehicle(), sketch.date());
        if (number < 0) {
            return null;
        }
        Shift shift = new Shift(instance, number, others + 1);
        if (resumed.isEmpty()) {
            shift.bounds = new ShiftBounds(instance, shift.vehicle, shift.day, done, new int[0]);
        }
        for (TimedTour other : ofDay.subList(0, others)) {
            Tour tour = other.tour().source();
            shift.insert(
                    shift.tours,
                    compiled.route(TourSketch.ordersOf(tour)),
                    compiled.abattoir(tour.abattoir()).firstPeriod[shift.day]);
        }
        shift.insert(
                turn, compiled.route(sketch.orders()), compiled.abattoir(sketch.abattoir()).firstPeriod[shift.day]);
        return Arrays.stream(shift.earliestPeriod).allMatch(period -> period >= 0) ? shift : null;
    }

    /** A tour that now sets out from another place keeps all its times but its departure. */
    private void fixOtherTours(TemporalNetwork network, ShiftEvents events, int others) {
        for (int i = 0; i < others; i++) {
            TimedTour other = ofDay.get(i);
            int at = i < turn ? i : i + 1;
            if (other.stages().get(0).from().equals(instance.travel.place(events.shift.origin(at)))) {
                fix(network, events.departure(at), other.tour().depart());
            }
            for (int stop = 0; stop <= other.tour().size(); stop++) {
                fix(network, events.stop(at, stop), other.stages().get(stop).start());
            }
            fix(network, events.wash(at), other.tour().washStart());
        }
        int rest = events.shift.vehicle.restSeconds;
        for (TimedTour other : ofVehicle) {
            if (other.tour().date().isBefore(sketch.date()) && turn == sketch.turn() && resumed.isEmpty()) {
                network.require(network.origin, events.departure(0), other.end() + rest);
            } else if (other.tour().date().isAfter(sketch.date())) {
                network.require(
                        events.end(), network.origin, rest - other.tour().depart());
            }
        }
    }

    private static void fix(TemporalNetwork network, Event event, long time) {
        network.require(network.origin, event, time);
        network.require(event, network.origin, -time);
    }

    private List<Conflict.Source> withDocks(TemporalNetwork network, ShiftEvents events) {
        List<BookedDocks.Span> unloadings = new ArrayList<>();
        List<BookedDocks.Span> washes = new ArrayList<>();
        for (TimedTour other : plan.timed) {
            if (other.tour().abattoir().id().equals(sketch.abattoir()) && !sketch.replaces(other)) {
                unloadings.add(new BookedDocks.Span(
                        other.unloading().start(), other.unloading().end()));
                washes.add(new BookedDocks.Span(
                        other.tour().washStart(), other.tour().washEnd()));
            }
        }
        Abattoir abattoir = compiled.abattoir(sketch.abattoir()).source;
        return List.of(
                events,
                new BookedDocks(
                        abattoir.ramps().orElse(Integer.MAX_VALUE),
                        unloadings,
                        network.origin,
                        events.unloading(turn),
                        events.unloadSeconds(turn)),
                new BookedDocks(
                        abattoir.washBays().orElse(Integer.MAX_VALUE),
                        washes,
                        network.origin,
                        events.wash(turn),
                        events.washSeconds(turn)));
    }

    private Tour withoutWaits() {
        int day = compiled.day(sketch.date());
        List<TimedTour.Stage> stages = untimed().stages();
        long[] starts = new long[stages.size() + 1];
        for (int i = 0; i < stages.size(); i++) {
            starts[i] += stages.get(i).leg().seconds();
            starts[i + 1] = starts[i] + stages.get(i).end() - stages.get(i).start();
        }
        long ready = (turn == 0
                        ? Math.max(
                                instance.midnight(day) + instance.firstDeparture[day],
                                done.state().freeAt())
                        : ofDay.get(turn - 1).tour().washEnd())
                - instance.midnight(day);
        long departure = resumed.isPresent()
                ? departureAsIf(resumed.get(), starts)
                : Math.max(
                        ready,
                        sketch.anchor()
                                .map(stop -> Seconds.since(sketch.date(), stop.start())
                                        - starts[sketch.orders().indexOf(stop.order())])
                                .orElse(ready));
        return whole(sketch.startingAt(stop -> departure + starts[stop])
                .depart(sketch.at(departure))
                .unloadStart(sketch.at(departure + starts[stages.size() - 1]))
                .washStart(sketch.at(departure + starts[stages.size()])));
    }

    /** Returns the departure from which a tour without waits is at its first open stop as soon as this one can be. */
    private long departureAsIf(TourUnderWay tour, long[] starts) {
        TimedTour untimed = untimed();
        long drive = Way.seconds(
                untimed.tour(),
                tour.place(),
                untimed.stages().get(tour.carried()).to());
        return tour.leaves() + drive - Seconds.midnight(sketch.date()) - starts[tour.carried()];
    }

    /** Returns the tour with its legs and the lengths of its work, at times that mean nothing. */
    TimedTour untimed() {
        List<TimedTour> others = VehicleState.on(ofVehicle, sketch.date());
        Place origin = sketch.turn() == 0
                ? instance.problem.homeOf(compiled.vehicle(sketch.vehicle()).source)
                : others.get(sketch.turn() - 1).tour().destination();
        return TimedTour.of(plan.evaluator.index.resolve(whole(sketch.startingAt(stop -> 0))), origin);
    }
}
