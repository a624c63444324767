package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.OperatorStatistics;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.search.parameters.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabuSettingsTest {
    private static final Problem WEEK = Weeks.published(50);

    @Test
    void aSettingIsAValue() {
        TabuSettings settings = TabuSettings.DEFAULT.with(" tenure = 2e1").with("weight.Strings=.5");
        assertThat(settings)
                .isEqualTo(TabuSettings.DEFAULT.with("weight.Strings", 0.5).withTenure(20));
        assertThat(List.of(settings.get("tenure"), settings.get("weight.Strings"), settings.get("eta")))
                .containsExactly(20.0, 0.5, 1.1);
        assertThat(TabuSettings.DEFAULT.get("tenure")).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "temperature=1 | There is no parameter \"temperature\". There are startTemperature,",
                "quenchShare=0.6 | quenchShare must be from 0 to 0.5, not 0.6.",
                "neighbours=2.5 | neighbours must be a whole number, from 0 to 80, not 2.5.",
                "weight.Strings=-1 | weight.Strings must be from 0 to",
                "loadCost=0,5 | is not NAME=NUMBER",
                "loadCost | is not NAME=NUMBER"
            })
    void aBadSettingIsRefusedWithItsCause(String assignment, String message) {
        assertThatThrownBy(() -> TabuSettings.DEFAULT.with(assignment)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HYBRID | tenure=20 | tenure is a parameter of tabu and paper, and not of hybrid.",
                "TABU | endTemperature=1 | endTemperature is a parameter of hybrid, and not of tabu.",
                "HYBRID | weight.Relocate=2 | never draws an operator \"Relocate\". It draws Strings,",
                "PAPER | weight.Strings=2 | It draws none."
            })
    void aSettingThatTheAlgorithmWouldNotUseIsRefused(Algorithm algorithm, String assignment, String message) {
        TabuSearchSolver.Builder solver =
                TabuSearchSolver.builder().algorithm(algorithm).settings(TabuSettings.DEFAULT.with(assignment));
        assertThatThrownBy(solver::build).hasMessageContaining(message);
    }

    @Test
    void anOperatorThatIsNeverDrawnCannotBeRemoved() {
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder().without("Relocate");
        assertThatThrownBy(solver::build).hasMessageContaining("never draws an operator \"Relocate\"");
        Result ofTabu = solver.algorithm(Algorithm.TABU).build().solve(WEEK, Stop.afterIterations(10));
        assertThat(ofTabu.statistics().operators())
                .extracting(OperatorStatistics::name)
                .contains("Exchange")
                .doesNotContain("Relocate");
    }

    @Test
    void aWeightScalesHowOftenAnOperatorIsDrawn() {
        Result result =
                solve(WEEK, TabuSettings.DEFAULT.with("weight.TourSwap=0").with("weight.Rehold=100"));
        assertThat(result.statistics().operators())
                .allSatisfy(operator -> assertThat(operator.tries() > 400)
                        .isEqualTo(operator.name().equals("Rehold")))
                .filteredOn(operator -> operator.name().equals("TourSwap"))
                .singleElement()
                .satisfies(operator -> assertThat(operator.tries()).isZero());
    }

    @Test
    void everyParameterOfHybridChangesItsPath() {
        // An order that is skipped reaches the steps that insert at any cost.
        Problem week = WEEK.toBuilder()
                .addOrder(
                        WEEK.orders().get(0).toBuilder().id("spare").skipCost(0).build())
                .build();
        List<Long> usual = successes(solve(week, TabuSettings.DEFAULT));
        for (String name : TabuSettings.names(Algorithm.HYBRID)) {
            double other = switch (name) {
                case "ordersPerThread", "insertionStops", "insertionShifts" -> 1;
                case "penaltyLimit" -> 0.001;
                case "violationChance" -> 1;
                default -> Math.floor(TabuSettings.DEFAULT.get(name) / 2 * 100) / 100;
            };
            double value = name.equals("longestString") ? 2 : other;
            assertThat(successes(solve(week, TabuSettings.DEFAULT.with(name, value))))
                    .as(name)
                    .isNotEqualTo(usual);
        }
    }

    @Test
    void theManualHasEachParameterOnceWithItsDefault() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../docs/algorithms.md"));
        for (Parameter parameter : Parameter.values()) {
            assertThat(rows)
                    .filteredOn(row -> row.startsWith("| `" + parameter.key + "` |"))
                    .as(parameter.key)
                    .singleElement()
                    .satisfies(row -> assertThat(Double.parseDouble(row.split("\\|", -1)[2]))
                            .isEqualTo(parameter.defaultValue));
        }
    }

    private static Result solve(Problem week, TabuSettings settings) {
        return TabuSearchSolver.builder().threads(2).settings(settings).build().solve(week, Stop.afterIterations(600));
    }

    private static List<Long> successes(Result result) {
        return result.statistics().operators().stream()
                .map(OperatorStatistics::successes)
                .toList();
    }
}
