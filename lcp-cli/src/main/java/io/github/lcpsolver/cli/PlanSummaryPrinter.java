package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a plan's verdict, unassigned orders, changes, remedies and search statistics. */
final class PlanSummaryPrinter {
    private final PrintWriter out;

    PlanSummaryPrinter(PrintWriter out) {
        this.out = out;
    }

    void printVerdict(Problem problem, Plan plan, Verdict verdict) {
        out.printf(
                Locale.ROOT,
                "%s: cost %.3f, %.3f km, %s by %s, %d of %s.%n",
                verdict.valid() ? "Valid plan" : "Infeasible plan",
                verdict.cost(),
                (double) verdict.metres() / 1000,
                formatCount(plan.tours().size(), "tour"),
                formatCount(plan.tours().stream().map(Tour::vehicle).distinct().count(), "vehicle"),
                plan.tours().stream()
                        .flatMap(tour -> tour.stops().stream())
                        .map(FarmStop::order)
                        .distinct()
                        .filter(problem.orders().stream().map(Order::id).collect(Collectors.toSet())::contains)
                        .count(),
                formatCount(problem.orders().size(), "order"));
        printViolations(verdict);
    }

    void printViolations(Verdict verdict) {
        if (!verdict.valid()) {
            out.println(formatCount(verdict.violations().size(), "violation") + ":");
            verdict.violations()
                    .forEach(violation -> out.println("  " + violation.rule().id() + " " + violation.message()));
        }
    }

    void printUnassigned(Result result) {
        Map<Boolean, List<Unassigned>> skipped = result.plan().unassigned().stream()
                .collect(Collectors.partitioningBy(entry -> entry.reason() == Reason.SKIPPED));
        printList("Left out:", skipped.getOrDefault(false, List.of()).stream().map(Unassigned::message));
        List<String> ids = skipped.getOrDefault(true, List.of()).stream()
                .map(Unassigned::order)
                .toList();
        if (!ids.isEmpty()) {
            out.println("Skipped at their skipCost: " + String.join(", ", ids) + ".");
        }
    }

    void printChanges(List<Change> changes) {
        Map<Change.Kind, Long> counts =
                changes.stream().collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()));
        String totals = counts.entrySet().stream()
                .map(kind -> kind.getValue() + " " + formatKind(kind.getKey()))
                .collect(Collectors.joining(", "));
        if (changes.isEmpty()) {
            out.println("No order has changed.");
        }
        printList(
                "Changed orders: " + totals + ".",
                changes.stream()
                        .map(change -> change.order() + " " + formatKind(change.kind()) + ": "
                                + Stream.concat(change.before().stream(), change.after().stream())
                                        .map(place -> place.vehicle() + " at " + TextTable.formatDateTime(place.start())
                                                + " to " + place.abattoir())
                                        .collect(Collectors.joining(" -> "))));
    }

    private static String formatKind(Change.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Omits the remedies of rule O1, because {@link #printUnassigned} has already listed those orders. */
    void printRemedies(Result result) {
        printList(
                "What stands in the way of a valid plan:",
                result.remedies().stream()
                        .filter(remedy -> remedy.rule() != Rule.O1)
                        .map(Remedy::message));
        result.amendment()
                .ifPresent(amendment -> printList(
                        "The plan is valid with this change to the slaughter plan:",
                        amendment.changes().stream()
                                .map(change -> String.format(
                                        Locale.ROOT,
                                        "%s, period to %s: %d %s instead of %d (%+d)",
                                        change.abattoir(),
                                        TextTable.formatDateTime(change.periodEnd()),
                                        change.after(),
                                        change.type(),
                                        change.before(),
                                        change.after() - change.before()))));
    }

    private void printList(String heading, Stream<String> entries) {
        List<String> lines = entries.toList();
        if (!lines.isEmpty()) {
            out.println(heading);
            lines.forEach(line -> out.println("  " + line));
        }
    }

    void printSearchStatistics(Statistics statistics) {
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

    void printOperatorStatistics(Statistics statistics) {
        TextTable table = new TextTable().addRow("operator", "tries", "successes", "seconds");
        statistics
                .operators()
                .forEach(line -> table.addRow(
                        line.name(),
                        "" + line.tries(),
                        "" + line.successes(),
                        TextTable.formatNumber(seconds(line.time()), 2)));
        table.print(out);
    }

    static String formatCount(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static double seconds(Duration duration) {
        return (double) duration.toMillis() / 1000;
    }
}
