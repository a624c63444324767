package io.github.lcpsolver.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.OperatorTester;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.harness.BenchmarkInstance;
import io.github.lcpsolver.io.PlanFile;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void theSampleWeekGetsAValidPlan(@TempDir Path folder) throws Exception {
        Path plan = folder.resolve("plan.json");
        SolveFile.main(new String[] {
            SAMPLE.toString(), plan.toString(), folder.resolve("report.html").toString()
        });
        PlanFile file = PlanJson.read(plan);
        assertThat(PlanChecker.checkClaims(PlanChecker.review(ProblemJson.read(SAMPLE), file.plan()), file.claims())
                        .verdict()
                        .violations())
                .isEmpty();
        assertThat(folder.resolve("report.html"))
                .content(UTF_8)
                .contains("\"metres\": " + (long) file.claims().metres().orElseThrow());
    }

    @Test
    void theSampleWeekIsTheGeneratorsDefault() throws IOException {
        StringWriter generated = new StringWriter();
        ProblemJson.write(SimulatedWeek.builder().build(), generated);
        assertThat(generated.toString()).isEqualTo(Files.readString(SAMPLE));
    }

    @Test
    void theOwnOperatorPassesTheTesterAndSucceedsInTheSearch() throws IOException {
        assertThat(OperatorTester.test(new OwnOperator.MovePair()).successes()).isPositive();
        assertThat(printedBy(() -> OwnOperator.main(new String[0]))).containsPattern("MovePair: [1-9]\\d* of");
    }

    @Test
    void theOwnRuleIsKept() throws IOException {
        assertThat(printedBy(() -> OwnRule.main(new String[0]))).startsWith("Valid: true");
    }

    @Test
    void theOneWayRoadIsDrivenTheRightWay() throws IOException {
        assertThat(printedBy(() -> OwnDistances.main(new String[0]))).startsWith("47.0 km, first to o2");
    }

    @Test
    void aCancelledSearchHasAValidPlan() throws IOException {
        assertThat(printedBy(() -> ProgressAndCancel.main(new String[0]))).startsWith("CANCELLED, valid: true");
    }

    @Test
    void theOtherVehiclesTakeOverInTheReplan() throws IOException {
        assertThat(printedBy(() -> Replan.main(new String[0]))).contains("MOVED", "Valid: true");
    }

    @Test
    void theManualPlanIsValidButLonger() throws IOException {
        assertThat(printedBy(() -> CheckManualPlan.main(new String[0])))
                .containsPattern("^Valid: true, [1-9]\\d+ m longer");
    }

    @Test
    void theSimulationReportsEachLineAndARisk() throws IOException {
        assertThat(printedBy(() -> Simulate.main(new String[0])))
                .hasLineCount(4)
                .containsPattern("line stop: [01]\\.\\d");
    }

    @Test
    void theComparisonHasARowForEachRun() throws IOException {
        assertThat(printedBy(() -> Comparison.main(new String[0])))
                .hasLineCount(6)
                .contains("HYBRID,2,true,");
    }

    @Test
    void theBoardDrawsRanksMovesAndPrices() throws IOException {
        assertThat(printedBy(() -> PlanningBoard.main(new String[0])))
                .startsWith("Drawing Plan[")
                .contains("more: []", "Valid with the best place: true")
                .containsPattern("costs [1-9]");
    }

    @Test
    void theBalancedWeekHasFarLessWorkAboveTheMean() throws IOException {
        List<Double> hours = printedBy(() -> BalancedWork.main(new String[0]))
                .lines()
                .filter(line -> line.startsWith("Valid: true"))
                .map(line -> Double.parseDouble(line.split(" ", -1)[4]))
                .toList();

        assertThat(hours.get(1)).isLessThan(hours.get(0) / 4);
    }

    @Test
    void theHarnessComparesAnOperator(@TempDir Path folder) throws IOException {
        assertThat(printedBy(() -> OperatorComparison.main(new String[] {"30", folder.toString()})))
                .contains("| autumn-150 | with MovePair |", "Wilcoxon p against hybrid");
        assertThat(folder.resolve("convergence.svg")).content().contains("with MovePair");
    }

    /** Equal time cannot be tested on a busy machine, so each gets the steps that it makes in about the same time. */
    @Test
    void theOwnAlnsIsShortAndComesWithinThreePerCentOfHybrid() throws IOException {
        Problem week = BenchmarkInstance.load("autumn-150").problem();
        double own = 0;
        double hybrid = 0;
        for (int seed = 1; seed <= 4; seed++) {
            Result result = new OwnAlns(week, seed).solve(step -> step / 8_000.0);
            assertThat(result.violations()).isEmpty();
            own += result.cost();
            hybrid += TabuSearchSolver.builder()
                    .threads(1)
                    .seed(seed)
                    .build()
                    .solve(week, Stop.afterIterations(12_000))
                    .cost();
        }

        assertThat(own).isLessThan(1.03 * hybrid);
        assertThat(Files.readAllLines(Path.of("src/main/java/io/github/lcpsolver/examples/OwnAlns.java")))
                .hasSizeLessThan(150);
        assertThat(printedBy(() -> OwnAlns.main(new String[] {"20"}))).contains(" against ");
    }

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
