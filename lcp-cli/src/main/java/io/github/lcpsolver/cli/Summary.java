package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** What the commands say about a plan. */
final class Summary {
    private final PrintWriter out;

    Summary(PrintWriter out) {
        this.out = out;
    }

    void verdict(Problem problem, Plan plan, Verdict verdict) {
        out.printf(
                Locale.ROOT,
                "%s: cost %.3f, %.3f km, %s by %s, %d of %s.%n",
                verdict.valid() ? "Valid plan" : "Infeasible plan",
                verdict.cost(),
                (double) verdict.metres() / 1000,
                count(plan.tours().size(), "tour"),
                count(plan.tours().stream().map(Tour::vehicle).distinct().count(), "vehicle"),
                plan.tours().stream()
                        .flatMap(tour -> tour.stops().stream())
                        .map(FarmStop::order)
                        .distinct()
                        .count(),
                count(problem.orders().size(), "order"));
        if (!verdict.valid()) {
            out.println(count(verdict.violations().size(), "violation") + ":");
            verdict.violations()
                    .forEach(violation -> out.println("  " + violation.rule().id() + " " + violation.message()));
        }
    }

    void leftOut(Result result) {
        if (!result.plan().unassigned().isEmpty()) {
            out.println("Left out:");
            result.plan().unassigned().forEach(entry -> out.println("  " + entry.message()));
        }
    }

    void search(Statistics statistics) {
        out.printf(
                Locale.ROOT,
                "%s after %.1f s and %,d iterations%s.%n",
                statistics.stopReason() == StopReason.CANCELLED ? "Interrupted" : "Stopped",
                seconds(statistics.elapsed()),
                statistics.iterations(),
                statistics
                        .timeToFirstValid()
                        .map(time -> String.format(Locale.ROOT, "; the first valid plan took %.1f s", seconds(time)))
                        .orElse(""));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static double seconds(Duration duration) {
        return (double) duration.toMillis() / 1000;
    }
}
