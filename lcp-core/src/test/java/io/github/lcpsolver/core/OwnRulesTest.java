package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caller's own rules and costs on tours. */
class OwnRulesTest {
    private static final TourRule ONE_STOP = new TourRule() {
        @Override
        public String name() {
            return "one stop";
        }

        @Override
        public int excess(TourFacts tour) {
            return tour.size() - 1;
        }
    };

    @Test
    void anOwnRuleIsKeptThoughItCostsDistance() {
        Result result =
                solve(solver().addRule(ONE_STOP).checking(true), twoCows().build());
        assertThat(result.valid()).isTrue();
        assertThat(result.cost()).isEqualTo(40);
    }

    @Test
    void anOrderThatOnlyAnOwnRuleBarsIsLeftOutWithItsName() {
        TourRule noSecondFarm = new TourRule() {
            @Override
            public String name() {
                return "closed bridge";
            }

            @Override
            public int excess(TourFacts tour) {
                return (int) IntStream.range(0, tour.size())
                        .filter(stop -> tour.farm(stop).id().equals("f2"))
                        .count();
            }
        };

        Result result = solve(solver().addRule(noSecondFarm), twoCows().build());

        assertThat(result.plan().unassigned()).singleElement().satisfies(entry -> {
            assertThat(entry.reason()).isEqualTo(Reason.OTHER);
            assertThat(entry.message()).contains("the rule \"closed bridge\"");
        });
        assertThat(result.remedies()).extracting(Remedy::message).noneMatch(advice -> advice.contains("add a vehicle"));
    }

    @Test
    void anOrderIsLeftOutRatherThanAnOwnRuleBroken() {
        Result result = solve(
                solver().addRule(ONE_STOP),
                twoCows()
                        .vehicles(List.of(Tiny.vehicle("v1").maxTours(1).build()))
                        .build());
        assertThat(result.violations()).extracting(Violation::rule).containsExactly(Rule.O1);
    }

    @Test
    void anEarlierPlanIsJudgedByTheOwnRulesToo() {
        Problem problem = twoCows().build();
        Tour both = solve(solver(), problem).plan().tours().get(0).toBuilder()
                .pinned(true)
                .build();
        Result result = solver().addRule(ONE_STOP)
                .build()
                .replan(
                        problem,
                        Replanning.builder(Plan.builder().addTour(both).build()).build(),
                        Stop.afterIterations(50));
        assertThat(result.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(Rule.OWN);
            assertThat(violation.message()).contains("\"one stop\" by 1");
        });
    }

    @ParameterizedTest
    @CsvSource({"9, 30, 9", "11, 40, 0"})
    void anOwnCostIsPaidOnlyWhereThatIsCheaperThanTheDetour(double toll, double cost, double extra) {
        TourRule sharing = new TourRule() {
            @Override
            public String name() {
                return "toll";
            }

            @Override
            public double cost(TourFacts tour) {
                return tour.size() > 1 ? toll : 0;
            }
        };
        Result result = solve(solver().addRule(sharing), twoCows().build());
        assertThat(List.of(result.cost(), result.extraCost())).containsExactly(cost, extra);
    }

    @Test
    void checkingFindsARuleThatDependsOnMoreThanTheTour() {
        AtomicInteger calls = new AtomicInteger();
        TourRule moody = new TourRule() {
            @Override
            public String name() {
                return "moody";
            }

            @Override
            public double cost(TourFacts tour) {
                return calls.incrementAndGet();
            }
        };
        assertThatThrownBy(() ->
                        solve(solver().addRule(moody).checking(true), twoCows().build()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("full recomputation");
    }

    private static TabuSearchSolver.Builder solver() {
        return TabuSearchSolver.builder().threads(1);
    }

    private static Problem.Builder twoCows() {
        return Tiny.problem().addOrder(Order.of("a", "f1", "cow", 1)).addOrder(Order.of("b", "f2", "cow", 1));
    }

    private static Result solve(TabuSearchSolver.Builder solver, Problem problem) {
        return solver.build().solve(problem, Stop.afterIterations(300));
    }
}
