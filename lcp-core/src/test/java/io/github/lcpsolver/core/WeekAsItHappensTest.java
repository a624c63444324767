package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.simulation.TourOutcome;
import io.github.lcpsolver.core.rules.check.StockRules;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays weeks with random events and a replan after each, and holds every plan to what can be driven. */
class WeekAsItHappensTest {
    private static final int EVENTS = 6;

    @Property(tries = 60, seed = "1")
    void whateverHappensThePlanRecordsWhatWasDriven(@ForAll long seed, @ForAll Algorithm algorithm) {
        play(RandomProblems.of(seed), algorithm, new Random(seed));
    }

    /** A straight way without a road; an unloading that slips past midnight; one vehicle that breaks down twice. */
    @ParameterizedTest
    @ValueSource(longs = {178, 598, 618})
    void soItDoesInRareCases(long seed) {
        play(RandomProblems.of(seed), Algorithm.HYBRID, new Random(seed));
    }

    @Property(tries = 4, seed = "1")
    void soItDoesInAWeekUnderTheDefaultRules(@ForAll long seed) {
        play(SimulatedWeek.builder().orders(30).seed(seed).build(), Algorithm.HYBRID, new Random(seed));
    }

    static void play(Problem week, Algorithm algorithm, Random random) {
        Solver solver =
                TabuSearchSolver.builder().algorithm(algorithm).threads(1).build();
        Problem problem = week;
        Result result = solver.solve(problem, Stop.afterIterations(150));
        if (!isDrivable(result.violations())) {
            return;
        }
        for (int i = 0; i < EVENTS; i++) {
            Plan before = result.plan();
            Optional<Happening> next = Happening.draw(problem, before, random);
            if (next.isEmpty()) {
                return;
            }
            problem = next.get().problem();
            Replanning from = Replanning.builder(before)
                    .now(next.get().now())
                    .events(next.get().events())
                    .build();
            result = solver.replan(problem, from, Stop.afterIterations(100));

            assertThat(result.verdict()).isEqualTo(PlanChecker.check(problem, result.plan()));
            assertThatThePastStays(before, result.plan(), next.get());
            if (result.violations().stream().noneMatch(violation -> violation.rule() == Rule.L1)) {
                // A tour that is too full has no pens.
                assertThatEachAnimalIsInOnePlace(problem, result.plan());
            }
            assertThat(result.verdict().metres()).isEqualTo(drive(problem, result.plan()));
            assertThat(result.violations())
                    .filteredOn(violation ->
                            Set.of(Rule.T2, Rule.L2, Rule.L3, Rule.L4).contains(violation.rule())
                                    && !violation.limit().equals(Optional.of("windows")))
                    .isEmpty();
            if (!isDrivable(result.violations())) {
                return;
            }
        }
    }

    private static boolean isDrivable(List<Violation> violations) {
        return violations.stream()
                .allMatch(violation -> violation.rule() == Rule.O1 || StockRules.RULES.contains(violation.rule()));
    }

    /** One thing that happens, at a moment after the plan's own. */
    record Happening(Problem problem, LocalDateTime now, List<Event> events) {
        static Optional<Happening> draw(Problem problem, Plan plan, Random random) {
            LocalDateTime since = plan.now().orElse(LocalDateTime.MIN);
            List<TourOutcome> ahead = LairageSimulator.simulate(problem, plan).tours().stream()
                    .filter(tour -> !tour.planned().stops().isEmpty()
                            && !tour.planned().brokenDown()
                            && tour.planned().unloadStart().isAfter(since))
                    .filter(tour -> isRunning(plan, tour.planned().vehicle(), since))
                    .sorted(Comparator.comparing(tour -> tour.planned().depart()))
                    .toList();
            if (ahead.isEmpty()) {
                return Optional.empty();
            }
            TourOutcome outcome = ahead.get(random.nextInt(Math.min(3, ahead.size())));
            Tour tour = outcome.planned();
            LocalDateTime from = Collections.max(List.of(since, tour.depart()));
            LocalDateTime now = from.plusSeconds(1
                    + random.nextInt(
                            1 + (int) Duration.between(from, tour.unloadStart()).toSeconds()));
            return Optional.of(draw(problem, outcome, now, random));
        }

        private static boolean isRunning(Plan plan, String vehicle, LocalDateTime now) {
            return plan.events().stream()
                    .noneMatch(event -> event.kind() == Event.Kind.BROKEN_DOWN
                            && event.vehicle().orElseThrow().equals(vehicle)
                            && event.moment()
                                    .plus(event.duration().orElse(Duration.ofDays(99)))
                                    .isAfter(now));
        }

        private static Happening draw(Problem problem, TourOutcome outcome, LocalDateTime now, Random random) {
            Tour tour = outcome.planned();
            Function<Event.Kind, Event.Builder> event =
                    kind -> Event.builder(now, kind).vehicle(tour.vehicle());
            Function<Event.Builder, Happening> reported = built -> new Happening(problem, now, List.of(built.build()));
            Duration minutes = Duration.ofMinutes(random.nextInt(200));
            FarmStop last = tour.stops().get(tour.stops().size() - 1);
            Optional<FarmStop> open = Optional.of(last)
                    .filter(stop ->
                            !stop.start().isBefore(now) && stop.transfer().isEmpty());
            LocalDateTime late = outcome.unloadEnd().plusSeconds(1 + random.nextInt(1_800));
            return switch (random.nextInt(7)) {
                case 0 -> reported.apply(event.apply(Event.Kind.DELAYED).duration(minutes));
                case 1 -> reported.apply(event.apply(Event.Kind.BROKEN_DOWN));
                case 2 -> reported.apply(event.apply(Event.Kind.BROKEN_DOWN).duration(minutes));
                case 3 ->
                    new Happening(
                            problem,
                            late,
                            List.of(Event.builder(late, Event.Kind.UNLOADED)
                                    .vehicle(tour.vehicle())
                                    .order(last.order())
                                    .build()));
                case 4 ->
                    new Happening(
                            open.map(stop -> without(problem, stop.order())).orElse(problem), now, List.of());
                case 5 -> new Happening(withTwin(problem, last.order(), random), now, List.of());
                default -> new Happening(problem, now, List.of());
            };
        }

        private static Problem without(Problem problem, String order) {
            return problem.toBuilder()
                    .orders(problem.orders().stream()
                            .filter(other -> !other.id().equals(order))
                            .toList())
                    .build();
        }

        private static Problem withTwin(Problem problem, String order, Random random) {
            Order first = problem.orders().stream()
                    .filter(other -> other.id().equals(order))
                    .findFirst()
                    .orElseThrow();
            Lot one = Lot.of(first.animals().get(0).category(), 1);
            String farm =
                    problem.farms().get(random.nextInt(problem.farms().size())).id();
            return problem.toBuilder()
                    .addOrder(Order.builder("new" + random.nextLong(), farm)
                            .addLot(one)
                            .build())
                    .build();
        }
    }

    /** A report of a late unloading moves that, and with it the vehicle's later tours. */
    private static void assertThatThePastStays(Plan before, Plan after, Happening happening) {
        boolean isLate = happening.events().stream().anyMatch(event -> event.kind() == Event.Kind.UNLOADED);
        LocalDateTime until = isLate ? before.now().orElse(LocalDateTime.MIN) : happening.now();
        assertThat(begunStops(after, until)).isEqualTo(begunStops(before, until));
        assertThat(departures(after, until)).isEqualTo(departures(before, until));
        assertThat(after.events()).containsAll(before.events()).containsAll(happening.events());
    }

    private static Set<List<Object>> begunStops(Plan plan, LocalDateTime until) {
        return plan.tours().stream()
                .flatMap(tour -> Stream.concat(tour.stops().stream(), tour.stranded().stream())
                        .filter(stop -> stop.start().isBefore(until))
                        .map(stop -> List.<Object>of(tour.vehicle(), stop)))
                .collect(Collectors.toSet());
    }

    private static Set<List<Object>> departures(Plan plan, LocalDateTime until) {
        return plan.tours().stream()
                .filter(tour -> tour.depart().isBefore(until))
                .map(tour -> List.<Object>of(tour.vehicle(), tour.depart()))
                .collect(Collectors.toSet());
    }

    private static void assertThatEachAnimalIsInOnePlace(Problem problem, Plan plan) {
        Map<String, Integer> heads = new HashMap<>();
        plan.tours().stream()
                .flatMap(tour -> tour.pens().stream())
                .flatMap(pen -> pen.animals().stream())
                .forEach(lot -> heads.merge(lot.order(), lot.lot().count(), Integer::sum));
        Set<String> leftOut = plan.unassigned().stream().map(Unassigned::order).collect(Collectors.toSet());
        assertThat(heads)
                .isEqualTo(problem.orders().stream()
                        .filter(order -> !leftOut.contains(order.id()))
                        .collect(Collectors.toMap(
                                Order::id,
                                order -> order.animals().stream()
                                        .mapToInt(Lot::count)
                                        .sum())));
    }

    /** Follows each vehicle from place to place, asserts that it has the time for each leg, and returns the metres. */
    private static long drive(Problem problem, Plan plan) {
        Map<String, Place> places = new HashMap<>();
        problem.farms().forEach(farm -> places.put(farm.id(), farm.place()));
        problem.abattoirs().forEach(abattoir -> places.put(abattoir.id(), abattoir.place()));
        problem.orders().forEach(order -> places.put(order.id(), places.get(order.farm())));
        long metres = 0;
        for (Vehicle vehicle : problem.vehicles()) {
            for (CollectionDay day : problem.days()) {
                Odometer lorry = new Odometer(problem, vehicle);
                List<Tour> tours = plan.tours().stream()
                        .filter(tour -> tour.vehicle().equals(vehicle.id())
                                && tour.date().equals(day.date()))
                        .toList();
                tours.forEach(tour -> lorry.follow(tour, places));
                if (vehicle.returnsHome()
                        && !tours.isEmpty()
                        && !tours.get(tours.size() - 1).brokenDown()) {
                    lorry.driveTo(problem.homeOf(vehicle), LocalDateTime.MAX);
                }
                metres += lorry.metres;
            }
        }
        return metres;
    }

    private static final class Odometer {
        private final Problem problem;
        private final Vehicle vehicle;
        private Place place;
        private LocalDateTime clock = LocalDateTime.MIN;
        long metres;

        Odometer(Problem problem, Vehicle vehicle) {
            this.problem = problem;
            this.vehicle = vehicle;
            place = problem.homeOf(vehicle);
        }

        void follow(Tour tour, Map<String, Place> places) {
            driveTo(place, tour.depart());
            for (int i = 0; i <= tour.stops().size(); i++) {
                for (Waypoint waypoint : TimedTour.waypointsBefore(tour, i)) {
                    driveTo(waypoint.place(), waypoint.leaves());
                }
                if (i < tour.stops().size()) {
                    FarmStop stop = tour.stops().get(i);
                    driveTo(
                            stop.transfer().map(FarmStop.Transfer::place).orElse(places.get(stop.order())),
                            stop.start());
                } else if (!tour.isEmptyRun()) {
                    driveTo(places.get(tour.abattoir()), tour.unloadStart());
                }
            }
            driveTo(place, tour.washStart());
        }

        void driveTo(Place next, LocalDateTime by) {
            Travel.Leg leg = problem.travel().leg(place, next).orElse(new Travel.Leg(0, 0));
            assertThat(clock.plusSeconds((long) (leg.seconds() * vehicle.timeFactor())))
                    .isBeforeOrEqualTo(by);
            metres += leg.metres();
            place = next;
            clock = by;
        }
    }
}
