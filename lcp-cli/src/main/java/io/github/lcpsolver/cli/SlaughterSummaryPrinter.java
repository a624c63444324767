package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints the longest stay in lairage, the head counts that a plan chooses, and those that would make it valid. */
final class SlaughterSummaryPrinter {
    private static final int[] FLEX_PERCENTAGES = {5, 10, 20, 30, 50, 100};
    private static final Set<Rule> STOCK_RULES = Set.of(Rule.S1, Rule.S2, Rule.S3);

    private final PrintWriter out;

    SlaughterSummaryPrinter(PrintWriter out) {
        this.out = out;
    }

    void printChoices(Review review) {
        review.longestLairageStay()
                .ifPresent(stay ->
                        out.println("The longest stay in lairage is " + TextTable.formatHours(stay) + " hours."));

        print("The plan changes the slaughter by " + changedHeads(review) + " head in all:", review.slaughterChanges());
    }

    static long changedHeads(Review review) {
        return review.slaughterChanges().stream()
                .mapToLong(change -> Math.abs((long) change.after() - change.before()))
                .sum();
    }

    /** For a plan that breaks the rules on stock: the amendment, and the least of some ranges that is known to do. */
    void printAdvice(Problem problem, Result result) {
        result.amendment()
                .ifPresent(amendment ->
                        print("The plan is valid with this change to the slaughter plan:", amendment.changes()));
        if (result.amendment().isPresent()) {
            Arrays.stream(FLEX_PERCENTAGES)
                    .filter(percent -> isValidWithRanges(problem, result.plan(), percent))
                    .findFirst()
                    .ifPresent(percent -> out.println("Or let the solver choose the head counts: with --flex " + percent
                            + "%, these tours are valid."));
        } else if (result.violations().stream().map(Violation::rule).anyMatch(STOCK_RULES::contains)
                && !problem.withSlaughterRanges(1).equals(problem)) {
            out.println("If the head counts may change a little, solve again with --flex 10%.");
        }
    }

    private static boolean isValidWithRanges(Problem problem, Plan plan, int percent) {
        Problem flexible = problem.withSlaughterRanges(percent / 100.0);
        return PlanChecker.check(flexible, PlanCompleter.chooseSlaughter(flexible, plan))
                .valid();
    }

    private void print(String heading, List<SlaughterChange> changes) {
        ShortList.print(
                out,
                heading,
                changes.stream()
                        .map(change -> new ShortList.Entry(change.type(), describe(change)))
                        .toList(),
                PlanSummaryPrinter.MAX_LINES);
    }

    private static String describe(SlaughterChange change) {
        return String.format(
                Locale.ROOT,
                "%s, period to %s: %d %s instead of %d (%+d)",
                change.abattoir(),
                TextTable.formatDateTime(change.periodEnd()),
                change.after(),
                change.type(),
                change.before(),
                (long) change.after() - change.before());
    }
}
