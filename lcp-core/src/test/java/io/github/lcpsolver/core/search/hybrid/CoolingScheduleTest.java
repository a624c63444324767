package io.github.lcpsolver.core.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.core.model.SearchParameters;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With 100 orders the start factor is 1, and the first cycle has at most 2,200 iterations. */
class CoolingScheduleTest {
    private final CoolingSchedule cooling = new CoolingSchedule(new SearchParameters(100, 1, false));

    @BeforeEach
    void coolFrom13000To130() {
        cooling.calibrate(13_000, 1_000);
    }

    @Test
    void theFirstCycleBeginsHalfWayDownAndTakesFourPerCentOfTheBudget() {
        assertThat(cooling.temperature()).isCloseTo(1_300, within(1e-6));

        cooling.advance(0.039);
        assertThat(cooling.cycle()).isZero();
        cooling.advance(0.04);
        assertThat(cooling.cycle()).isEqualTo(1);
    }

    @Test
    void theSecondCycleCoolsGeometricallyOverTheRestOfTheBudget() {
        cooling.advance(0.04);
        assertThat(cooling.temperature()).isCloseTo(13_000, within(1e-6));

        cooling.advance(0.52);
        assertThat(cooling.temperature()).isCloseTo(1_300, within(1e-6));

        cooling.advance(1);
        assertThat(cooling.temperature()).isCloseTo(130, within(1e-6));
        assertThat(cooling.cycle()).isEqualTo(1);
    }

    @Test
    void withoutABudgetEachCycleIsTwiceAsLongAsTheLast() {
        assertThat(List.of(lengthOfCycle(cooling, 0), lengthOfCycle(cooling, 0), lengthOfCycle(cooling, 0)))
                .containsExactly(2_200, 4_400, 8_800);
    }

    @Test
    void aTinyProblemGetsManyCyclesOfTheMaximumLength() {
        CoolingSchedule tiny = new CoolingSchedule(new SearchParameters(5, 1, false));

        assertThat(List.of(lengthOfCycle(tiny, 0.001), lengthOfCycle(tiny, 0.001), lengthOfCycle(tiny, 0.001)))
                .containsExactly(300, 3_500, 3_500);
    }

    @Test
    void theEndIsAtMostATenthOfTheStart() {
        cooling.calibrate(500, 1_000);
        cooling.advance(0.04);
        cooling.advance(1);

        assertThat(cooling.temperature()).isCloseTo(50, within(1e-6));
    }

    private static int lengthOfCycle(CoolingSchedule schedule, double progress) {
        int iterations = 0;
        for (int cycle = schedule.cycle(); schedule.cycle() == cycle; iterations++) {
            schedule.advance(progress);
        }
        return iterations;
    }
}
