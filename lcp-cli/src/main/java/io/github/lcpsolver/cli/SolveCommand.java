package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.OrderSplitter;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcp solve}. */
@Command(name = "solve", description = "Plans a problem. Ctrl-C ends the search and writes the best plan so far.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemOptions input = new ProblemOptions();

    @CommandLine.Mixin
    private SolveFiles files = new SolveFiles();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeOption.class,
            description = "Time for the whole run: 30s, 5m, 1h. Default: 30s, unless --iterations is given.")
    private @Nullable Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Iterations over all threads. With the same seed and threads, the plan is the same.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores for hybrid, else 1.")
    private @Nullable Integer threads;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "hybrid (the default), tabu or paper.")
    private Algorithm algorithm = Algorithm.HYBRID;

    @Option(names = "--steady", description = "Let no line starve and no lairage overflow inside a period either.")
    private boolean steady;

    @Option(
            names = "--reserve",
            paramLabel = "TIME",
            converter = TimeOption.class,
            description = "Let each tour run this much late without harm, as 20m. Default: none.")
    private Duration reserve = Duration.ZERO;

    @CommandLine.Mixin
    private ReplanOptions replan = new ReplanOptions();

    @Option(names = "--statistics", description = "Also show the tries, successes and time of each operator.")
    private boolean statistics;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        long began = System.nanoTime();
        Solver solver = Refusal.unlessValid(this::solver);
        if (iterations != null && iterations < 0) {
            throw new Refusal("--iterations must be 0 or more, not " + iterations + ".");
        }
        files.check(input, replan.file());
        Problem given = input.read(terminal);
        Problem problem = files.splits() ? OrderSplitter.split(given) : given;
        files.check(problem);
        Optional<Replanning> from = replan.read(input, problem, terminal);
        Cancellation interrupt = new Cancellation();
        terminal.onInterrupt(interrupt::cancel);
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Stop stop = stop(Duration.ofNanos(System.nanoTime() - began), interrupt);
            result = from.isEmpty()
                    ? solver.solve(problem, stop, progress)
                    : UserFiles.blame(
                            replan.file().orElse(input.file()),
                            () -> solver.replan(problem, from.get(), stop, progress));
        }
        write(given, problem, result);
        return Main.exitCode(result.verdict());
    }

    private void write(Problem given, Problem problem, Result result) {
        Path written = files.writePlan(input, problem, result);
        PrintWriter out = terminal.beside(written);
        Summary summary = new Summary(out);
        summary.verdict(problem, result.plan(), result.verdict());
        summary.leftOut(result);
        replan.file().ifPresent(file -> summary.changes(result.changes()));
        summary.remedies(result);
        summary.search(result.statistics());
        if (statistics) {
            summary.operators(result.statistics());
        }
        out.println("Wrote " + written + ".");
        files.writeRest(input.file(), given, problem, result, written, out);
    }

    private Solver solver() {
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder()
                .algorithm(algorithm)
                .seed(seed)
                .steadyStock(steady)
                .reserve(reserve);
        return (threads == null ? solver : solver.threads(threads)).build();
    }

    private Stop stop(Duration spent, Cancellation interrupt) {
        Stop stop = Stop.when(interrupt);
        if (iterations != null) {
            stop = stop.or(Stop.afterIterations(iterations));
        }
        if (time != null || iterations == null) {
            Duration left = (time == null ? Stop.DEFAULT.timeLimit().orElseThrow() : time).minus(spent);
            stop = stop.or(Stop.after(left.isNegative() ? Duration.ZERO : left));
        }
        return stop;
    }
}
