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
import io.github.lcpsolver.io.PlanJson;
import io.github.lcpsolver.io.ProblemJson;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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

    @Option(
            names = "--split",
            paramLabel = "PROBLEM",
            description = "Split orders that fit no vehicle, save that problem here, and plan it.")
    private @Nullable Path splitFile;

    @Option(
            names = "--amended",
            paramLabel = "PROBLEM",
            description = "If a changed slaughter plan makes the plan valid, save that problem here.")
    private @Nullable Path amendedFile;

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
        checkOutputs();
        Problem given = UserFiles.read(problemFile, ProblemJson::read);
        Problem problem = splitFile == null ? given : OrderSplitter.split(given);
        Optional<Replanning> from = replan.read(problem, terminal);
        Cancellation interrupt = new Cancellation();
        terminal.onInterrupt(interrupt::cancel);
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Stop stop = stop(Duration.ofNanos(System.nanoTime() - began), interrupt);
            result = from.isEmpty()
                    ? solver.solve(problem, stop, progress)
                    : UserFiles.blame(
                            replan.file().orElse(problemFile),
                            () -> solver.replan(problem, from.get(), stop, progress));
        }
        write(given, problem, result);
        return result.valid() ? Main.VALID : Main.INVALID;
    }

    /** The plan may replace the earlier plan, which has been read by then. Nothing else is replaced. */
    private void checkOutputs() {
        Map<String, Path> taken = new LinkedHashMap<>(Map.of("the problem file", problemFile));
        Path planFile = output == null ? UserFiles.unusedPlanName() : output;
        UserFiles.checkOutput(planFile, taken);
        taken.put("the plan file", planFile);
        replan.file().ifPresent(file -> taken.put("the earlier plan", file));
        if (splitFile != null) {
            UserFiles.checkOutput(splitFile, taken);
            taken.put("the split problem", splitFile);
        }
        if (amendedFile != null) {
            UserFiles.checkOutput(amendedFile, taken);
        }
    }

    private void write(Problem given, Problem problem, Result result) {
        // Another run may have taken the default name meanwhile.
        Path written = output == null ? UserFiles.unusedPlanName() : output;
        UserFiles.write(written, file -> PlanJson.write(problem, result.plan(), result.verdict(), file));
        PrintWriter out = terminal.beside(written);
        Summary summary = new Summary(out);
        summary.verdict(problem, result.plan(), result.verdict());
        summary.leftOut(result);
        replan.file().ifPresent(file -> summary.changes(result.changes()));
        summary.remedies(result);
        summary.search(result.statistics());
        out.println("Wrote " + written + ".");
        if (splitFile != null) {
            UserFiles.write(splitFile, file -> ProblemJson.write(problem, file));
            long split = given.orders().stream()
                    .filter(Predicate.not(Set.copyOf(problem.orders())::contains))
                    .count();
            out.println("Wrote " + splitFile + ", with " + Summary.count(split, "order")
                    + " split. The plan is for that problem.");
        }
        if (result.amendment().isPresent() && amendedFile != null) {
            UserFiles.write(
                    amendedFile,
                    file -> ProblemJson.write(result.amendment().get().problem(), file));
            out.println("Wrote " + amendedFile + ", the amended problem. To get the plan for it, solve it with --from "
                    + written + ".");
        } else if (result.amendment().isPresent()) {
            out.println("To save the amended problem, solve again with --amended FILE.");
        } else if (amendedFile != null) {
            out.println("Did not write " + amendedFile + ": "
                    + (result.valid()
                            ? "the plan needs no amendment."
                            : "no slaughter plan alone makes this plan valid."));
        }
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
