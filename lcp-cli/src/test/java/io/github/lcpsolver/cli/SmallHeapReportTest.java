package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports of the longest horizon, each made by a JVM of its own with a small heap. */
class SmallHeapReportTest {
    private static final int DAYS = 366;
    private static final LocalDate FIRST = LocalDate.of(2027, 5, 10);

    @TempDir
    Path folder;

    /** What the last run has printed. */
    private String output = "";

    /** A slaughter plan that lacks animals from its first period on has a violation in each period and evening. */
    @Test
    void aPageHoldsTheCauseOfManyViolationsAndOnlyTheFirstOfThem() throws IOException, InterruptedException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "{\"format\": \"lcp-plan/1\", \"tours\": []}");
        ReportPage page = run("-Xmx80m", "report", year(1, 120), plan, "-o");
        assertThat(page.causes().get(0)).startsWith("PROVEN The slaughter plan takes 43920 pig");
        JsonNode shortages = page.data().at("/verdict/violations/1");
        assertThat(shortages.get("count").asInt()).isEqualTo(DAYS * 121);
        assertThat(shortages.get("entries")).hasSize(200);
    }

    /** 455 vehicles with three tours on each of 366 days are just within the limit on tours. */
    @Test
    void theLargestFleetOfAYearIsSolvedAndReportedIn256Megabytes() throws IOException, InterruptedException {
        Path plan = folder.resolve("plan.json");
        ReportPage page =
                run("-Xmx256m", "solve", year(455, 1), "--iterations=1", "--threads=4", "-o", plan, "--report");
        assertThat(page.causes().get(0)).startsWith("PROVEN The slaughter plan takes 366 pig");
        assertThat(output).contains("The heap has room for only 1 of 4 threads");
    }

    private ReportPage run(String heap, Object... arguments) throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.concat(Stream.of(arguments), Stream.of(page)).forEach(argument -> command.add(argument.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(1);
        return ReportPage.read(page);
    }

    /** Returns a year with 25 orders of one pig, in whose every period one pig is slaughtered. */
    private Path year(int vehicles, int periods) throws IOException {
        String slaughter = list(
                periods,
                i -> "{'ends': '%s', 'slaughter': {'pig': 1}}"
                        .formatted(LocalTime.of(7, 0).plusMinutes(5L * i)));
        String json = """
                {'format': 'lcp-problem/1', 'rules': 'published', 'days': %s, 'vehicles': %s, 'orders': %s,
                 'categories': [{'id': 'pig', 'type': 'pig', 'area': 0.5, 'height': 100}],
                 'farms': [{'id': 'f', 'lat': 60.1, 'lon': 10}],
                 'abattoirs': [{'id': 'works', 'lat': 60, 'lon': 10, 'ramps': 1, 'lairage': {'pig': {}}, 'days': %s}]}
                """.formatted(
                        list(DAYS, i -> "{'date': '%s', 'firstDeparture': '05:00'}".formatted(FIRST.plusDays(i))),
                        list(vehicles, "{'id': 'v%s', 'sections': [{'area': 6, 'height': 200}]}"::formatted),
                        list(25, "{'id': 'o%s', 'farm': 'f', 'animals': [{'category': 'pig', 'count': 1}]}"::formatted),
                        list(
                                DAYS,
                                i -> "{'date': '%s', 'opens': '06:00', 'lastArrival': '20:00', 'periods': %s}"
                                        .formatted(FIRST.plusDays(i), slaughter)));
        return Files.writeString(folder.resolve("year.json"), json.replace('\'', '"'));
    }

    private static String list(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).toList().toString();
    }
}
