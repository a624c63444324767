package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.core.model.SearchParameters;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenaltyScheduleTest {
    private final PenaltySchedule schedule = new PenaltySchedule(new SearchParameters(600, 1, true, false));

    @Test
    void weightsRiseSteeplyUntilAPlanIsValid() {
        schedule.advance(1, 0.1, false, false);
        assertThat(schedule.increase()).isEqualTo(1.2);

        invalidAt(0.1);
        assertThat(List.of(schedule.increase(), schedule.decrease())).containsExactly(1.012, 0.975);
    }

    @Test
    void theyRiseFasterWhileALateSolutionStaysInvalidAndEaseWhenItIsValidAgain() {
        invalidAt(0.61);
        assertThat(schedule.decrease()).isCloseTo(0.985, within(1e-9));

        invalidAt(0.8);
        assertThat(schedule.increase()).isCloseTo(1.012 + 3 * 0.2 * 0.2, within(1e-9));
        assertThat(schedule.decrease()).isEqualTo(1);

        schedule.advance(1, 0.81, true, true);
        invalidAt(0.82);
        assertThat(List.of(schedule.increase(), schedule.decrease())).containsExactly(1.012, 0.975);
    }

    @Test
    void theFinalStageIsEnteredOnceInACycleAndOnlyAfterALateValidSolution() {
        invalidAt(0.94);
        assertThat(schedule.enterFinalStage()).isFalse();

        schedule.advance(1, 0.95, true, true);
        assertThat(List.of(schedule.enterFinalStage(), schedule.enterFinalStage()))
                .containsExactly(true, false);
        assertThat(List.of(schedule.increase(), schedule.decrease())).containsExactly(1.2, 1.0);

        schedule.advance(2, 0, true, true);
        assertThat(schedule.isFinalStage()).isFalse();
    }

    @Test
    void theFirstCycleHasNoFinalStage() {
        schedule.advance(0, 0.95, true, true);

        assertThat(schedule.enterFinalStage()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "600, 1, 0.5, true, true",
        "40, 1, 0.5, true, false",
        "600, 0, 0.5, true, false",
        "600, 1, 0.94, true, false",
        "600, 1, 0.5, false, false"
    })
    void ordersAreDeferredInTheMainPartOfALaterCycleOfALargeProblemWithAValidPlan(
            int orders, int cycle, double phase, boolean hasValidPlan, boolean defers) {
        PenaltySchedule sized = new PenaltySchedule(new SearchParameters(orders, 1, true, false));

        sized.advance(cycle, phase, false, hasValidPlan);

        assertThat(sized.defersOrders()).isEqualTo(defers);
        assertThat(sized.isPlannedCountsStage())
                .as("and the planned counts are kept")
                .isEqualTo(defers);
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 6", "2, 0.6, 6", "2, 0.8, 33.74", "2, 0.94, Infinity", "1, 0, Infinity"})
    void withSeveralAbattoirsACeilingHoldsEarlyAndLiftsLate(int abattoirs, double phase, double ceiling) {
        PenaltySchedule sized = new PenaltySchedule(new SearchParameters(600, abattoirs, true, false));

        sized.advance(1, phase, false, true);

        assertThat(sized.ceiling()).isCloseTo(ceiling, within(0.01));
    }

    @Test
    void theRelaxationFadesOutBeforeTheFinalStage() {
        invalidAt(0);
        double atStart = schedule.loadCostWeight(4, true);
        assertThat(schedule.loadCostWeight(14, false)).isEqualTo(atStart);
        assertThat(schedule.loadCostWeight(14, true))
                .as("with windows, and twice seven stops a tour")
                .isEqualTo(atStart / 4);

        invalidAt(0.25);
        assertThat(schedule.loadCostWeight(4, true)).isStrictlyBetween(0.0, atStart);

        invalidAt(0.85);
        assertThat(schedule.loadCostWeight(4, true)).isZero();
        assertThat(schedule.defersOrders()).isFalse();
    }

    @Test
    void noOrderIsDeferredWithoutALairage() {
        PenaltySchedule sized = new PenaltySchedule(new SearchParameters(600, 1, false, false));

        sized.advance(1, 0.1, false, true);

        assertThat(sized.defersOrders()).isFalse();
    }

    private void invalidAt(double phase) {
        schedule.advance(1, phase, false, true);
    }

    @ParameterizedTest
    @CsvSource({"100, 200, true", "100, 100, false", "200, 200, false"})
    void aProblemThatLongHasNoValidPlanIsTightAndASmallOneMayStaySo(int orders, int updates, boolean stays) {
        PenaltySchedule tight = new PenaltySchedule(new SearchParameters(orders, 1, true, false));
        tight.advance(1, 0.1, false, false);
        assertThat(tight.isTight()).isFalse();

        for (int i = 0; i < updates; i++) {
            tight.advance(1, 0.1, false, false);
        }
        assertThat(tight.balancesWeights()).isTrue();
        assertThat(tight.holdsTemperature()).isEqualTo(orders <= 150);

        tight.advance(1, 0.2, true, true);
        assertThat(tight.isTight()).isEqualTo(stays);
        assertThat(tight.defersOrders()).isEqualTo(!stays);
        assertThat(tight.holdsTemperature()).isFalse();
    }
}
