package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Insertion;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.search.operators.Reverse;
import io.github.lcpsolver.core.search.operators.StringRuin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evaluator under a researcher's own loop, and what the search tells an operator. */
class WorkingSolutionTest {
    private static final Problem WEEK = Weeks.of(50);

    private final WorkingSolution solution = started(WEEK);
    private final PlanView plan = solution.plan();

    @Test
    void aMoveCostsItsPriceAndCanBeUndone() {
        WorkingSolution tiny = started(Tiny.problem()
                .addOrder(Order.of("a", "f1", "cow", 1))
                .addOrder(Order.of("b", "f2", "cow", 1))
                .build());
        double before = tiny.expense();

        tiny.draft().remove(0).addTour(tiny.plan().allShifts().get(0), 0).add(0);
        assertThat(tiny.price()).isEqualTo(10_000);
        assertThat(tiny.applyAsDrafted()).isTrue();
        assertThat(List.of(tiny.expense() - before, tiny.cost())).containsExactly(10_000.0, 40.0);

        tiny.undo();
        assertThat(tiny.expense()).isEqualTo(before);
    }

    @Test
    void higherWeightsMakeAnInvalidSolutionDearer() {
        assertThat(solution.isValid()).isFalse();
        double start = solution.expense();

        solution.adaptWeights(1.5, 1);

        assertThat(solution.expense()).isGreaterThan(start);
    }

    @Test
    void aCopyImprovesOnItsOwnAndBecomesACheckedPlan() {
        WorkingSolution original = started(Weeks.withoutStock(50));
        double start = original.expense();
        WorkingSolution copy = original.copy();
        assertThat(copy.expense()).isEqualTo(start);

        copy.improve(500);

        assertThat(copy.expense()).isLessThan(start);
        Result result = copy.toResult();
        assertThat(result.violations()).isEmpty();
        assertThat(result.cost()).isCloseTo(copy.cost(), within(0.1));
        assertThat(original.expense()).isEqualTo(start);
        original.setTo(copy);
        assertThat(original.toResult().plan()).isEqualTo(result.plan());
    }

    @Test
    void theCheapestInsertionsAreInDifferentToursAndCostWhatTheySay() {
        Problem week = Weeks.withoutStock(50);
        List<Vehicle> doubled = week.vehicles().stream()
                .flatMap(vehicle -> Stream.of(
                        vehicle, vehicle.toBuilder().id(vehicle.id() + "b").build()))
                .toList();
        WorkingSolution free = started(week.toBuilder().vehicles(doubled).build());
        for (int order = 0; order < 50; order++) {
            free.draft().remove(order);
            free.apply();
            List<Insertion> places = free.cheapestInsertions(order, 3);
            assertThat(places).hasSize(3).isSortedAccordingTo(Comparator.comparingDouble(Insertion::price));
            assertThat(places)
                    .map(place ->
                            List.of(place.shift(), place.turn(), place.index().isEmpty()))
                    .doesNotHaveDuplicates();

            Insertion last = places.get(2);
            assertThat(last.index().isEmpty() || free.fits(order, last.shift().tour(last.turn())))
                    .isTrue();
            last.apply();

            // A price leaves out the queues, which the expense includes.
            free.draft().remove(order);
            assertThat(-free.price()).isCloseTo(last.price(), within(1e-3));
            assertThatThrownBy(places.get(0)::apply).hasMessageContaining("stale");
            free.undo();
        }
    }

    @Test
    void aViewShowsItsToursLengthLoadAndTimes() {
        Problem problem = Tiny.problem()
                .addOrder(Order.of("a", "f1", "cow", 3))
                .addOrder(Order.of("b", "f2", "cow", 2))
                .build();
        WorkingSolution tiny = started(problem);
        TourView tour = tiny.plan().allTours().get(0);
        int heads = (int) tour.heads();

        assertThat(tiny.plan().allTours()).extracting(TourView::heads).containsExactlyInAnyOrder(2L, 3L);
        assertThat(List.of(tour.facts().metres(), tour.weightKg(), tour.floorAreaCm2()))
                .containsExactly(20_000L, 600L * heads, 15_000L * heads);
        assertThat(List.of(tour.departure(), tour.start(0), tour.start(1)))
                .containsExactly(Tiny.at("05:40"), Tiny.at("05:50"), Tiny.at("06:00"));
        assertThat(tiny.fits(1 - tour.stop(0), tour)).isFalse();
    }

    @Test
    void misuseThrowsWithTheCauseAndChangesNothing() {
        double before = solution.expense();
        TourView gone = plan.allTours().get(plan.tours() - 1);
        solution.draft().rewrite(gone);
        solution.apply();
        assertThatThrownBy(gone::size).hasMessageContaining("stale");
        solution.undo();

        TourView foreign = solution.copy().plan().tourOf(0);
        assertThatThrownBy(() -> solution.draft().insert(1, foreign, 0)).hasMessageContaining("another solution");
        assertThatThrownBy(() -> solution.draft().remove(50)).hasMessageContaining("no order 50");
        assertThatThrownBy(() -> solution.cheapestInsertions(0, 1)).hasMessageContaining("Remove it first");
        assertThatThrownBy(() -> solution.setTo(started(WEEK))).hasMessageContaining("not copies");
        solution.draft().insert(0, plan.tourOf(1), 0);
        assertThatThrownBy(solution::applyAsDrafted).hasMessageContaining("two stops");
        assertThat(solution.expense()).isEqualTo(before);
    }

    /** A ruin that counts its outcomes, with an instance for each thread. */
    private record Counting(List<Counting> instances, long[] outcomes) implements Ruin {
        @Override
        public Heuristic forNewThread() {
            instances.add(new Counting(instances, new long[3]));
            return instances.get(instances.size() - 1);
        }

        @Override
        public double weight(PlanView plan) {
            return 10;
        }

        @Override
        public void ruin(int order, Worksite site) {
            new StringRuin(9, 5).ruin(order, site);
        }

        @Override
        public void onOutcome(Outcome outcome) {
            outcomes[outcome.ordinal()]++;
        }
    }

    @ParameterizedTest
    @CsvSource({"HYBRID, 3000", "TABU, 200"})
    void eachThreadHasItsOwnOperatorWhichHearsOfEachTry(Algorithm algorithm, int iterations) {
        Counting ruin = new Counting(new ArrayList<>(), new long[3]);

        Result result = TabuSearchSolver.builder()
                .algorithm(algorithm)
                .threads(2)
                .addRuin(ruin)
                .build()
                .solve(WEEK, Stop.afterIterations(iterations));

        assertThat(ruin.outcomes()).containsOnly(0);
        assertThat(ruin.instances())
                .hasSize(2)
                .allSatisfy(own -> assertThat(own.outcomes()).doesNotContain(0));
        assertThat(result.statistics().operators())
                .filteredOn(line -> line.name().equals("Counting"))
                .singleElement()
                .extracting(OperatorStatistics::tries)
                .isEqualTo(ruin.instances().stream()
                        .flatMapToLong(own -> Arrays.stream(own.outcomes()))
                        .sum());
    }

    @Test
    void theStatisticsTellOperatorsOfOneNameApart() {
        Operator lambda = (order, bench) -> {};
        Operator anonymous = new Operator() {
            @Override
            public void propose(int order, Workbench bench) {}
        };
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder()
                .threads(1)
                .addOperator(lambda)
                .addOperator(lambda)
                .addOperator(anonymous)
                .addOperator("mine", lambda)
                .addOperator(new Reverse());

        assertThat(names(solver))
                .endsWith(
                        "lambda in WorkingSolutionTest",
                        "lambda in WorkingSolutionTest #2",
                        "anonymous in WorkingSolutionTest",
                        "mine",
                        "Reverse #2");
        assertThat(names(solver.without("Reverse #2").without("lambda in WorkingSolutionTest")))
                .doesNotContain("Reverse #2")
                .endsWith("Rehold", "lambda in WorkingSolutionTest #2", "anonymous in WorkingSolutionTest", "mine");
        assertThat(names(solver.algorithm(Algorithm.TABU))).contains("Reverse");
        assertThatThrownBy(() -> solver.without("WorkingSolutionTest"))
                .hasMessageContaining("anonymous in WorkingSolutionTest");
    }

    private static List<String> names(TabuSearchSolver.Builder solver) {
        return solver.build().solve(WEEK, Stop.afterIterations(1)).statistics().operators().stream()
                .map(OperatorStatistics::name)
                .toList();
    }

    private static WorkingSolution started(Problem problem) {
        WorkingSolution solution = TabuSearchSolver.builder().build().newSolution(problem);
        solution.recreate();
        solution.commit();
        return solution;
    }
}
