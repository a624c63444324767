package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.Acceptance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code hybrid} delivers over time, on many threads, and whatever the scale of the costs. */
class SearchCourseTest {
    private static final Problem WEEK = Weeks.published(150);
    private static final Problem LARGER_WEEK = Weeks.published(400);

    @Test
    void aRunThatIsCancelledHalfWayBeatsOneOfAThirdOfThatLengthAndOneWithoutQuenches() {
        double shortRuns = 0;
        double withQuenches = 0;
        double without = 0;
        for (int seed = 1; seed <= 2; seed++) {
            shortRuns += solver(1)
                    .seed(seed)
                    .build()
                    .solve(LARGER_WEEK, Stop.afterIterations(1_500))
                    .cost();
            withQuenches += costHalfWay(TabuSettings.DEFAULT, seed);
            without += costHalfWay(TabuSettings.DEFAULT.with("quenchShare=0"), seed);
        }
        assertThat(withQuenches).isLessThan(shortRuns).isLessThan(without);
    }

    private static double costHalfWay(TabuSettings settings, int seed) {
        Cancellation cancellation = new Cancellation();
        AtomicLong tries = new AtomicLong();
        Solver solver = solver(1)
                .seed(seed)
                .settings(settings)
                .acceptance(() -> course -> {
                    if (tries.incrementAndGet() == 4_550) {
                        cancellation.cancel();
                    }
                    return Acceptance.ANNEALING.allowance(course);
                })
                .build();
        Result result = solver.solve(LARGER_WEEK, Stop.afterIterations(9_000).or(Stop.when(cancellation)));
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.violations()).isEmpty();
        return result.cost();
    }

    @Test
    void aTimedRunGoesOnToItsLimitAndReportsItsCurrentCost() {
        List<Progress> reports = new ArrayList<>();
        Duration limit = Duration.ofMillis(1_500);
        Result result = solver(3).build().solve(Weeks.withoutStock(150), Stop.after(limit), reports::add);
        assertThat(result.statistics().stopReason()).isEqualTo(StopReason.TIME);
        assertThat(result.statistics().elapsed())
                .isGreaterThan(limit.multipliedBy(9).dividedBy(10));
        assertThat(result.violations()).isEmpty();
        assertThat(reports.get(0).currentCost().orElseThrow()).isBetween(result.cost() / 2, result.cost() * 2);
        assertThat(reports.get(reports.size() - 1).currentCost()).isEmpty();
    }

    @Test
    void sixThreadsOnOneSolutionAreRepeatableAndBeatSixOnTheirOwn() {
        Stop brief = Stop.afterIterations(1_200);
        assertThat(onSixThreads(60, 1, brief).plan())
                .isEqualTo(onSixThreads(60, 1, brief).plan());
        // Each thread needs some dozens of updates of its penalty weights, and one seed is too noisy.
        Stop stop = Stop.afterIterations(9_000);
        double team = 0;
        double apart = 0;
        for (int seed = 1; seed <= 2; seed++) {
            Result result = onSixThreads(60, seed, stop);
            assertThat(result.violations()).isEmpty();
            team += result.cost();
            apart += onSixThreads(400, seed, stop).cost();
        }
        assertThat(team).isLessThan(apart);
    }

    private static Result onSixThreads(int ordersPerThread, int seed, Stop stop) {
        return solver(6)
                .seed(seed)
                .settings(TabuSettings.DEFAULT.with("ordersPerThread", ordersPerThread))
                .build()
                .solve(LARGER_WEEK, stop);
    }

    @ParameterizedTest
    @CsvSource({"1, 10000", "1, 1000000000", "1000, 0"})
    void aSpareLorryThatIsTooDearToBeUsedChangesLittle(double costFactor, double costPerDay) {
        Vehicle spare = WEEK.vehicles().get(0).toBuilder()
                .id("spare")
                .costFactor(costFactor)
                .costPerDay(costPerDay)
                .build();
        Stop stop = Stop.afterIterations(3_000);
        Result with = solver(1).build().solve(WEEK.toBuilder().addVehicle(spare).build(), stop);
        assertThat(with.violations()).isEmpty();
        assertThat(with.cost())
                .isLessThan(1.04 * solver(1).build().solve(WEEK, stop).cost());
    }

    private static TabuSearchSolver.Builder solver(int threads) {
        return TabuSearchSolver.builder().threads(threads);
    }
}
