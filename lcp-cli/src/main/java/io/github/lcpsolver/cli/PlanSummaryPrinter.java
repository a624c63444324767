package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.cli.ShortList.Entry;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a plan's verdict, unassigned orders, remedies and search statistics. */
final class PlanSummaryPrinter {
    /** The most lines of a list. All of them together fit one screen. */
    static final int MAX_LINES = 8;

    private static final int MAX_VIOLATION_LINES = 12;
    private static final int MAX_SKIPPED_IDS = 20;

    private final PrintWriter out;

    PlanSummaryPrinter(PrintWriter out) {
        this.out = out;
    }

    void printVerdict(Review review) {
        printFirstLines(review);
        new SlaughterSummaryPrinter(out).printChoices(review);
        printViolations(review.verdict());
    }

    /** Prints the totals, and the aims that the plan misses. */
    void printFirstLines(Review review) {
        printTotals(review.problem(), review.plan(), review.verdict());
        review.shortfalls().forEach(out::println);
        printTooLate(review.verdict());
    }

    void printFirstLines(Problem problem, Result result) {
        printTotals(problem, result.plan(), result.verdict());
        result.shortfalls().forEach(out::println);
        printTooLate(result.verdict());
    }

    private void printTooLate(Verdict verdict) {
        ShortList.print(out, "Too late to mend:", entries(verdict.tooLate()), MAX_LINES);
    }

    private void printTotals(Problem problem, Plan plan, Verdict verdict) {
        out.printf(
                Locale.ROOT,
                "%s: cost %.3f, %.3f km, %s by %s, %d of %s, under the rules \"%s\".%n",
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
                formatCount(problem.orders().size(), "order"),
                verdict.rules().id());
    }

    void printViolations(Verdict verdict) {
        printViolations(verdict, "lcp check --all lists them all.");
    }

    /** Of many violations it prints the largest of each rule and limit, and then says where the others are. */
    void printViolations(Verdict verdict, String whereAllAre) {
        List<Violation> violations = new ArrayList<>(verdict.violations());
        if (violations.size() > MAX_VIOLATION_LINES) {
            violations.sort(
                    Comparator.comparing(Violation::rule).thenComparingDouble(violation -> -violation.amount()));
        }
        if (printViolations(violations, MAX_VIOLATION_LINES)) {
            out.println(whereAllAre);
        }
    }

    boolean printViolations(List<Violation> violations, int maxLines) {
        return ShortList.print(out, formatCount(violations.size(), "violation") + ":", entries(violations), maxLines);
    }

    private static List<Entry> entries(List<Violation> violations) {
        return violations.stream()
                .map(violation -> new Entry(
                        List.of(violation.rule(), violation.limit()),
                        violation.rule().id() + " " + violation.message()))
                .toList();
    }

    /**
     * Prints what is proven to stand in the way of a valid plan, then the other remedies, then the other orders left
     * out.
     */
    void printCauses(Result result) {
        Map<String, Reason> reasons = new HashMap<>();
        result.plan().unassigned().forEach(entry -> reasons.put(entry.order(), entry.reason()));
        List<Entry> proven = new ArrayList<>();
        List<Entry> unproven = new ArrayList<>();
        List<Remedy> remedies = new ArrayList<>(result.remedies());
        remedies.sort(Comparator.comparing((Remedy remedy) -> remedy.rule() == Rule.O1)
                .thenComparing(Remedy::rule)
                .thenComparingDouble(remedy -> -remedy.amount()));
        for (Remedy remedy : remedies) {
            if (remedy.proven()) {
                Reason reason = remedy.rule() == Rule.O1 ? reasons.remove(remedy.subject()) : null;
                proven.add(new Entry(reason != null ? reason : remedy, remedy.message()));
            } else if (remedy.rule() != Rule.O1) {
                unproven.add(new Entry(List.of(remedy.rule(), remedy.limit()), remedy.message()));
            }
        }
        ShortList.print(out, "No valid plan exists:", proven, MAX_LINES);
        ShortList.print(out, "What stands in the way of the best plan found:", unproven, MAX_LINES);
        printUnassigned(result.plan().unassigned().stream()
                .filter(entry -> reasons.containsKey(entry.order()))
                .toList());
    }

    /** Advises a longer search, unless it is proven that none would help. */
    void printLastResort(Result result) {
        if (!result.valid() && result.remedies().stream().noneMatch(Remedy::proven)) {
            out.println(
                    "No valid plan was found, which does not prove that there is none. A longer --time may find one.");
        }
    }

    private void printUnassigned(List<Unassigned> orders) {
        ShortList.print(
                out,
                "Left out:",
                orders.stream()
                        .filter(entry -> entry.reason() != Reason.SKIPPED)
                        .map(entry -> new Entry(entry.reason(), entry.message()))
                        .toList(),
                MAX_LINES);
        List<String> ids = orders.stream()
                .filter(entry -> entry.reason() == Reason.SKIPPED)
                .map(Unassigned::order)
                .toList();
        int shown = Math.min(ids.size(), MAX_SKIPPED_IDS);
        if (shown > 0) {
            out.println("Skipped at their skipCost: " + String.join(", ", ids.subList(0, shown))
                    + (shown < ids.size() ? " and " + (ids.size() - shown) + " more." : "."));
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
