package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.BestPlanListener;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Variation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What a screen or a service takes from the solver. */
class EmbeddingTest {
    @Test
    void aListenerGetsValidPlansThatImproveUpToTheResultAndDoesNotChangeTheSearch() {
        Problem week = Weeks.published(60);
        Solver solver = TabuSearchSolver.builder().threads(2).build();
        List<Double> costs = new ArrayList<>();
        BestPlanListener listener = (plan, verdict) -> {
            assertThat(PlanChecker.check(week, plan)).isEqualTo(verdict).matches(Verdict::valid);
            costs.add(verdict.cost());
        };

        Result result = solver.solve(week, Stop.afterIterations(6_000), listener);

        assertThat(costs)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates()
                .endsWith(result.cost());
        assertThat(result.plan())
                .isEqualTo(solver.solve(week, Stop.afterIterations(6_000)).plan());
    }

    @Test
    void theCostIsBrokenDownByTermAndTour() {
        Problem problem = Tiny.problem()
                .objective(Objective.builder().perKm(2).perHour(30).perTour(7).build())
                .categories(List.of(Category.builder("cow", "bovine", 1.5, 170)
                        .rideCostPerHour(6)
                        .overnightCost(11)
                        .build()))
                .abattoirs(List.of(Tiny.slaughtering(1, 0, Lairage.builder().finalStock(1))))
                .vehicles(List.of(Tiny.vehicle("v1").costPerDay(100).build()))
                .addOrder(Order.of("o1", "f1", "cow", 1))
                .addOrder(Order.of("o2", "f2", "cow", 1))
                .addOrder(Order.of("o3", "f3", "cow", 1).toBuilder().skipCost(3).build())
                .build();
        Tour first = ReplanningTest.tour("v1", "o1", "07:00");
        Tour second = ReplanningTest.tour("v1", "o2", "11:00");

        CostBreakdown costs = PlanChecker.costs(
                problem, Plan.builder().addTour(second).addTour(first).build());

        assertThat(Stream.of(CostBreakdown.Term.values()).map(costs::of))
                .containsExactly(80.0, 20.0, 14.0, 100.0, 2.0, 11.0, 3.0, 0.0, 0.0);
        assertThat(List.of(costs.of(first), costs.of(second), costs.total())).containsExactly(158.0, 69.0, 230.0);
    }

    @Property(tries = 100, seed = "1")
    void theToursAndTheTermsOfNoTourAddUpToTheCost(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        Result result = TabuSearchSolver.builder().threads(1).build().solve(problem, Stop.afterIterations(30));

        CostBreakdown costs = PlanChecker.review(problem, result.plan()).costs();

        double ofTours = result.plan().tours().stream().mapToDouble(costs::of).sum();
        assertThat(ofTours + costs.of(CostBreakdown.Term.SKIPPED_ORDERS) + costs.of(CostBreakdown.Term.CHANGED_HEADS))
                .isCloseTo(result.cost(), within(1e-6))
                .isCloseTo(costs.total(), within(1e-6));
    }

    @Test
    void noValueFloodsALog() {
        Problem week = Weeks.of(100);
        Result result = TabuSearchSolver.builder().threads(1).build().solve(week, Stop.afterIterations(10));
        Review review = PlanChecker.review(week, result.plan());
        Risk risk =
                LairageSimulator.assess(week, result.plan(), Variation.builder().build(), 2, 1);

        assertThat(List.of(
                        week,
                        week.abattoirs().get(0),
                        result,
                        review,
                        review.tours().get(0),
                        review.simulation().orElseThrow(),
                        review.simulation().orElseThrow().lines().get(0),
                        risk,
                        Replanning.builder(result.plan()).build()))
                .allSatisfy(value -> assertThat(value.toString()).hasSizeLessThan(250));
        assertThat(week)
                .hasToString("Problem[simulated-autumn-100-seed-1, orders=100, vehicles="
                        + week.vehicles().size() + ", abattoirs=1, days=6]");
    }
}
