package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A day that can be worked out by hand, and its report. The orders o1 to o3 have four cows each, which fill a lorry.
 * Every drive takes ten minutes, as do unloading and washing, so a tour has unloaded 30 minutes after it departs.
 */
public final class ThreeFarms {
    private static final String PROBLEM = """
            {"format": "lcp-problem/1", "rules": "published",
             "travel": {"places": ["works", "f1", "f2", "f3", "yard"], "metres": MATRIX, "seconds": MATRIX},
             "days": [{"date": "2027-05-10", "firstDeparture": "05:00"}],
             "categories": [{"id": "cow", "type": "bovine", "area": 1.5, "height": 170}],
             "abattoirs": [{"id": "works", "lat": 60, "lon": 10, "ramps": 1, "unloadMinutes": 10, "washMinutes": 10,
               "days": [{"date": "2027-05-10", "opens": "06:00", "lastArrival": "22:00"}]}],
             "vehicles": [{"id": "v1", "sections": [{"area": 6, "height": 200, "tiers": 1}]},
               {"id": "v2", "sections": [{"area": 6, "height": 200, "tiers": 1}]}],
             "farms": [{"id": "f1", "lat": 60.1, "lon": 10}, {"id": "f2", "lat": 60.1001, "lon": 10},
               {"id": "f3", "lat": 60, "lon": 10.2}],
             "orders": [{"id": "o1", "farm": "f1", "animals": [{"category": "cow", "count": 4}]},
               {"id": "o2", "farm": "f2", "animals": [{"category": "cow", "count": 4}]},
               {"id": "o3", "farm": "f3", "animals": [{"category": "cow", "count": 4}]}]}
            """.replace(
                    "MATRIX",
                    "[[0,600,600,600,600],[600,0,600,600,600],[600,600,0,600,600],[600,600,600,0,600],"
                            + "[600,600,600,600,0]]");
    private static final String TOUR = """
            {"vehicle": "%s", "date": "2027-05-10", "abattoir": "works", "depart": "%s",
             "stops": [{"order": "%s", "start": "%s"}], "unloadStart": "%s", "washStart": "%s",
             "pens": [{"section": 1, "animals": [{"order": "%3$s", "category": "cow", "count": 4}]}]}
            """;

    private final Path folder;
    private final List<String> tours = new ArrayList<>();
    private String problem = PROBLEM;

    public ThreeFarms(Path folder) {
        this.folder = folder;
    }

    /** Adds fields, written with single quotes, to the object that has an id. */
    public ThreeFarms with(String id, String fields) {
        return after("\"id\": \"" + id + "\"", fields);
    }

    /** Adds a lairage with these fields, and periods that end at 09:00 and at 15:00. */
    public ThreeFarms withSlaughter(String lairage, int early, int late) {
        String period = "{'ends': '%s', 'slaughter': {'bovine': %s}}";
        return with("works", "'lairage': {'bovine': {" + lairage + "}}")
                .after(
                        "\"lastArrival\": \"22:00\"",
                        "'periods': [" + period.formatted("09:00", early) + ", " + period.formatted("15:00", late)
                                + "]");
    }

    /** Gives v1 a driver who needs a break of ten minutes after so many at the wheel. */
    public ThreeFarms withDriver(int driveMinutes) {
        return with("v1", "'driver': {'driveMinutes': " + driveMinutes + ", 'breakMinutes': 10, 'restMinutes': 660}");
    }

    /** Makes the rules "eu". Stops still take no time, and every vehicle is at home when its wash ends. */
    public ThreeFarms underEuRules() {
        problem = problem.replace("published", "eu");
        List.of("f1", "f2", "f3").forEach(farm -> with(farm, "'stopMinutes': 0"));
        return this;
    }

    private ThreeFarms after(String field, String fields) {
        assertThat(problem).containsOnlyOnce(field);
        problem = problem.replace(field, field + ", " + fields.replace('\'', '"'));
        return this;
    }

    public ThreeFarms tour(String vehicle, String departure, String order) {
        return tour(vehicle, departure, order, 0, 0);
    }

    /** Adds a tour that has so many idle minutes before its stop, and before its unloading. */
    public ThreeFarms tour(String vehicle, String departure, String order, int idleOut, int idleBack) {
        LocalDateTime start = LocalDateTime.parse("2027-05-10T" + departure);
        LocalDateTime stop = start.plusMinutes(10L + idleOut);
        LocalDateTime unload = stop.plusMinutes(10L + idleBack);
        tours.add(TOUR.formatted(vehicle, start, order, stop, unload, unload.plusMinutes(10)));
        return this;
    }

    /**
     * Adds a valid day of v1, whose driver needs a break after 15 minutes. It has one on the way back from f1, one at
     * f2 with 20 minutes of waiting, and one on the way home.
     */
    public ThreeFarms dayWithBreaks() {
        return withDriver(15)
                .with("v1", "'home': {'id': 'yard', 'lat': 59.9, 'lon': 10}, 'returnsHome': true")
                .tour("v1", "07:00", "o1", 0, 10)
                .tour("v1", "08:00", "o2", 30, 0)
                .tour("v2", "12:00", "o3");
    }

    /** Adds tours that have unloaded at 07:30, 10:30 and 12:30: two of v1, and then one of v2. */
    public ThreeFarms threeTours() {
        return tour("v1", "07:00", "o1").tour("v1", "10:00", "o2").tour("v2", "12:00", "o3");
    }

    Path problemFile() throws IOException {
        return Files.writeString(folder.resolve("problem.json"), problem);
    }

    /** The file claims that the plan is valid, as does one that was saved before the problem changed. */
    Path planFile() throws IOException {
        return Files.writeString(
                folder.resolve("plan.json"),
                "{\"format\": \"lcp-plan/1\", \"feasible\": true, \"tours\": " + tours + "}");
    }

    /** Runs {@code lcp report}, and returns the page. */
    public Path report(String... options) throws IOException {
        return write(Stream.of("report", problemFile(), planFile(), "-o"), options);
    }

    /** Runs {@code lcp solve --report}, and returns the page. */
    public Path solve(String... options) throws IOException {
        return write(
                Stream.of("solve", problemFile(), "--iterations=100", "--threads=1", "-o", planFile(), "--report"),
                options);
    }

    private Path write(Stream<Object> command, String... options) {
        Path page = folder.resolve("report.html");
        CommandRun run = CommandRun.of(Stream.concat(command, Stream.concat(Stream.of(page), Stream.of(options)))
                .toArray());
        assertThat(run.out()).as(run.err()).contains("Wrote " + page);
        return page;
    }
}
