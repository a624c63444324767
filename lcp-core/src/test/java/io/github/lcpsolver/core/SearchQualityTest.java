package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.operators.StringRuin;
import org.junit.jupiter.api.Test;

/** Seeded searches at fixed iterations, which give the same plan on every machine. */
class SearchQualityTest {
    private static final Problem WEEK = Weeks.of(150);

    /** The mean cost of these runs must stay below this. */
    private static final double LIMIT = 3_400;

    @Test
    void hybridComesWithinTheMarginOfTheBestKnownPlan() {
        assertThat(meanCost(TabuSearchSolver.builder(), 3)).isLessThan(LIMIT);
    }

    @Test
    void aRuinThatTakesOutSingleOrdersMissesTheMargin() {
        Ruin single = new Ruin() {
            @Override
            public double weight(PlanView plan) {
                return new StringRuin().weight(plan);
            }

            @Override
            public void ruin(int order, Worksite site) {
                if (site.plan().isMovable(order)) {
                    site.draft().remove(order);
                    site.apply();
                }
            }
        };

        assertThat(meanCost(TabuSearchSolver.builder().without("Strings").addRuin(single), 3))
                .isGreaterThan(LIMIT);
    }

    private static double meanCost(TabuSearchSolver.Builder solver, int seeds) {
        double sum = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Result result = solver.threads(1).seed(seed).build().solve(WEEK, Stop.afterIterations(12_000));
            assertThat(result.violations()).isEmpty();
            sum += result.cost();
        }
        return sum / seeds;
    }
}
