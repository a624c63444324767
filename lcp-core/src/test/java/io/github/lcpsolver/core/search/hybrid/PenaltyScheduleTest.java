package io.github.lcpsolver.core.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.core.search.hybrid.PenaltySchedule.Turn;
import org.junit.jupiter.api.Test;

class PenaltyScheduleTest {
    private final PenaltySchedule tightening = new PenaltySchedule();

    @Test
    void penaltiesRiseSteeplyUntilAPlanIsValid() {
        assertThat(tightening.next(0, 0.1, false, false, true).rise()).isEqualTo(1.2);
        assertThat(tightening.next(1, 0.1, false, false, true).rise()).isEqualTo(1.2);
        assertThat(invalidAt(0.1).rise()).isLessThan(1.02);
    }

    @Test
    void theyGrowSteeperWhileALateWalkStaysInvalidAndEaseWhenItReturns() {
        Turn gentle = invalidAt(0.5);
        Turn urgent = invalidAt(0.8);

        assertThat(urgent.rise()).isGreaterThan(gentle.rise());
        assertThat(gentle.fall()).isLessThan(1);
        assertThat(urgent.fall()).isEqualTo(1);
        assertThat(tightening.next(1, 0.81, true, true, true)).isEqualTo(gentle);
    }

    @Test
    void aCycleClosesOnceFromItsBestPlanAndTheNextIsOpenAgain() {
        assertThat(invalidAt(0.94).fromBest()).as("no late plan was valid").isFalse();
        assertThat(tightening.next(1, 0.95, true, true, false).fromBest())
                .as("the days are divided")
                .isFalse();
        assertThat(invalidAt(0.96).fromBest()).isTrue();
        assertThat(invalidAt(0.97).fromBest()).isFalse();
        assertThat(tightening.isClosed()).isTrue();

        tightening.next(2, 0, true, true, true);
        assertThat(tightening.isClosed()).isFalse();
    }

    @Test
    void theCeilingHoldsEarlyRisesLateAndIsGoneBeforeTheEnd() {
        assertThat(PenaltySchedule.ceiling(0)).isEqualTo(PenaltySchedule.ceiling(0.6));
        assertThat(PenaltySchedule.ceiling(0.9)).isFinite().isGreaterThan(10 * PenaltySchedule.ceiling(0.6));
        assertThat(PenaltySchedule.ceiling(0.94)).isInfinite();
    }

    private Turn invalidAt(double phase) {
        return tightening.next(1, phase, false, true, true);
    }
}
