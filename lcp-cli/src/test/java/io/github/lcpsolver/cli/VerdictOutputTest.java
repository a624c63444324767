package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import io.github.lcpsolver.io.Reports;
import io.github.lcpsolver.io.ResultJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands with the verdict: the rules in force, the aims that are missed, and the advice. */
class VerdictOutputTest {
    private static final String WAITS = "The pig line waits for 5 min.";
    private static final String RESERVE = "Two tours lack their reserve.";

    private final Path folder;
    private final ThreeFarms day;
    private final StringWriter text = new StringWriter();

    VerdictOutputTest(@TempDir Path folder) {
        this.folder = folder;
        day = new ThreeFarms(folder).threeTours();
    }

    @Test
    void aResultsShortfallsFollowTheFirstLineEvenIfTheyWereWarnings() throws IOException {
        Problem problem = ProblemJson.read(day.problemFile());
        Result solved = solve(problem);
        Result result = Result.builder(solved.plan(), solved.verdict(), solved.statistics())
                .shortfalls(List.of(WAITS, RESERVE))
                .warnings(List.of(RESERVE))
                .build();
        StringWriter json = new StringWriter();

        new PlanSummaryPrinter(new PrintWriter(text)).printFirstLines(problem, result);
        ResultJson.write(problem, result, json);

        assertThat(text.toString().lines().skip(1)).containsExactly(WAITS, RESERVE);
        JsonNode read = new ObjectMapper().readTree(json.toString());
        assertThat(read.get("shortfalls")).map(JsonNode::asText).containsExactly(WAITS, RESERVE);
        assertThat(read.get("rules").asText()).isEqualTo("published");
    }

    @Test
    void aReviewsShortfallsFollowTheFirstLineAndAreInTheReport() throws IOException {
        Review plain = PlanChecker.review(
                ProblemJson.read(day.problemFile()),
                PlanJson.read(day.planFile()).plan());
        Review review = Review.builder(plain.problem(), plain.plan(), plain.verdict(), plain.tours(), Optional.empty())
                .shortfalls(List.of(WAITS, RESERVE))
                .build();

        new PlanSummaryPrinter(new PrintWriter(text)).printFirstLines(review);
        Reports.writeHtml(review, folder.resolve("page.html"));

        assertThat(text.toString().lines().skip(1)).containsExactly(WAITS, RESERVE);
        assertThat(ReportPage.read(folder.resolve("page.html")).data().at("/verdict/shortfalls"))
                .map(JsonNode::asText)
                .containsExactly(WAITS, RESERVE);
    }

    @Test
    void everyCommandAndTheTableOfViolationsNameTheRules() throws IOException {
        Path problem = day.underEuRules().with("v2", "'maxDutyMinutes': 30").problemFile();
        Path plan = day.planFile();
        Path table = folder.resolve("violations.csv");

        assertThat(CommandRun.of("compare", problem, plan, plan).out()).containsPattern("rules +eu +eu");
        assertThat(CommandRun.of("simulate", problem, plan).out()).contains("under the rules \"eu\"");
        assertThat(CommandRun.of("report", problem, plan, "-o", table, "--table", "violations")
                        .out())
                .contains("under the rules \"eu\"");
        assertThat(Files.readAllLines(table))
                .satisfiesExactly(
                        header -> assertThat(header).endsWith(",rules"),
                        row -> assertThat(row).startsWith("T6").endsWith(",eu"));
    }

    @Test
    void aRemedyAsJsonHasThePresentAndTheNeededValueAsAProblemFileWritesThem() throws IOException {
        day.with("o1", "'vehicles': ['v1']")
                .with("v1", "'hours': [{'date': '2027-05-10', 'from': '07:00', 'to': '07:39'}]");
        Problem problem = ProblemJson.read(day.problemFile());

        ResultJson.write(problem, solve(problem), text);

        assertThat(new ObjectMapper().readTree(text.toString()).at("/remedies/0/changes"))
                .hasToString("[{'owner':'vehicle','id':'v1','field':'hours.to','date':'2027-05-10',".replace('\'', '"')
                        + "\"present\":\"07:39\",\"needed\":\"07:40\"}]");
    }

    @Test
    void theCureForALineThatWaitsComesBeforeALongerSearch() {
        CommandRun run = solveCase("line-would-stand-all-day");
        assertThat(run.exitCode()).isEqualTo(Main.INVALID);
        assertThat(run.out()).containsSubsequence("maxLineWaitMinutes of abattoir works from 60 to", "longer --time");
    }

    @Test
    void aFleetTooSmallIsProvenAndNoLongerSearchIsAdvised() {
        CommandRun run = solveCase("fleet-too-small");
        assertThat(run.out().lines().skip(1).limit(2))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("No valid plan exists:"),
                        line -> assertThat(line).endsWith("change maxTours of vehicle v1 from 3 to 4."));
        assertThat(run.out() + run.err()).doesNotContain("longer");
    }

    private CommandRun solveCase(String name) {
        return CommandRun.of(
                "solve", CommandRun.CASES.resolve(name + ".json"), "--iterations=100", "-o", folder.resolve("p.json"));
    }

    private static Result solve(Problem problem) {
        return TabuSearchSolver.builder().threads(1).build().solve(problem, Stop.afterIterations(50));
    }
}
