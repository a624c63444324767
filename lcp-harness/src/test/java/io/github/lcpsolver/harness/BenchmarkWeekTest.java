package io.github.lcpsolver.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.ProblemJson;
import java.io.IOException;
import java.io.StringWriter;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BenchmarkWeekTest {
    static List<BenchmarkWeek> weeks() throws IOException {
        return BenchmarkWeek.all();
    }

    @ParameterizedTest
    @MethodSource("weeks")
    void theWeekHasItsChecksumAndItsBestKnownPlanIsValidAtItsCost(BenchmarkWeek week) throws Exception {
        Problem problem = week.problem();
        StringWriter file = new StringWriter();
        ProblemJson.write(problem, file);
        assertThat(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256")
                                .digest(file.toString().getBytes(UTF_8))))
                .isEqualTo(week.sha256());
        Verdict verdict = PlanChecker.check(problem, week.bestKnownPlan());
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.cost()).isCloseTo(week.bestKnownCost(), within(0.0005));
        assertThat(week.lowerBound().orElse(0)).isLessThanOrEqualTo(week.bestKnownCost());
    }
}
