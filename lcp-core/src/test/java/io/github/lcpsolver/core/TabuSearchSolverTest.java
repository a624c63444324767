package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.Operator;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TabuSearchSolverTest {
    private static final Problem WEEK = SimulatedWeek.builder().orders(60).build();
    /** Without stock rules, which the paper's method is slow to satisfy. */
    private static final Problem LOOSE_WEEK = loosened(Weeks.published(40));

    private static final Solver TWO_THREADS =
            TabuSearchSolver.builder().threads(2).build();
    private static final Stop NEVER = Stop.atCost(0);

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void eachAlgorithmFindsAValidWeekAndRepeatsIt(Algorithm algorithm) {
        Solver solver = TabuSearchSolver.builder()
                .algorithm(algorithm)
                .threads(2)
                .seed(7)
                .build();
        Result result = solver.solve(LOOSE_WEEK, Stop.afterIterations(1_001));
        assertThat(result.violations()).isEmpty();
        assertThat(result.statistics().iterations()).isEqualTo(1_001);
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.ITERATIONS);
        assertThat(result.cost())
                .isLessThan(solver.solve(LOOSE_WEEK, Stop.afterIterations(0)).cost());
        assertThat(solver.solve(LOOSE_WEEK, Stop.afterIterations(1_001)).plan()).isEqualTo(result.plan());
    }

    @Property(tries = 90, seed = "1")
    void anyProblemGetsAPlanWithItsTrueVerdictAndPensForAllOnBoard(@ForAll long seed, @ForAll Algorithm algorithm) {
        Problem problem = RandomProblems.of(seed);
        Result result = TabuSearchSolver.builder()
                .algorithm(algorithm)
                .threads(1)
                .seed(seed)
                .build()
                .solve(problem, Stop.afterIterations(150));
        assertThat(result.verdict()).isEqualTo(PlanChecker.check(problem, result.plan()));
        assertThat(result.violations())
                .extracting(Violation::rule)
                .doesNotContain(Rule.L1, Rule.L2, Rule.L3, Rule.L4, Rule.L5, Rule.L6, Rule.T5);
        long stops = result.plan().tours().stream()
                .mapToLong(tour -> tour.stops().size())
                .sum();
        assertThat(stops + result.plan().unassigned().size())
                .isEqualTo(problem.orders().size());
    }

    @Test
    void twoThreadsThatShareASolutionFindAValidWeekAndRepeatIt() {
        Problem week = SimulatedWeek.builder().orders(500).build();
        Result result = TWO_THREADS.solve(week, Stop.afterIterations(3_000));
        assertThat(result.violations()).isEmpty();
        assertThat(TWO_THREADS.solve(week, Stop.afterIterations(3_000)).plan()).isEqualTo(result.plan());
    }

    @Test
    void anotherSeedTakesAnotherPath() {
        Function<Integer, Plan> plan = seed -> TabuSearchSolver.builder()
                .seed(seed)
                .build()
                .solve(WEEK, Stop.afterIterations(200))
                .plan();
        assertThat(plan.apply(1)).isNotEqualTo(plan.apply(2));
    }

    @Test
    void eachTabuSettingChangesThePapersPath() {
        TabuSettings base = TabuSettings.DEFAULT.withLambda(1);
        List<Plan> plans = Stream.of(
                        base, base.withTenure(3), base.withEta(1.001), base.withKappa(1_000), base.withLambda(0))
                .map(settings -> TabuSearchSolver.builder()
                        .algorithm(Algorithm.PAPER)
                        .settings(settings)
                        .build())
                .map(solver ->
                        solver.solve(LOOSE_WEEK, Stop.afterIterations(1_200)).plan())
                .toList();
        assertThat(plans.subList(1, plans.size())).doesNotContain(plans.get(0));
    }

    @Test
    void settingsOutOfRangeAreRefusedByName() {
        assertThatThrownBy(() -> TabuSettings.DEFAULT.withEta(0.5)).hasMessageContaining("eta must be 1 or more");
        assertThatThrownBy(() -> TabuSettings.DEFAULT.withLambda(Double.NaN)).hasMessageContaining("lambda");
        assertThatThrownBy(() -> TabuSearchSolver.builder().threads(0)).hasMessageContaining("threads");
    }

    @Test
    void oneSolverServesSeveralThreadsAtOnce() throws Exception {
        Callable<Plan> call =
                () -> TWO_THREADS.solve(WEEK, Stop.afterIterations(1_000)).plan();
        ExecutorService callers = Executors.newFixedThreadPool(3);
        try {
            for (Future<Plan> plan : callers.invokeAll(List.of(call, call, call))) {
                assertThat(plan.get()).isEqualTo(call.call());
            }
        } finally {
            callers.shutdown();
        }
    }

    @Test
    void aCancellationReturnsThePlanThatTheListenerHeardOf() {
        Cancellation cancellation = new Cancellation();
        List<Double> costs = new ArrayList<>();
        Result result = TWO_THREADS.solve(WEEK, Stop.when(cancellation), onValid(cost -> {
            costs.add(cost);
            cancellation.cancel();
        }));
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.valid()).isTrue();
        assertThat(costs).containsOnly(result.cost());
        assertNoSearchThread();
    }

    @Test
    void anInterruptEndsTheSearchAndStaysSet() {
        Result result = TWO_THREADS.solve(
                WEEK, NEVER, onValid(cost -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.valid()).isTrue();
        assertNoSearchThread();
    }

    @Test
    void anExceptionFromTheListenerReachesTheCaller() {
        ProgressListener failing = onValid(cost -> {
            throw new IllegalStateException("from the listener");
        });
        assertThatThrownBy(() -> TWO_THREADS.solve(WEEK, NEVER, failing)).hasMessage("from the listener");
        assertNoSearchThread();
    }

    @Test
    void anExceptionFromAnOperatorOnAnotherThreadReachesTheCaller() {
        Operator failing = (order, bench) -> {
            if (Thread.currentThread().getName().startsWith("lcp-search")) {
                throw new UnsupportedOperationException("mine");
            }
        };
        Solver solver =
                TabuSearchSolver.builder().addOperator(failing).threads(2).build();
        assertThatThrownBy(() -> solver.solve(SimulatedWeek.builder().orders(60).build(), Stop.afterIterations(5_000)))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessage("mine");
        assertNoSearchThread();
    }

    @Test
    void aTargetCostEndsTheSearch() {
        double target =
                1.05 * TWO_THREADS.solve(WEEK, Stop.afterIterations(6_000)).cost();
        Result result = TWO_THREADS.solve(WEEK, Stop.atCost(target));
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.TARGET_COST);
        assertThat(result.valid()).isTrue();
        assertThat(result.cost()).isLessThanOrEqualTo(target);
    }

    @Test
    void aStretchWithoutImprovementEndsTheSearch() {
        Result result = TWO_THREADS.solve(WEEK, Stop.noImprovementForIterations(2_000));
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.NO_IMPROVEMENT);
        assertThat(result.statistics().iterations()).isGreaterThan(2_000);
    }

    @Test
    void aLargeStartThatIsCancelledIsFinishedInAHurryAndStillHasEveryOrder() {
        Problem week = SimulatedWeek.builder().orders(700).build();
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        Result hurried = solver.solve(week, Stop.when(cancellation));

        assertThat(hurried.plan().unassigned()).isEmpty();
        assertThat(hurried.statistics().stopReason()).isEqualTo(StopReason.CANCELLED);
        double unhurried = solver.solve(week, Stop.afterIterations(0)).cost();
        // It looks at fewer tours, which gives another plan. Both are greedy, so either may be the cheaper.
        assertThat(hurried.cost()).isNotEqualTo(unhurried).isLessThan(1.2 * unhurried);
    }

    @Test
    void noTimeAtAllStillGivesAPlan() {
        Result result = TWO_THREADS.solve(WEEK, Stop.after(Duration.ZERO));
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.TIME);
        assertThat(result.plan().tours()).isNotEmpty();
    }

    @Test
    void eachTourGoesToAnAbattoirThatAcceptsItsAnimals() {
        Lairage roomy = Lairage.builder().finalStock(100).build();
        Abattoir pigsOnly = Abattoir.builder(Place.of("f3"))
                .days(Tiny.abattoir().build().days())
                .lairage("pig", roomy)
                .build();
        Problem problem = Tiny.problem()
                .abattoirs(List.of(Tiny.abattoir().lairage("bovine", roomy).build(), pigsOnly))
                .addOrder(Tiny.order("o1", "f1", "cow", 1))
                .addOrder(Tiny.order("o2", "f2", "pig", 1))
                .build();
        Result result = TWO_THREADS.solve(problem, Stop.afterIterations(500));
        assertThat(result.violations()).isEmpty();
        assertThat(result.plan().tours()).extracting(Tour::abattoir).containsExactlyInAnyOrder("works", "f3");
    }

    @Test
    void lorriesSetOutInTurnWhereAWashQueueWouldMakeTheirDutyTooLong() {
        Problem.Builder problem = Tiny.problem()
                .abattoirs(List.of(Tiny.abattoir()
                        .washBays(1)
                        .washTime(Duration.ofHours(1))
                        .build()))
                .vehicles(List.of());
        for (int i = 0; i < 6; i++) {
            problem.addVehicle(Tiny.vehicle("v" + i)
                            .maxDuty(Duration.ofMinutes(80))
                            .build())
                    .addOrder(Tiny.order("o" + i, "f1", "cow", 4));
        }
        Result result = TWO_THREADS.solve(problem.build(), Stop.afterIterations(500));
        assertThat(result.violations()).isEmpty();
        assertThat(result.cost()).isEqualTo(120);
    }

    @Test
    void theWashBayIsKeptFreeForALorryThatArrivesLaterButMustGoOutAgain() {
        OpeningDay day = OpeningDay.of(Tiny.MONDAY, LocalTime.of(5, 0), LocalTime.of(6, 40));
        Abattoir works = Abattoir.builder(Place.of("works"))
                .washBays(1)
                .washTime(Duration.ofHours(1))
                .addDay(day)
                .build();
        Vehicle high = Vehicle.builder("high").addSection(Section.of(6, 250, 1)).build();
        Vehicle low = Vehicle.builder("low").addSection(Section.of(6, 90, 1)).build();
        Problem problem = Tiny.problem()
                .abattoirs(List.of(works))
                .vehicles(List.of(high, low))
                .travel(Tiny.roads(new int[][] {{0, 10, 8, 10}, {10, 0, 10, 10}, {8, 10, 0, 10}, {10, 10, 10, 0}}))
                .addOrder(Tiny.order("o1", "f1", "cow", 4))
                .addOrder(Tiny.order("o2", "f1", "cow", 4))
                .addOrder(Tiny.order("o3", "f2", "lamb", 5))
                .build();
        Result result = TWO_THREADS.solve(problem, Stop.afterIterations(500));
        assertThat(result.violations()).isEmpty();
        assertThat(result.cost()).isEqualTo(56);
    }

    private static Problem loosened(Problem week) {
        Abattoir abattoir = week.abattoirs().get(0);
        return week.toBuilder()
                .abattoirs(List.of(Abattoir.builder(abattoir.place())
                        .ramps(1)
                        .days(abattoir.days())
                        .build()))
                .build();
    }

    private static ProgressListener onValid(DoubleConsumer action) {
        return new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {
                progress.bestCost().ifPresent(action);
            }
        };
    }

    private static void assertNoSearchThread() {
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.startsWith("lcp-search"));
    }
}
