package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseScheduleTest {
    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3, false",
        "0.45, 0.7, true",
        "0.4999999, 1, true",
        "0.5, 0.5, false",
        "0.225, 0.6, true",
        "0.9, 0.9, false",
        "1, 1, false"
    })
    void thePhaseIsTheProgressExceptInTheLastFifthBeforeEachPowerOfTwo(double progress, double phase, boolean quench) {
        PhaseSchedule phases = new PhaseSchedule(100, 1, 0.2);
        phases.advance(1, progress);
        assertThat(phases.phase()).isCloseTo(phase, within(1e-5));
        assertThat(phases.isQuenching()).isEqualTo(quench);
    }

    @Test
    void itInterpolatesGeometricallyByAPowerOfTheProgress() {
        PhaseSchedule phases = new PhaseSchedule(100, 2, 0.2);
        phases.advance(1, 0.5);
        assertThat(phases.interpolate(16_000, 1_000)).isCloseTo(8_000, within(1e-6));
    }

    @Test
    void withoutABudgetEachCycleIsTwiceAsLongAsTheLast() {
        PhaseSchedule phases = new PhaseSchedule(100, 1, 0);
        assertThat(List.of(lengthOfCycle(phases, 0), lengthOfCycle(phases, 0), lengthOfCycle(phases, 0)))
                .containsExactly(2_200, 4_400, 8_800);
    }

    @Test
    void aTinyProblemGetsManyCyclesOfTheMaximumLength() {
        PhaseSchedule phases = new PhaseSchedule(5, 1, 0);
        assertThat(List.of(lengthOfCycle(phases, 1e-6), lengthOfCycle(phases, 1e-6)))
                .containsExactly(3_500, 3_500);
    }

    private static int lengthOfCycle(PhaseSchedule phases, double progress) {
        int tries = 0;
        do {
            phases.advance(1, progress);
            tries++;
        } while (phases.phase() > 0);
        return tries;
    }
}
