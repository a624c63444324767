package io.github.lcpsolver.core.tools.replan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.Present;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedShift;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings an earlier plan up to the present, and gives the search what is left of it. */
public final class Replanner {
    /** The rules that a tour under way breaks the more, the more stops it makes. */
    private static final Set<Rule> GROWING = EnumSet.of(Rule.O2, Rule.L1, Rule.L5, Rule.T3, Rule.T4, Rule.T6, Rule.T8);

    private final ProblemIndex stated;
    private final Replanning from;
    private final List<String> warnings;
    private final Optional<LocalDateTime> moment;
    private final long now;
    private final CancelledOrders cancelled;

    /** By vehicle, in the order of the problem. */
    private final Map<String, VehicleHistory> histories = new LinkedHashMap<>();

    /** The tours whose vehicle or abattoir the problem has lost. */
    private final List<Tour> undrivable = new ArrayList<>();

    private Replanner(Problem problem, Replanning from, List<String> warnings) {
        this.from = from;
        this.warnings = warnings;
        stated = new ProblemIndex(problem);
        moment = from.now()
                .or(() -> Stream.concat(
                                from.earlier().now().stream(),
                                from.events().stream().map(Event::moment))
                        .max(Comparator.naturalOrder()));
        now = moment.map(EpochSeconds::of).orElse(DueCurve.ALWAYS);
        cancelled = new CancelledOrders(stated, from.earlier());
    }

    /**
     * Returns what is left to plan, and adds warnings about the earlier plan.
     *
     * @throws InvalidInputException if the plan is for another problem, an event is wrong, or a tour that has departed
     *     or is pinned cannot be kept
     */
    public static Remainder remainder(Problem problem, Replanning from, List<String> warnings) {
        return new Replanner(problem, from, warnings).remainder();
    }

    private Remainder remainder() {
        EarlierPlanValidator validator = new EarlierPlanValidator(stated, from.earlier(), now);
        validator.checkIds(cancelled.index);
        List<Event> events = moment.map(present -> EventValidator.newEvents(cancelled.index, from, present))
                .orElse(List.of());
        readTours();
        applyEvents(events);
        histories.values().forEach(history -> validator.checkLoadedOrders(history.tours));
        histories.forEach(this::removeCancelledStops);
        Plan plan = plan(events);
        List<TimedTour> timed = histories.values().stream()
                .flatMap(history -> history.timed().stream())
                .toList();
        Present present = new Present(stated, plan, timed, now);
        List<VehicleState> states = closeTours(present);
        validator.checkPins(plan.tours(), states);
        warnings.addAll(validator.warnings(plan));
        return new Remainder(present, plan, states, from);
    }

    private void readTours() {
        List<Tour> tours = from.earlier().tours().stream()
                .sorted(Comparator.comparing(Tour::date).thenComparing(Tour::depart))
                .toList();
        tours.stream()
                .filter(tour -> !cancelled.index.unknownIds(tour).isEmpty())
                .forEach(undrivable::add);
        for (Vehicle vehicle : stated.problem().vehicles()) {
            List<Tour> own = tours.stream()
                    .filter(tour -> tour.vehicle().equals(vehicle.id()) && !undrivable.contains(tour))
                    .toList();
            cancelled.guessFarms(own.stream()
                    .filter(tour -> EpochSeconds.of(tour.depart()) < now)
                    .toList());
            histories.put(
                    vehicle.id(),
                    new VehicleHistory(
                            cancelled.index,
                            vehicle,
                            own,
                            eventsOf(vehicle.id(), from.earlier().events()),
                            now));
        }
    }

    private static List<Event> eventsOf(String vehicle, List<Event> events) {
        return events.stream()
                .filter(event -> event.vehicle().equals(Optional.of(vehicle)))
                .toList();
    }

    private void applyEvents(List<Event> events) {
        histories.forEach((vehicle, history) -> history.sortStops(eventsOf(vehicle, events)));
        for (Event event : events) {
            event.vehicle()
                    .ifPresent(vehicle -> requireNonNull(histories.get(vehicle)).apply(event, othersThan(vehicle)));
        }
        histories.values().forEach(history -> history.tours.replaceAll(this::unpinnedIfLate));
        for (Tour tour : from.earlier().tours()) {
            VehicleHistory history = histories.get(tour.vehicle());
            if (isPinnedAhead(tour)
                    && history != null
                    && history.tours.stream().noneMatch(kept -> kept.stops().equals(tour.stops()))) {
                warnings.add("The pinned tour of " + tour.vehicle() + " at " + tour.depart()
                        + " cannot keep its times after the events, and is no longer pinned.");
            }
        }
    }

    private boolean isPinnedAhead(Tour tour) {
        return tour.pinned() && EpochSeconds.of(tour.depart()) >= now;
    }

    private Tour unpinnedIfLate(Tour tour) {
        boolean isLate = isPinnedAhead(tour)
                && from.earlier().tours().stream()
                        .noneMatch(told -> told.stops().equals(tour.stops()));
        return isLate ? tour.toBuilder().pinned(false).build() : tour;
    }

    private BookedTours othersThan(String vehicle) {
        return new BookedTours(histories.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(vehicle))
                .flatMap(entry -> entry.getValue().tours.stream())
                .map(cancelled.index::resolve)
                .filter(tour -> tour.depart() < now)
                .toList());
    }

    private void removeCancelledStops(String id, VehicleHistory history) {

        VehicleState.of(requireNonNull(stated.vehicles().get(id)), history.timed(), now)
                .underWay()
                .filter(tour -> tour.planned().stops().stream().anyMatch(cancelled::has))
                .ifPresent(tour -> {
                    history.tours.set(history.tours.indexOf(tour.planned()), cancelled.removeFrom(tour, warnings));
                    history.retime(othersThan(id));
                    history.tours.replaceAll(this::unpinnedIfLate);
                });
    }

    private Plan plan(List<Event> events) {
        Map<String, LocalDateTime> delays = new TreeMap<>(from.earlier().delayedUntil());
        histories.forEach((vehicle, history) -> {
            if (history.delayedUntil > now) {
                delays.merge(vehicle, EpochSeconds.at(history.delayedUntil), (old, later) -> later);
            }
        });
        delays.values().removeIf(until -> EpochSeconds.of(until) <= now);
        return from.earlier().toBuilder()
                .tours(histories.values().stream()
                        .flatMap(history -> history.tours.stream())
                        .toList())
                .addAllTours(undrivable)
                .now(moment)
                .events(Stream.concat(from.earlier().events().stream(), events.stream())
                        .sorted(Comparator.comparing(Event::moment))
                        .toList())
                .delayedUntil(delays)
                .build();
    }

    /** Returns the states with the tours closed that the search cannot better, each in its turn at the docks. */
    private List<VehicleState> closeTours(Present present) {
        List<VehicleState> states = new ArrayList<>(
                present.commitments.stream().map(this::closedIfSettled).toList());
        List<ResolvedTour> booked = new ArrayList<>();
        for (VehicleState state : states) {
            state.past().stream()
                    .map(TimedTour::tour)
                    .filter(tour -> tour.washStart() < now)
                    .forEach(booked::add);
            state.ahead().stream()
                    .map(TimedTour::tour)
                    .filter(tour -> tour.source().pinned())
                    .forEach(booked::add);
        }
        List<Integer> queue = IntStream.range(0, states.size())
                .filter(i -> !states.get(i).past().isEmpty()
                        && lastPast(states.get(i)).tour().washStart() >= now)
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> lastPast(states.get(i)).unloading().start()))
                .toList();
        for (int i : queue) {
            VehicleState state = states.get(i);
            List<Tour> past = new ArrayList<>(
                    state.past().stream().map(tour -> tour.tour().source()).toList());
            past.set(
                    past.size() - 1,
                    new BookedTours(booked).queued(lastPast(state).tour(), now));
            booked.add(stated.resolve(past.get(past.size() - 1)));
            states.set(
                    i,
                    new VehicleState(
                            state.vehicle(),
                            now,
                            TimedShift.ofVehicle(stated, past),
                            state.underWay(),
                            state.ahead(),
                            state.breaks()));
        }
        return states;
    }

    private static TimedTour lastPast(VehicleState state) {
        return state.past().get(state.past().size() - 1);
    }

    /**
     * A tour goes straight to the abattoir if both that and its plan break a limit. A pinned one stays as planned,
     * unless that breaks more. So does one that waits at the gate after the last arrival.
     */
    private VehicleState closedIfSettled(Commitment least) {
        VehicleState state = least.state();
        if (state.underWay().filter(tour -> !tour.planned().isEmptyRun()).isEmpty()) {
            return state;
        }
        TourUnderWay tour = state.underWay().get();
        List<Tour> tours = state.pastTours();
        Set<List<Object>> past = growingKeys(Commitment.check(stated, state, tours), tour, false);
        tours.add(tour.planned());
        Set<List<Object>> asPlanned = growingKeys(Commitment.check(stated, state, tours), tour, true);
        Set<List<Object>> straight = growingKeys(least, tour, true);
        straight.removeAll(past);
        asPlanned.removeAll(past);
        if (tour.carried() > 0 && least.hasRoad() && !Collections.disjoint(straight, asPlanned)) {
            return state.closedAs(least.straight().orElseThrow());
        }
        boolean isShutOut = tour.carried() == tour.planned().stops().size()
                && ProblemIndex.openingDay(
                                tour.timed().tour().abattoir(), tour.planned().date())
                        .filter(day -> EpochSeconds.of(day.date(), day.lastArrival()) < tour.leaves())
                        .isPresent();
        return isShutOut || (tour.planned().pinned() && asPlanned.isEmpty()) ? state.closedAs(tour.timed()) : state;
    }

    /** The limits of a whole day or week bind a tour even if the tours before it have broken them. */
    private static Set<List<Object>> growingKeys(Commitment checked, TourUnderWay tour, boolean withDay) {
        return checked.violations().stream()
                .filter(violation -> GROWING.contains(violation.rule())
                        && violation
                                .date()
                                .orElse(tour.planned().date())
                                .equals(tour.planned().date())
                        && (withDay || (violation.rule() != Rule.T6 && violation.rule() != Rule.T8)))
                .map(Commitment::key)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
