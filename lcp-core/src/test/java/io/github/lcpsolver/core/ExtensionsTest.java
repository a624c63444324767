package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.RouteBuilder;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.search.operators.BuiltInHeuristics;
import io.github.lcpsolver.core.search.operators.Relocate;
import io.github.lcpsolver.core.search.operators.StringRuin;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The search as a researcher extends it. */
class ExtensionsTest {
    private static final Problem WEEK = SimulatedWeek.builder().orders(25).build();

    static Stream<Heuristic> standard() {
        return BuiltInHeuristics.all(9, 5).stream();
    }

    @ParameterizedTest
    @MethodSource("standard")
    void everyStandardOperatorPassesTheTester(Heuristic heuristic) {
        Problem week = Weeks.withTwoAbattoirs(12);
        List<Order> orders = new ArrayList<>(week.orders());
        orders.set(0, orders.get(0).toBuilder().skipCost(10).build());
        OperatorStatistics done =
                OperatorTester.test(heuristic, week.toBuilder().orders(orders).build());
        assertThat(done.successes()).isBetween(1L, done.tries());
    }

    @Test
    void theTesterPassesAStatelessRuin() {
        Ruin single = (order, site) -> {
            if (site.plan().isMovable(order)) {
                site.draft().remove(order);
                site.apply();
            }
        };

        assertThat(OperatorTester.test(single, Weeks.withoutStock(42)).successes())
                .isPositive();
    }

    @Test
    void theTesterDoesNotBlameAnOperatorForAnOrderThatTheSearchLeftOut() {
        assertThat(OperatorTester.test(new Relocate(), RandomProblems.of(5)).tries())
                .isPositive();
    }

    @Test
    void everyNameInTheStatisticsOfHybridCanBeLeftOut() {
        Problem week = Weeks.withTwoAbattoirs(16);
        List<String> names = names(solve(solver(), week));

        assertThat(names).contains("Trade", "Strings", "Upgrade", "Rehold");
        for (String name : names) {
            assertThat(names(solve(solver().without(name), week)))
                    .doesNotContain(name)
                    .hasSize(names.size() - 1);
        }
    }

    @Test
    void withoutTheRuinsOfOneAbattoirHybridDrawsTheOperatorsOnStops() {
        Result result = solve(solver().without("Strings").without("Upgrade"), WEEK);

        assertThat(result.statistics().operators())
                .filteredOn(line -> line.name().equals("Relocate"))
                .singleElement()
                .satisfies(line -> assertThat(line.tries()).isGreaterThan(10));
    }

    @Test
    void onlyAnOrderInNoTourCanBeRedirected() {
        List<Integer> meantFor = new ArrayList<>();
        Start start = site -> {
            site.redirect(0, 1);
            meantFor.add(site.plan().abattoirTotals().orElseThrow().abattoirOf(0));
            site.redirect(0, 0);
            meantFor.add(site.plan().abattoirTotals().orElseThrow().abattoirOf(0));
            site.draft().addTour(site.plan().shiftNear(0, 0), 0).add(0);
            site.apply();
            site.redirect(0, 1);
        };

        assertThatThrownBy(() -> solve(solver().start(start), Weeks.withTwoAbattoirs(16)))
                .hasMessageContaining("Remove it first");
        assertThat(meantFor).containsExactly(1, 0);
    }

    @Test
    void theTesterNamesAnOrderThatIsDraftedTwice() {
        Operator copies = (order, bench) -> {
            bench.draft().insert(order, bench.plan().tourOf(order), 0);
            bench.offer();
        };
        assertThatThrownBy(() -> OperatorTester.test(copies, WEEK))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("into two stops");
    }

    @Test
    void theTesterNoticesAnOperatorThatOffersNothing() {
        Operator forgets = (order, bench) -> bench.draft().remove(order);
        assertThatThrownBy(() -> OperatorTester.test(forgets, WEEK)).hasMessageContaining("changed nothing");
    }

    @Test
    void theTesterNoticesALostOrder() {
        Operator drops = (order, bench) -> {
            bench.draft().remove(order);
            bench.offer();
        };
        assertThatThrownBy(() -> OperatorTester.test(drops, WEEK)).hasMessageContaining("in no tour");
    }

    @Test
    void theTesterNoticesState() {
        AtomicInteger calls = new AtomicInteger();
        Ruin tires = (order, site) -> {
            if (calls.incrementAndGet() < 100) {
                new StringRuin(9, 5).ruin(order, site);
            }
        };
        assertThatThrownBy(() -> OperatorTester.test(tires, WEEK)).hasMessageContaining("two searches from one seed");
    }

    @ParameterizedTest
    @EnumSource(names = {"TABU", "PAPER"})
    void anOwnStartIsWhereTheSearchBegins(Algorithm algorithm) {
        Start eachAlone = site -> IntStream.range(0, site.plan().orders()).forEach(order -> {
            site.draft().addTour(site.plan().shiftNear(order, 0), 0).add(order);
            site.apply();
        });
        Result result = solver().algorithm(algorithm)
                .start(eachAlone)
                .build()
                .solve(twoCows().build(), Stop.afterIterations(0));
        assertThat(result.cost()).isEqualTo(40);
    }

    @Test
    void anAcceptanceThatAllowsNothingKeepsNothing() {
        Result result = solve(solver().acceptance(() -> course -> Double.NEGATIVE_INFINITY), WEEK);
        assertThat(result.statistics().operators())
                .filteredOn(line -> line.name().equals("Strings"))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.tries()).isPositive();
                    assertThat(line.successes()).isZero();
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"HYBRID", "TABU"})
    void anAddedOperatorIsCalledAndCounted(Algorithm algorithm) {
        AtomicLong calls = new AtomicLong();
        Operator counting = (order, bench) -> calls.incrementAndGet();
        Result result =
                solve(solver().algorithm(algorithm).addOperator(counting).without("Rehold"), WEEK);
        assertThat(result.statistics().operators())
                .extracting(OperatorStatistics::name)
                .doesNotContain("Rehold");
        assertThat(result.statistics().operators())
                .filteredOn(line -> line.name().equals(counting.name()))
                .singleElement()
                .satisfies(line -> assertThat(line.tries()).isPositive().isEqualTo(calls.get()));
    }

    @Test
    void aPartThatTheAlgorithmWouldNotUseIsRefused() {
        assertThatThrownBy(() -> solver().algorithm(Algorithm.TABU)
                        .acceptance(() -> Acceptance.ANNEALING)
                        .build())
                .hasMessageContaining("Only the algorithm HYBRID");
        assertThatThrownBy(() ->
                        solver().algorithm(Algorithm.PAPER).without("Relocate").build())
                .hasMessageContaining("published moves");
        assertThatThrownBy(() -> solver().without("Relocat")).hasMessageContaining("Relocate");
    }

    @Test
    void aDraftCountsTurnsAndIndicesAsThePlanHasThem() {
        List<List<String>> seen = new ArrayList<>();
        Start start = site -> {
            ShiftView shift = site.plan().shiftNear(0, 0);
            site.draft().addTour(shift, 0).add(0).add(1).add(2);
            site.apply();
            Draft draft = site.draft();
            draft.addTour(shift, 0).add(1);
            draft.remove(1).remove(0).insert(0, shift.tour(0), 3);
            site.apply();
            IntStream.range(0, shift.tours())
                    .mapToObj(shift::tour)
                    .forEach(tour -> seen.add(IntStream.range(0, tour.size())
                            .mapToObj(i -> site.plan().order(tour.stop(i)).id())
                            .toList()));
        };
        solve(
                solver().start(start),
                twoCows().addOrder(Order.of("c", "f3", "cow", 1)).build());
        assertThat(seen).containsExactly(List.of("b"), List.of("c", "a"));
    }

    @Test
    void aDraftCannotGrowAfterItIsApplied() {
        Start grows = site -> {
            RouteBuilder stops =
                    site.draft().addTour(site.plan().shiftNear(0, 0), 0).add(0);
            site.apply();
            stops.add(1);
        };
        assertThatThrownBy(() -> solve(solver().start(grows), twoCows().build()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Start a new one");
    }

    @Test
    void aTourThatIsMovedWholeCannotBeEditedToo() {
        Operator both = (order, bench) -> bench.draft()
                .move(bench.plan().tourOf(order), bench.plan().shiftNear(order, 0), 0)
                .remove(order);
        assertThatThrownBy(() -> OperatorTester.test(both, WEEK)).hasMessageContaining("can do nothing else to it");
    }

    @Test
    void aDraftHasTheSamePriceBeforeAndAfterItIsOffered() {
        Operator asks = (order, bench) -> {
            bench.draft().remove(order).insert(order, bench.plan().tourOf(order), 0);
            double before = bench.price();
            bench.offer();
            assertThat(bench.price()).isEqualTo(before);
        };
        assertThat(OperatorTester.test(asks, WEEK).successes()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmDropsAnOrderThatIsCheaperToSkip(Algorithm algorithm) {
        Start plansIt = site -> {
            site.draft().addTour(site.plan().shiftNear(0, 0), 0).add(0);
            site.apply();
        };
        assertThat(solve(
                                solver().algorithm(algorithm).start(plansIt),
                                Tiny.problem()
                                        .addOrder(Order.of("a", "f1", "cow", 1).toBuilder()
                                                .skipCost(1)
                                                .build())
                                        .build())
                        .cost())
                .isEqualTo(1);
    }

    @Property(tries = 25, seed = "1")
    void everyMoveOfEveryAlgorithmSurvivesTheCheckingMode(@ForAll long seed, @ForAll Algorithm algorithm) {
        Problem problem = RandomProblems.of(seed);
        Result result = solver().algorithm(algorithm).checking(true).build().solve(problem, Stop.afterIterations(15));
        assertThat(result.verdict()).isEqualTo(PlanChecker.check(problem, result.plan()));
    }

    private static List<String> names(Result result) {
        return result.statistics().operators().stream()
                .map(OperatorStatistics::name)
                .toList();
    }

    private static Problem.Builder twoCows() {
        return Tiny.problem().addOrder(Order.of("a", "f1", "cow", 1)).addOrder(Order.of("b", "f2", "cow", 1));
    }

    private static TabuSearchSolver.Builder solver() {
        return TabuSearchSolver.builder().threads(1);
    }

    private static Result solve(TabuSearchSolver.Builder solver, Problem problem) {
        return solver.build().solve(problem, Stop.afterIterations(300));
    }
}
