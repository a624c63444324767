package io.github.lcpsolver.benchmarks.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.harness.BenchmarkInstance;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    private static final Duration AMPLE = Duration.ofMinutes(10);
    private static final double ROUNDING = 1e-5;

    @Test
    void theBoundNeverExceedsTheOptimumOfATinyProblemAndOftenMeetsIt() {
        int solved = 0;
        int met = 0;
        for (long seed = 0; seed < 200; seed++) {
            Problem whole = RandomProblems.of(seed);
            Problem problem = whole.toBuilder()
                    .orders(whole.orders().stream().limit(3).toList())
                    .build();
            if (problem.abattoirs().size() == 1
                    && problem.vehicles().size() * problem.days().size() <= 4) {
                double optimum = leastCost(problem, new ArrayList<>(), problem.orders(), 0);
                double bound = LowerBound.of(problem, AMPLE, Double.POSITIVE_INFINITY, proven -> {});

                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + ROUNDING);
                solved += Double.isFinite(optimum) ? 1 : 0;
                met += Double.isFinite(optimum) && bound > optimum - ROUNDING ? 1 : 0;
            }
        }
        assertThat(solved).isGreaterThan(15);
        assertThat(met).isGreaterThan(solved / 2);
    }

    @Test
    void theBoundNeverExceedsTheCostOfAValidPlanOfALargerProblem() {
        LongStream.range(0, 100).forEach(seed -> {
            Problem problem = RandomProblems.of(seed);
            Result result = TabuSearchSolver.builder().threads(1).build().solve(problem, Stop.afterIterations(200));
            if (problem.abattoirs().size() == 1 && result.valid()) {
                assertThat(LowerBound.of(problem, Duration.ofSeconds(1), result.cost() + 1, proven -> {}))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(result.cost() + ROUNDING);
            }
        });
    }

    @Test
    void aSmallWeekIsClosedWithoutKnowingItsOptimum() throws IOException {
        BenchmarkInstance week = BenchmarkInstance.load("spring-12");
        List<Double> bounds = new ArrayList<>();

        double bound = LowerBound.of(week.problem(), AMPLE, Double.POSITIVE_INFINITY, bounds::add);

        assertThat(bound).isCloseTo(week.bestKnownCost(), within(ROUNDING));
        assertThat(bounds).isSorted().hasSizeGreaterThan(1).endsWith(bound);
    }

    @Test
    void withoutTimeTheBoundIsZeroAndSeveralAbattoirsAreRefused() throws IOException {
        Problem two = BenchmarkInstance.load("two-abattoirs-500").problem();

        assertThat(LowerBound.of(BenchmarkInstance.load("winter-60").problem(), Duration.ZERO, 1e9, proven -> {}))
                .isZero();
        assertThatThrownBy(() -> LowerBound.of(two, AMPLE, 1e9, proven -> {}))
                .hasMessageContaining("several abattoirs");
    }

    /**
     * Tries every way to go on: to end, to add a stop to the last tour, or to begin a tour in this or a later shift.
     */
    private static double leastCost(Problem problem, List<TourOutline> tours, List<Order> open, int firstShift) {
        double least = Double.POSITIVE_INFINITY;
        if (open.stream().allMatch(order -> order.skipCost().isPresent())) {
            Verdict verdict = PlanCompleter.complete(problem, tours, Stop.after(Duration.ofMillis(3)))
                    .verdict();
            least = verdict.valid() ? verdict.cost() : least;
        }
        ProblemIndex index = new ProblemIndex(problem);
        for (Order order : open) {
            List<Order> rest =
                    open.stream().filter(other -> !other.equals(order)).toList();
            if (!tours.isEmpty()) {
                List<TourOutline> longer = new ArrayList<>(tours);
                TourOutline last = longer.remove(tours.size() - 1);
                longer.add(TourOutline.builder(
                                last.vehicle(),
                                last.date(),
                                Stream.concat(last.orders().stream(), Stream.of(order.id()))
                                        .toList())
                        .build());
                least = Math.min(least, leastCost(problem, longer, rest, firstShift));
            }
            for (int shift = firstShift;
                    shift < problem.vehicles().size() * problem.days().size();
                    shift++) {
                Vehicle vehicle = problem.vehicles().get(shift / problem.days().size());
                LocalDate date =
                        problem.days().get(shift % problem.days().size()).date();
                long turns = tours.stream()
                        .filter(tour -> tour.vehicle().equals(vehicle.id())
                                && tour.date().equals(date))
                        .count();
                if (index.runsOn(vehicle, date)
                        && turns < vehicle.maxTours()
                        && ProblemIndex.openingDay(problem.abattoirs().get(0), date)
                                .isPresent()) {
                    List<TourOutline> more = new ArrayList<>(tours);
                    more.add(TourOutline.builder(vehicle.id(), date, List.of(order.id()))
                            .build());
                    least = Math.min(least, leastCost(problem, more, rest, shift));
                }
            }
        }
        return least;
    }
}
