package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.OrderSplitter;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.TabuSettings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcp solve}. */
@Command(name = "solve", description = "Plans a problem. Ctrl-C ends the search and writes the best plan so far.")
final class SolveCommand implements Callable<Integer> {
    /** The share of the time in which a list of tours gets its times. The search needs the rest to mend it. */
    private static final double TOUR_LIST_TIME_SHARE = 0.3;

    /** How long after the time limit further advice may still be sought. */
    private static final long ADVICE_NANOS = 1_000_000_000;

    private final Terminal terminal;
    private long began;

    @CommandLine.Mixin
    private ProblemInputOptions input = new ProblemInputOptions();

    @CommandLine.Mixin
    private SolveOutputFiles files = new SolveOutputFiles();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = DurationOptionConverter.class,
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

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter of the search, or weight.OPERATOR. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--steady", description = "Let no line wait and no lairage overflow, at any cost.")
    private boolean steady;

    @Option(
            names = "--reserve",
            paramLabel = "TIME",
            converter = DurationOptionConverter.class,
            description = "Let each tour run this much late without harm, at any cost: 20m, or 0 for no reserve."
                    + " Default under the rules eu: by each tour's uncertainty, for about 3%% of the km.")
    private @Nullable Duration reserve;

    @CommandLine.Mixin
    private ReplanOptions replan = new ReplanOptions();

    @CommandLine.Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    @Option(names = "--statistics", description = "Also show the tries, successes and time of each operator.")
    private boolean statistics;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        began = System.nanoTime();
        Solver solver = BadInputException.wrapOptionErrors(this::buildSolver);
        if (iterations != null && iterations < 0) {
            throw new BadInputException("--iterations must be 0 or more, not " + iterations + ".");
        }
        FilesInUse filesInUse = input.files();
        replan.addInputsTo(filesInUse);
        checkpoint.check(filesInUse);
        files.check(input, filesInUse);
        Problem original = input.readCheckable(terminal);
        Problem problem = files.splitsOrders() ? OrderSplitter.split(original) : original;
        files.check(problem);

        Cancellation interrupt = new Cancellation();
        terminal.onInterrupt(interrupt::cancel);
        Optional<Replanning> from =
                replan.read(input, problem, terminal, buildStopRule(TOUR_LIST_TIME_SHARE, interrupt));
        Result result;
        try (ProgressPrinter progress = new ProgressPrinter(terminal)) {
            Stop stop = buildStopRule(1, interrupt);
            ProgressListener listener = checkpoint.listener(progress, problem, input.file());
            result = from.isEmpty()
                    ? solver.solve(problem, stop, listener)
                    : replan.attributeErrors(input.file(), () -> solver.replan(problem, from.get(), stop, listener));
        }
        writeAndPrintResult(original, problem, result);
        return Main.exitCode(result.verdict());
    }

    private void writeAndPrintResult(Problem original, Problem problem, Result result) {
        Path written = files.writePlan(input, problem, result);
        PrintWriter out = terminal.messageStreamFor(written);
        PlanSummaryPrinter summary = new PlanSummaryPrinter(out);
        SlaughterSummaryPrinter slaughter = new SlaughterSummaryPrinter(out);
        summary.printFirstLines(problem, result);
        summary.printCauses(result);
        slaughter.printChoices(problem, result);
        slaughter.printAdvice(problem, result, () -> nanosLeft() > -ADVICE_NANOS);
        summary.printLastResort(result);
        if (input.isVrp()) {
            summary.printViolations(result.verdict());
        } else {
            summary.printViolations(result.verdict(), "The plan file lists them all.");
        }
        replan.file().ifPresent(file -> new ChangePrinter(out).print(problem, result.changes()));
        summary.printSearchStatistics(result.statistics());
        if (statistics) {
            summary.printOperatorStatistics(result.statistics());
        }
        out.println("Wrote " + written + ".");
        files.writeOtherOutputs(input, original, problem, result, written, out);
    }

    private Solver buildSolver() {
        TabuSearchSolver.Builder solver =
                TabuSearchSolver.builder().algorithm(algorithm).seed(seed).steadyStock(steady);
        Optional.ofNullable(reserve).ifPresent(solver::reserve);
        Optional.ofNullable(threads).ifPresent(solver::threads);
        return BadInputException.attributeToOption(
                "--set", () -> solver.settings(settings()).build());
    }

    private TabuSettings settings() {
        TabuSettings settings = TabuSettings.DEFAULT;
        for (String assignment : assignments) {
            settings = settings.with(assignment);
        }
        return settings;
    }

    /** Returns the rule for a stage that may take a share of the time that is left. */
    private Stop buildStopRule(double share, Cancellation interrupt) {
        Stop stop = Stop.when(interrupt);
        if (iterations != null) {
            stop = stop.or(Stop.afterIterations(iterations));
        }
        long left = nanosLeft();
        return left == Long.MAX_VALUE
                ? stop
                : stop.or(Stop.after(Duration.ofNanos((long) (share * (double) Math.max(0, left)))));
    }

    /** Returns the time to the limit: below 0 after it, and the largest long if only iterations count. */
    private long nanosLeft() {
        if (time == null && iterations != null) {
            return Long.MAX_VALUE;
        }
        return (time == null ? Stop.DEFAULT.timeLimit().orElseThrow() : time).toNanos() - (System.nanoTime() - began);
    }
}
