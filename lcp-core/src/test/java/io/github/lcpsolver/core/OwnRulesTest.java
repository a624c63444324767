package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanCompleter.Completion;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caller's own rules and costs on tours. */
class OwnRulesTest {
    static final TourRule ONE_STOP = new TourRule() {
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

    /**
     * Charges for the minutes by which the busiest vehicle works longer than the idlest, and allows no day more than a
     * limit.
     */
    private record Spread(double perMinute, long maxMetresADay) implements FleetRule {
        @Override
        public String name() {
            return "spread";
        }

        @Override
        public long measure(TourFacts tour) {
            return maxMetresADay > 0
                    ? tour.metres()
                    : tour.duration().plus(tour.driving()).toSeconds();
        }

        @Override
        public int excess(Totals totals) {
            return maxMetresADay > 0 && totals.ofDay(0) > maxMetresADay ? 1 : 0;
        }

        @Override
        public double cost(Totals totals) {
            LongSummaryStatistics sums = IntStream.range(0, totals.vehicles())
                    .mapToLong(totals::ofVehicle)
                    .summaryStatistics();
            return perMinute * (double) (sums.getMax() - sums.getMin()) / 60;
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 30, 6", "0.2, 40, 0"})
    void workIsBalancedOnlyWhereThatIsWorthTheDetour(double perMinute, double cost, double extra) {
        Problem problem = twoCows().addVehicle(Tiny.vehicle("v2").build()).build();

        Result result =
                solve(solver().addRules(OwnRules.of(new Spread(perMinute, 0))).checking(true), problem);

        assertThat(List.of(result.cost(), result.extraCost())).containsExactly(cost, extra);
    }

    @Property(tries = 60, seed = "1")
    void bothEvaluatorsGiveARuleTheSameLengthsAndTimes(@ForAll long seed, @ForAll boolean ofMetres) {
        Problem problem = RandomProblems.of(seed);
        FleetRule rule = new Spread(ofMetres ? 0.01 : 1, ofMetres ? 300_000 : 0);
        Assume.that(!solve(solver(), problem).plan().tours().isEmpty());
        WorkingSolution solution =
                solver().addRules(OwnRules.of(rule)).checking(true).build().newSolution(problem);
        solution.recreate();
        solution.improve(20);

        Plan plan = solution.toResult().plan();
        Assume.that(plan.tours().stream().mapToInt(tour -> tour.stops().size()).sum()
                == solution.plan().orders() - solution.plan().unplanned().length);

        List<Long> plain = new PlainEvaluator(problem)
                .timedTours(plan).stream()
                        .map(tour -> rule.measure(tour.facts()))
                        .toList();
        assertThat(solution.plan().allTours())
                .map(tour -> rule.measure(tour.facts()))
                .containsExactlyInAnyOrderElementsOf(plain);
    }

    @Test
    void theCheckerKnowsBothKindsOfRule() {
        Problem problem = twoCows().build();
        Plan plan = solve(solver(), problem).plan();

        Verdict verdict =
                PlanChecker.check(problem, plan, OwnRules.of(ONE_STOP).and(OwnRules.of(new Spread(0, 29_999))));

        assertThat(verdict.violations())
                .extracting(Violation::message)
                .satisfiesExactly(
                        message -> assertThat(message).endsWith("breaks the rule \"one stop\" by 1."),
                        message -> assertThat(message).isEqualTo("The plan: it breaks the rule \"spread\" by 1."));
    }

    @Test
    void theCompleterChoosesTheAbattoirThatARuleAllows() {
        Problem problem = twoCows()
                .addAbattoir(Abattoir.builder(Place.of("f3"))
                        .days(Tiny.abattoir().build().days())
                        .build())
                .build();
        List<TourOutline> tours = List.of(
                TourOutline.builder("v1", Tiny.MONDAY, List.of("a", "b")).build());
        TourRule notToTheWorks = new TourRule() {
            @Override
            public String name() {
                return "a is sold elsewhere";
            }

            @Override
            public int excess(TourFacts tour) {
                return tour.order(0).id().equals("a") && tour.abattoir().id().equals("works") ? 1 : 0;
            }
        };

        Completion completed = PlanCompleter.complete(problem, tours, Stop.DEFAULT, OwnRules.of(notToTheWorks));

        assertThat(completed.verdict().violations()).isEmpty();
        assertThat(completed.plan().tours()).extracting(Tour::abattoir).containsExactly("f3");
        assertThat(PlanCompleter.complete(problem, tours, Stop.DEFAULT, OwnRules.of(ONE_STOP))
                        .verdict()
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.OWN);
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
