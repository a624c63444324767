package io.github.lcpsolver.benchmarks.quality;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs every contender on every instance with every seed, one run at a time. They take turns, so that a slow spell of
 * the machine hits all alike.
 */
public final class Campaign {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(
            paramLabel = "INSTANCE",
            arity = "1..*",
            description = "Weeks of the benchmark set, problem files or .vrp files.")
    private List<String> instances = List.of();

    @Option(names = "--seconds", description = "The time of each run. Default: 10.")
    private double seconds = 10;

    @Option(names = "--seeds", description = "Runs seeds 1 to this. Default: 3.")
    private int seeds = 3;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Default: results. It also gets each plan that beats the best known.")
    private Path folder = Path.of("results");

    public static Duration duration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    public void run(List<Contender> contenders) throws IOException {
        if (seeds < 1 || !(seconds > 0)) {
            throw new IllegalArgumentException("--seeds and --seconds must be above 0.");
        }
        List<Subject> subjects = new ArrayList<>();
        for (String name : instances) {
            subjects.add(Subject.named(name));
        }
        Files.createDirectories(folder);
        // Otherwise the first to run would pay for Java's compiler alone.
        contenders.forEach(
                contender -> contender.solve(subjects.get(0).problem(), duration(Math.min(2, seconds)), 0, cost -> {}));
        Scores scores = new Scores();
        for (Subject subject : subjects) {
            scores.know(subject.name(), subject.bestKnown());
            for (int seed = 1; seed <= seeds; seed++) {
                for (Contender contender : contenders) {
                    scores.add(trial(subject, contender, seed, scores.best(subject.name())));
                    Files.writeString(folder.resolve("runs.csv"), scores.csv());
                }
            }
        }
        Files.writeString(folder.resolve("table.md"), scores.markdown());
        Files.writeString(folder.resolve("convergence.svg"), new ConvergencePlot(scores).svg());
        spec.commandLine().getOut().println(scores.markdown());
    }

    private Trial trial(Subject subject, Contender contender, long seed, double best) throws IOException {
        List<Trial.Point> trace = new ArrayList<>();
        long began = System.nanoTime();
        Plan plan = contender.solve(
                subject.problem(), duration(seconds), seed, cost -> trace.add(new Trial.Point(since(began), cost)));
        double took = since(began);
        Verdict verdict = PlanChecker.check(subject.problem(), plan);
        if (verdict.valid()) {
            trace.add(new Trial.Point(took, verdict.cost()));
        }
        if (verdict.valid() && verdict.cost() < best - 1e-6) {
            PlanJson.write(subject.problem(), plan, verdict, folder.resolve(subject.name() + ".plan.json"));
        }
        spec.commandLine()
                .getErr()
                .printf(
                        Locale.ROOT,
                        "%s, %s, seed %d: %.3f%s%n",
                        subject.name(),
                        contender.name(),
                        seed,
                        verdict.cost(),
                        verdict.valid() ? "" : ", not valid");
        return new Trial(subject.name(), contender.name(), seed, verdict.valid(), verdict.cost(), took, trace);
    }

    private static double since(long began) {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
