package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.core.model.SearchParameters;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With 100 orders the first cycle has at most 2,200 iterations. */
class CycleScheduleTest {
    private final CycleSchedule cycles = new CycleSchedule(new SearchParameters(100, 1, true, false));

    @Test
    void theFirstCycleBeginsHalfWayDownAndTakesFourPerCentOfTheBudget() {
        assertThat(cycles.interpolate(13_000, 130)).isCloseTo(1_300, within(1e-6));

        cycles.advance(0.039);
        assertThat(cycles.cycle()).isZero();
        cycles.advance(0.04);
        assertThat(cycles.cycle()).isEqualTo(1);
    }

    @Test
    void theSecondCycleInterpolatesGeometricallyOverTheRestOfTheBudget() {
        cycles.advance(0.04);
        assertThat(cycles.interpolate(13_000, 130)).isCloseTo(13_000, within(1e-6));

        cycles.advance(0.52);
        assertThat(cycles.interpolate(13_000, 130)).isCloseTo(1_300, within(1e-6));

        cycles.advance(1);
        assertThat(cycles.interpolate(13_000, 130)).isCloseTo(130, within(1e-6));
        assertThat(cycles.cycle()).isEqualTo(1);
    }

    @Test
    void withoutABudgetEachCycleIsTwiceAsLongAsTheLast() {
        assertThat(List.of(lengthOfCycle(cycles, 0), lengthOfCycle(cycles, 0), lengthOfCycle(cycles, 0)))
                .containsExactly(2_200, 4_400, 8_800);
    }

    @Test
    void aTinyProblemGetsManyCyclesOfTheMaximumLength() {
        CycleSchedule tiny = new CycleSchedule(new SearchParameters(5, 1, true, false));

        assertThat(List.of(lengthOfCycle(tiny, 0.001), lengthOfCycle(tiny, 0.001), lengthOfCycle(tiny, 0.001)))
                .containsExactly(300, 3_500, 3_500);
    }

    private static int lengthOfCycle(CycleSchedule schedule, double progress) {
        int iterations = 0;
        for (int cycle = schedule.cycle(); schedule.cycle() == cycle; iterations++) {
            schedule.advance(progress);
        }
        return iterations;
    }
}
