package io.github.lcpsolver.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.core.OperatorTester;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.io.PlanFile;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    private static final Path SAMPLE = Path.of("data/sample-week.json");

    @Test
    void theFirstPlanIsOneValidTour() throws Exception {
        String printed = printedBy(() -> FirstPlan.main(new String[0]));
        assertThat(printed).startsWith("Valid: 74.371 km").hasLineCount(2);
    }

    @Test
    void theReadmeShowsTheFirstPlanAsItIs() throws IOException {
        String readme = Files.readString(Path.of("../README.md"));
        String shown = readme.substring(readme.indexOf("```java") + 7).split("```", -1)[0];
        String source = Files.readString(Path.of("src/main/java/io/github/lcpsolver/examples/FirstPlan.java"));
        assertThat(shown).contains("solve(");
        assertThat(source).containsIgnoringWhitespaces(shown);
    }

    @Test
    void theSampleWeekGetsAValidPlan(@TempDir Path folder) throws Exception {
        Path plan = folder.resolve("plan.json");
        String printed = printedBy(() -> SolveFile.main(new String[] {SAMPLE.toString(), plan.toString()}));
        PlanFile file = PlanJson.read(plan);
        assertThat(PlanChecker.check(ProblemJson.read(SAMPLE), file.plan(), file.claims())
                        .violations())
                .isEmpty();
        assertThat(printed).contains("Best so far: " + file.claims().cost().orElseThrow());
    }

    @Test
    void theSampleWeekIsTheGeneratorsDefault() throws IOException {
        StringWriter generated = new StringWriter();
        ProblemJson.write(SimulatedWeek.builder().build(), generated);
        assertThat(generated.toString()).isEqualTo(Files.readString(SAMPLE));
    }

    @Test void theOwnOperatorPassesTheTesterAndSucceedsInTheSearch() throws IOException {
 assertThat(OperatorTester.test(new OwnOperator.MovePair()).successes()).isPositive();
 assertThat(printedBy(() -> OwnOperator.main(new String[0]))).containsPattern("MovePair: [1-9]\\d* of");
}

@Test void theOwnRuleIsKept() throws IOException { assertThat(printedBy(() -> OwnRule.main(new String[0]))).startsWith("Valid: true"); }

private interface Program {
        void run() throws IOException;
    }

    private static String printedBy(Program program) throws IOException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            program.run();
        } finally {
            System.setOut(console);
        }
        return printed.toString(UTF_8);
    }
}
