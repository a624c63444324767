package io.github.lcpsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.roads.RoadListener;
import io.github.lcpsolver.roads.Roads;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcp matrix}. */
@Command(name = "matrix", description = "Gives a problem the distances of real roads.")
final class MatrixCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PROBLEM",
            description = "The problem with its matrix. It may replace a .json that is read.")
    private Path output = Path.of("");

    @Option(names = "--osm", paramLabel = "FILE", description = "Route a lorry on this OpenStreetMap extract.")
    private @Nullable Path extract;

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "With --osm: where graphs are kept. Default: lcp in the user's cache folder.")
    private @Nullable Path cache;

    @Option(names = "--osrm", paramLabel = "URL", description = "Ask your own OSRM server.")
    private @Nullable String server;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = TimeOption.class,
            description = "With --osrm: the time for each request. Default: 1m.")
    private @Nullable Duration timeOut;

    @Option(names = "--table", paramLabel = "RESPONSE", description = "Take a saved reply of OSRM's table service.")
    private @Nullable Path reply;

    MatrixCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkOptions();
        Roads roads = roads();
        Map<String, Path> taken = input.inputs();
        // A workbook may hold more than the problem.
        if (!UserFiles.isTable(input.file())) {
            taken.remove("the problem file");
        }
        Path source = extract != null ? extract : reply != null ? reply : input.file();
        if (server == null) {
            taken.put("the source of the roads", source);
        }
        ProblemFile target = new ProblemFile(output, taken);
        Problem problem = input.read(terminal);
        Problem measured;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            measured = UserFiles.read(source, unused -> measure(roads, problem, progress));
        }
        target.write(measured);
        terminal.beside(output)
                .println("Wrote " + output + ", with the roads between "
                        + Summary.count(Roads.placesOf(problem).size(), "place") + ".");
        return Main.VALID;
    }

    private Problem measure(Roads roads, Problem problem, RoadListener listener) throws IOException {
        try {
            return roads.measure(problem, listener);
        } catch (IOException e) {
            if (server != null) {
                throw new Refusal("The OSRM server " + e.getMessage());
            }
            if (e instanceof FileSystemException failure
                    && extract != null
                    && !extract.toString().equals(failure.getFile())) {
                throw new Refusal(
                        "Cannot keep the graph in " + failure.getFile() + ". Name another folder with --cache.");
            }
            throw e;
        }
    }

    private void checkOptions() {
        if (Stream.of(extract, server, reply).filter(Objects::nonNull).count() != 1) {
            throw new Refusal("Give one of --osm, --osrm and --table.");
        }
        if (cache != null && extract == null) {
            throw new Refusal("--cache needs --osm.");
        }
        if (timeOut != null && server == null) {
            throw new Refusal("--timeout needs --osrm.");
        }
    }

    private Roads roads() {
        if (extract != null) {
            String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
            return Roads.osm(
                    extract,
                    cache != null
                            ? cache
                            : shared.isEmpty()
                                    ? Path.of(System.getProperty("user.home"), ".cache", "lcp")
                                    : Path.of(shared, "lcp"));
        }
        try {
            return server == null
                    ? Roads.savedTable(requireNonNull(reply))
                    : timeOut == null ? Roads.osrm(URI.create(server)) : Roads.osrm(URI.create(server), timeOut);
        } catch (IllegalArgumentException e) {
            throw new Refusal("--osrm: " + e.getMessage());
        }
    }
}
