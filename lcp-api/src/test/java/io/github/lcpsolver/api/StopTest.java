package io.github.lcpsolver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class StopTest {
    private static final Stop MINUTE = Stop.after(Duration.ofMinutes(1));
    private static final Stop THOUSAND = Stop.afterIterations(1_000);

    @Test
    void orStopsAtTheFirstLimit() {
        Stop either = MINUTE.or(THOUSAND);
        assertThat(either.reasonToStop(progressAt(59, 999).build())).isEmpty();
        assertThat(either.reasonToStop(progressAt(60, 999).build())).contains(StopReason.TIME);
        assertThat(either.reasonToStop(progressAt(59, 1_000).build())).contains(StopReason.ITERATIONS);
        assertThat(either.timeLimit()).contains(Duration.ofMinutes(1));
        assertThat(either.iterationLimit()).hasValue(1_000);
    }

    @Test
    void andNeedsBothRulesSoItReportsNeitherLimit() {
        Stop both = MINUTE.and(THOUSAND);
        assertThat(both.reasonToStop(progressAt(60, 999).build())).isEmpty();
        assertThat(both.reasonToStop(progressAt(60, 1_000).build())).contains(StopReason.ITERATIONS);
        assertThat(both.timeLimit()).isEmpty();
        assertThat(both.iterationLimit()).isEmpty();
    }

    @Test
    void aTargetCostNeedsAValidPlan() {
        assertThat(Stop.atCost(10).reasonToStop(progressAt(1, 1).build())).isEmpty();
        assertThat(Stop.atCost(10).reasonToStop(progressAt(1, 1).bestCost(10.1).build()))
                .isEmpty();
        assertThat(Stop.atCost(10).reasonToStop(progressAt(1, 1).bestCost(10).build()))
                .contains(StopReason.TARGET_COST);
    }

    @Test
    void noImprovementCountsFromTheLastImprovement() {
        Stop stop = Stop.noImprovementFor(Duration.ofSeconds(5));
        assertThat(stop.reasonToStop(progressAt(99, 1)
                        .timeSinceImprovement(Duration.ofSeconds(4))
                        .build()))
                .isEmpty();
        assertThat(stop.reasonToStop(progressAt(99, 1)
                        .timeSinceImprovement(Duration.ofSeconds(5))
                        .build()))
                .contains(StopReason.NO_IMPROVEMENT);
    }

    @Test
    void aNegativeLimitIsRefused() {
        assertThatThrownBy(() -> Stop.afterIterations(-1)).hasMessage("The iteration limit must be 0 or more, not -1.");
    }

    private static Progress.Builder progressAt(int seconds, int iterations) {
        return Progress.builder(Duration.ofSeconds(seconds), iterations);
    }
}
