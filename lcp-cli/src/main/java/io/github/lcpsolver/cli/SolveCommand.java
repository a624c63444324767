package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcp solve}. */
@Command(name = "solve", description = "Plans a problem. Ctrl-C ends the search and writes the best plan so far.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PROBLEM", description = "The problem file.")
    private Path problemFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            description = "The plan file. Default: plan.json, or plan-2.json and so on if that exists.")
    private @Nullable Path output;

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
        Path planFile = output == null ? UserFiles.unusedPlanName() : output;
        UserFiles.checkWritable(planFile);
        UserFiles.checkDistinct(problemFile, planFile);
        Problem problem = UserFiles.read(problemFile, ProblemJson::read);

        Cancellation interrupt = new Cancellation();
        terminal.onInterrupt(interrupt::cancel);
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = solver.solve(problem, stop(Duration.ofNanos(System.nanoTime() - began), interrupt), progress);
        }
        // Another run may have taken the default name meanwhile.
        Path written = output == null ? UserFiles.unusedPlanName() : output;
        UserFiles.write(written, file -> PlanJson.write(problem, result.plan(), result.verdict(), file));
        PrintWriter out = terminal.beside(written);
        Summary summary = new Summary(out);
        summary.verdict(problem, result.plan(), result.verdict());
        summary.leftOut(result);
        summary.search(result.statistics());
        out.println("Wrote " + written + ".");
        return result.valid() ? Main.VALID : Main.INVALID;
    }

    private Solver solver() {
        TabuSearchSolver.Builder solver =
                TabuSearchSolver.builder().algorithm(algorithm).seed(seed);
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
