package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lcp compare}. */
@Command(name = "compare", description = "Shows two plans side by side. The exit code is 0 if both are valid.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private ProblemOptions input = new ProblemOptions();

    @Parameters(index = "1..2", arity = "2", paramLabel = "PLAN", description = "Each is " + GivenPlan.FORMS)
    private List<Path> planFiles = new ArrayList<>();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = input.read(terminal);
        List<Review> both = planFiles.stream()
                .map(file -> GivenPlan.read(file, input, problem, terminal))
                .map(given -> PlanChecker.review(problem, given.plan(), given.check(problem)))
                .toList();
        TextTable table = new TextTable()
                .row("", planFiles.get(0).toString(), planFiles.get(1).toString(), "difference", "");
        table.row(
                "valid",
                Stream.concat(both.stream().map(review -> review.verdict().valid() ? "yes" : "no"), Stream.of("", "")));
        row(
                table,
                "violations",
                0,
                both,
                review -> review.verdict().violations().size());
        row(table, "cost", 3, both, review -> review.verdict().cost());
        row(table, "km", 3, both, review -> (double) review.verdict().metres() / 1000);
        row(table, "hours driven", 2, both, review -> hours(review.driving()));
        row(
                table,
                "hours on tours",
                2,
                both,
                review -> review.tours().stream()
                        .mapToDouble(tour -> hours(Duration.between(tour.tour().depart(), tour.washEnd())))
                        .sum());
        row(table, "tours", 0, both, review -> review.plan().tours().size());
        row(table, "vehicles", 0, both, review -> (double)
                review.plan().tours().stream().map(Tour::vehicle).distinct().count());
        row(table, "orders collected", 0, both, review -> (double) review.tours().stream()
                .flatMap(tour -> tour.tour().stops().stream())
                .map(FarmStop::order)
                .distinct()
                .count());
        row(table, "mean ride, hours", 2, both, review -> hours(review.meanRide()));
        row(table, "longest ride, hours", 2, both, review -> hours(review.longestRide()));
        row(
                table,
                "animal nights in lairage",
                0,
                both,
                review -> review.animalNights().stream()
                        .asDoubleStream()
                        .findFirst()
                        .orElse(Double.NaN));
        table.print(terminal.out());
        for (int i = 0; i < both.size(); i++) {
            if (!both.get(i).verdict().valid()) {
                terminal.out().printf("%n%s has ", planFiles.get(i));
                new Summary(terminal.out()).violations(both.get(i).verdict());
            }
        }
        return Math.max(
                Main.exitCode(both.get(0).verdict()), Main.exitCode(both.get(1).verdict()));
    }

    private static void row(
            TextTable table, String name, int decimals, List<Review> both, ToDoubleFunction<Review> figure) {
        double one = figure.applyAsDouble(both.get(0));
        double other = figure.applyAsDouble(both.get(1));
        table.row(
                name,
                TextTable.number(one, decimals),
                TextTable.number(other, decimals),
                signed(other - one, decimals),
                one == 0 || Double.isNaN(other - one) ? "" : signed(100 * (other / one - 1), 1) + "%");
    }

    private static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + TextTable.number(value, decimals);
    }

    private static double hours(Duration time) {
        return (double) time.toSeconds() / 3600;
    }
}
