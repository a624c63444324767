package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Among plans of equal cost, animals ride no longer than they must. */
class ShortRidesTest {
    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theFarmThatIsNearTheAbattoirIsLoadedLast(Algorithm algorithm) {
        Problem problem = Tiny.problem()
                .travel(Tiny.roads(
                        new int[][] {{0, 11, 100, 10}, {11, 0, 90, 10}, {100, 90, 0, 100}, {10, 10, 100, 0}}))
                .addOrder(Tiny.order("near", "f1", "cow", 3))
                .addOrder(Tiny.order("far", "f2", "cow", 1))
                .build();

        for (int seed = 1; seed <= 5; seed++) {
            Result result = TabuSearchSolver.builder()
                    .algorithm(algorithm)
                    .seed(seed)
                    .threads(1)
                    .build()
                    .solve(problem, Stop.afterIterations(50));

            assertThat(Tiny.stops(result.plan())).containsExactly(List.of("far", "near"));
        }
    }

    @Test
    void aFarmOnTheWayThereAndBackIsCalledAtOnce() {
        Problem problem = Tiny.problem()
                .travel(Tiny.roads(new int[][] {{0, 10, 30, 10}, {10, 0, 20, 10}, {30, 20, 0, 30}, {10, 10, 30, 0}}))
                .addOrder(Tiny.order("a", "f1", "cow", 1))
                .addOrder(Tiny.order("b", "f1", "cow", 1))
                .addOrder(Tiny.order("far", "f2", "cow", 1))
                .build();

        for (int seed = 1; seed <= 10; seed++) {
            Result result =
                    TabuSearchSolver.builder().seed(seed).threads(1).build().solve(problem, Stop.afterIterations(50));

            assertThat(Tiny.stops(result.plan()))
                    .singleElement()
                    .satisfies(stops -> assertThat(stops).hasSize(3).startsWith("far"));
        }
    }

    @Test
    void noTourOfAWeekIsValidInReverseAtItsCostWithFewerHeadHours() {
        Problem week =
                Weeks.withoutStock(80).toBuilder().rules(RuleSet.PUBLISHED).build();
        Plan plan = TabuSearchSolver.builder()
                .threads(1)
                .build()
                .solve(week, Stop.afterIterations(1_000))
                .plan();
        List<TourOutline> tours = plan.tours().stream()
                .sorted(Comparator.comparing(Tour::depart))
                .map(tour -> TourOutline.builder(
                                tour.vehicle(),
                                tour.date(),
                                tour.stops().stream().map(FarmStop::order).toList())
                        .build())
                .toList();
        Plan forwards = PlanCompleter.complete(week, tours);

        int free = 0;
        for (int i = 0; i < tours.size(); i++) {
            List<TourOutline> changed = new ArrayList<>(tours);
            List<String> orders = new ArrayList<>(tours.get(i).orders());
            Collections.reverse(orders);
            changed.set(
                    i,
                    TourOutline.builder(tours.get(i).vehicle(), tours.get(i).date(), orders)
                            .build());
            Plan backwards = PlanCompleter.complete(week, changed);
            Verdict verdict = PlanChecker.check(week, backwards);
            if (orders.size() > 1
                    && verdict.valid()
                    && verdict.metres() <= PlanChecker.check(week, forwards).metres()) {
                free++;
                assertThat(headHours(week, backwards))
                        .as("tour %d", i)
                        .isGreaterThanOrEqualTo(headHours(week, forwards) - 1e-6);
            }
        }
        assertThat(free).isPositive();
    }

    /** Prices an hour on board at 1. */
    private static double headHours(Problem week, Plan plan) {
        Problem priced = week.toBuilder()
                .categories(week.categories().stream()
                        .map(category -> category.toBuilder().rideCostPerHour(1).build())
                        .toList())
                .build();
        return PlanChecker.check(priced, plan).cost()
                - PlanChecker.check(week, plan).cost();
    }
}
