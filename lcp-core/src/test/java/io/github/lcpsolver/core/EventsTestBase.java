package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Event.Kind;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every leg is 10 km and 10 minutes, a cow takes a minute to load, and a lorry holds four. As planned, v1 leaves at
 * 07:00, loads o1 at 07:10 and o2 at 07:21, and unloads at 07:32.
 */
abstract class EventsTestBase {
    static final Solver SOLVER =
            TabuSearchSolver.builder().threads(1).checking(true).build();

    final Problem.Builder problem = Tiny.problem()
            .categories(List.of(Category.builder("cow", "bovine", 1.5, 170)
                    .loadTime(Duration.ofMinutes(1))
                    .build()))
            .addVehicle(Tiny.vehicle("v2").costFactor(2).build())
            .addOrder(Tiny.order("o1", "f1", "cow", 1))
            .addOrder(Tiny.order("o2", "f2", "cow", 1));
    Plan plan = Plan.builder()
            .addTour(Tour.builder("v1", Tiny.MONDAY, "works")
                    .depart(Tiny.at("07:00"))
                    .addStop(FarmStop.of("o1", Tiny.at("07:10")))
                    .addStop(FarmStop.of("o2", Tiny.at("07:21")))
                    .unloadStart(Tiny.at("07:32"))
                    .washStart(Tiny.at("07:32"))
                    .addPen(Pen.of(
                            1, List.of(PennedLot.of("o1", Lot.of("cow", 1)), PennedLot.of("o2", Lot.of("cow", 1)))))
                    .build())
            .farms(Map.of("o1", Place.of("f1"), "o2", Place.of("f2")))
            .build();

    void assertRefused(String words, Event.Builder... events) {
        IntStream.range(0, events.length).forEach(i -> events[i].source("row " + (i + 2)));
        assertThatThrownBy(() -> replan("09:00", events))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    Verdict check(Tour... tours) {
        return PlanChecker.check(
                problem.build(), plan.toBuilder().tours(List.of(tours)).build());
    }

    static Event.Builder event(String clock, Kind kind) {
        return Event.builder(Tiny.at(clock), kind).vehicle("v1");
    }

    static Event.Builder delayed(String clock, int minutes) {
        return event(clock, Kind.DELAYED).duration(Duration.ofMinutes(minutes));
    }

    Result replan(String now, Event.Builder... events) {
        Replanning from = Replanning.builder(plan)
                .now(Tiny.at(now))
                .events(Stream.of(events).map(Event.Builder::build).toList())
                .build();
        Result result = SOLVER.replan(problem.build(), from, Stop.afterIterations(200));
        assertThat(result.violations()).isEmpty();
        plan = result.plan();
        return result;
    }

    List<String> stops() {
        return plan.tours().stream()
                .flatMap(tour -> tour.stops().stream()
                        .map(stop -> tour.vehicle() + " " + stop.order() + " "
                                + stop.start().toLocalTime()))
                .toList();
    }
}
