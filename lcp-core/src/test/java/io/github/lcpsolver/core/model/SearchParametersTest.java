package io.github.lcpsolver.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchParametersTest {
    @Test
    void theManualListsEveryParameterAndTheValueOfEachThatIsConstant() throws Exception {
        String manual = Files.readString(Path.of("../docs/algorithms.md"));
        List<String> rows =
                manual.substring(manual.indexOf("## Parameters")).lines().toList();
        SearchParameters tiny = new SearchParameters(5, 1, true);
        SearchParameters large = new SearchParameters(1_000, 2, false);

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
