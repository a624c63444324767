package io.github.lcpsolver.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.check.Robustness;
import io.github.lcpsolver.core.extend.OwnRules;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchParametersTest {
    @ParameterizedTest
    @CsvSource({"v1, 0.5", "gone, 1.6"})
    void aReplanStartsCoolOnlyIfATourOfTheEarlierPlanIsLeft(String vehicle, double factor) {
        Problem.Builder problem = Tiny.problem().addOrder(Order.of("a", "f1", "cow", 1));
        Replanning from = Replanning.builder(Tiny.solve(problem).plan()).build();
        problem.vehicles(List.of(Tiny.vehicle(vehicle).build()));

        Instance instance =
                Instance.of(problem.build(), new SolveOptions(Robustness.NONE, Optional.of(from), OwnRules.NONE));

        assertThat(instance.parameters.startTemperatureFactor).isEqualTo(factor);
    }

    @Test
    void theManualListsEveryParameterAndTheValueOfEachThatIsConstant() throws Exception {
        String manual = Files.readString(Path.of("../docs/algorithms.md"));
        List<String> rows =
                manual.substring(manual.indexOf("## Parameters")).lines().toList();
        SearchParameters tiny = new SearchParameters(5, 1, true, true);
        SearchParameters large = new SearchParameters(1_000, 2, true, false);

        for (Field field : SearchParameters.class.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                String name = "`" + field.getName() + "`";
                List<String> row =
                        rows.stream().filter(line -> line.contains(name)).toList();
                assertThat(row).as(name).hasSize(1);
                if (field.get(tiny).equals(field.get(large))) {
                    assertThat(row.get(0).split("\\|", -1)[2].strip().split("; ", -1))
                            .as(name)
                            .contains(field.get(tiny).toString().replaceFirst("\\.0$", ""));
                }
            }
        }
    }
}
