package io.github.lcpsolver.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.TabuSettings;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Worksite;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Seeded searches at fixed iterations, which give the same plan on every machine. */
class SearchQualityTest {

    /** This is 4% above the best known plan of the week, which is autumn-150 of the benchmark set. */
    private static final double LIMIT = 1.04 * 3_161.147;

    @Test
    void hybridComesWithinTheMarginOfTheBestKnownPlan() throws IOException {
        assertThat(meanCost(TabuSearchSolver.builder(), 8_000)).isLessThan(LIMIT);
    }

    @Test
    void soDoesTabu() throws IOException {
        assertThat(meanCost(TabuSearchSolver.builder().algorithm(Algorithm.TABU), 2_000))
                .isLessThan(LIMIT);
    }

    @Test
    void aRuinThatTakesOutSingleOrdersWithNoLocalSearchMissesTheMargin() throws IOException {
        Ruin single = new Ruin() {
            @Override
            public double weight(PlanView plan) {
                return 7;
            }

            @Override
            public void ruin(int order, Worksite site) {
                if (site.plan().isMovable(order)) {
                    site.draft().remove(order);
                    site.apply();
                }
            }
        };

        assertThat(meanCost(
                        TabuSearchSolver.builder()
                                .without("Strings")
                                .without("Upgrade")
                                .settings(TabuSettings.DEFAULT.with("neighbours", 0))
                                .addRuin(single),
                        8_000))
                .isGreaterThan(LIMIT);
    }

    private static double meanCost(TabuSearchSolver.Builder solver, int iterations) throws IOException {
        Problem week = BenchmarkInstance.load("autumn-150").problem();
        int seeds = 3;
        double sum = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Result result = solver.threads(1).seed(seed).build().solve(week, Stop.afterIterations(iterations));
            assertThat(result.violations()).isEmpty();
            sum += result.cost();
        }
        return sum / seeds;
    }
}
