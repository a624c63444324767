package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanCompleter.Completion;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.tools.complete.TourListCompleter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanCompleterTest {
    private static final Problem.Builder COWS =
            Tiny.problem().addOrder(Order.of("a", "f1", "cow", 3)).addOrder(Order.of("b", "f2", "cow", 3));

    @Test
    void toursThatKeepTheRulesGetPensAndTimesAndStayAsListed() {
        Plan plan = complete(COWS, tour("b"), tour("a"));
        assertThat(Tiny.stops(plan)).containsExactly(List.of("b"), List.of("a"));
        assertThat(PlanChecker.check(COWS.build(), plan))
                .matches(Verdict::valid)
                .extracting(Verdict::cost)
                .isEqualTo(40.0);
    }

    @Test
    void aTourIsHeldBackUntilTheLairageHasRoom() {
        Problem.Builder problem = COWS.build().toBuilder()
                .abattoirs(List.of(Tiny.slaughtering(3, 3, Lairage.builder().capacity(0))));
        Plan plan = complete(problem, tour("a"), tour("b"));
        assertThat(PlanChecker.check(problem.build(), plan).violations()).isEmpty();
        assertThat(plan.tours().get(1).unloadStart()).isAfter(Tiny.at("09:00"));
    }

    /** Each step of the annealing asks the stop signal once. Unlimited, there would be 5 × 300 steps for each tour. */
    @Test
    void theStepsForALongListWithMistakesAreLimitedAndEndWithTheStopSignal() {
        List<TourOutline> tours = IntStream.range(0, 400)
                .mapToObj(i -> TourOutline.builder("v" + i, Tiny.MONDAY, List.of("a", "b"))
                        .build())
                .toList();
        Problem problem = COWS.build().toBuilder()
                .abattoirs(List.of(Tiny.slaughtering(3, 3, Lairage.builder().capacity(0))))
                .vehicles(tours.stream()
                        .map(tour -> Tiny.vehicle(tour.vehicle()).build())
                        .toList())
                .build();
        AtomicInteger asked = new AtomicInteger();

        Plan plan = new TourListCompleter(problem, tours, OwnRules.NONE, () -> asked.incrementAndGet() < 0).plan();
        assertThat(plan.tours()).hasSize(400);
        assertThat(asked.getAndSet(0)).isBetween(20_000, 21_000);

        plan = new TourListCompleter(problem, tours, OwnRules.NONE, () -> asked.incrementAndGet() > 100).plan();
        assertThat(plan.tours()).hasSize(400);
        assertThat(asked.get()).isLessThan(110);
    }

    @Test
    void anOverloadIsReportedForTheOrderThatIsLoadedLast() {
        assertThat(violations(COWS, tour("a", "b"))).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(Rule.L1);
            assertThat(violation.amount()).isEqualTo(3);
        });
    }

    @Test
    void anOrderListedTwiceOrNeverBreaksO1() {
        assertThat(violations(COWS, tour("a"), tour("a")))
                .extracting(Violation::rule, Violation::subject)
                .containsExactly(tuple(Rule.O1, "a"), tuple(Rule.O1, "b"));
    }

    @Test
    void aTourTooManyIsTimedAndReported() {
        assertThat(violations(
                        COWS.build().toBuilder()
                                .vehicles(List.of(Tiny.vehicle("v1").maxTours(1).build())),
                        tour("a"),
                        tour("b")))
                .extracting(Violation::rule)
                .containsExactly(Rule.T1);
    }

    @Test
    void whatTheProblemLacksIsRefusedByName() {
        assertThatThrownBy(() -> complete(
                        COWS,
                        tour("z9"),
                        TourOutline.builder("V1", Tiny.MONDAY.plusDays(1), List.of("a"))
                                .build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("no order \"z9\"", "Did you mean \"v1\"?", "no such day");
    }

    @Test
    void theToursOfASolvedWeekAreValidAgainAtTheSameCost() {
        Problem week = SimulatedWeek.builder().orders(60).build();
        Result solved = TabuSearchSolver.builder().threads(1).build().solve(week, Stop.afterIterations(20_000));
        Plan plan = PlanCompleter.complete(
                week,
                solved.plan().tours().stream()
                        .map(tour -> TourOutline.builder(
                                        tour.vehicle(),
                                        tour.date(),
                                        tour.stops().stream()
                                                .map(FarmStop::order)
                                                .toList())
                                .build())
                        .toList());
        assertThat(solved.valid()).isTrue();
        assertThat(PlanChecker.check(week, plan)).isEqualTo(solved.verdict());
    }

    @Test
    void aBreachOfTimeIsCalledCertainOnlyOnProof() {
        Problem tooShort = COWS.build().toBuilder()
                .vehicles(List.of(
                        Tiny.vehicle("v1").maxDuty(Duration.ofMinutes(39)).build()))
                .build();
        Problem twoAbattoirs = tooShort.toBuilder()
                .addAbattoir(Abattoir.builder(Place.of("f3"))
                        .days(Tiny.abattoir().build().days())
                        .build())
                .build();
        List<TourOutline> tours = List.of(tour("a"), tour("b"));

        assertThat(PlanCompleter.complete(tooShort, tours, Stop.DEFAULT).timetable())
                .isEqualTo(Completion.Timetable.IMPOSSIBLE);
        assertThat(PlanCompleter.complete(twoAbattoirs, tours, Stop.DEFAULT).timetable())
                .isEqualTo(Completion.Timetable.NOT_FOUND);
        assertThat(PlanCompleter.complete(tooShort, List.of(tour("a", "b")), Stop.DEFAULT)
                        .timetable())
                .isEqualTo(Completion.Timetable.FOUND);
    }

    @Test
    void aCancellationOrAnInterruptEndsTheSearchForATimetable() {
        Problem problem = COWS.build().toBuilder()
                .abattoirs(List.of(Tiny.slaughtering(3, 3, Lairage.builder().capacity(0))))
                .build();
        List<TourOutline> tours = List.of(tour("a"), tour("b"));
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        Completion cancelled = PlanCompleter.complete(problem, tours, Stop.when(cancellation));
        Thread.currentThread().interrupt();
        Plan interrupted = PlanCompleter.complete(problem, tours);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(cancelled.timetable()).isEqualTo(Completion.Timetable.NOT_FOUND);
        assertThat(interrupted).isEqualTo(cancelled.plan());
        assertThat(PlanChecker.check(problem, interrupted).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.S2);
    }

    private static TourOutline tour(String... orders) {
        return TourOutline.builder("v1", Tiny.MONDAY, List.of(orders)).build();
    }

    private static Plan complete(Problem.Builder problem, TourOutline... tours) {
        return PlanCompleter.complete(problem.build(), List.of(tours));
    }

    private static List<Violation> violations(Problem.Builder problem, TourOutline... tours) {
        return PlanChecker.check(problem.build(), complete(problem, tours)).violations();
    }
}
