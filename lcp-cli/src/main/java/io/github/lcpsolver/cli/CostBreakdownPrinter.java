package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints a plan's cost by term, and by tour. */
final class CostBreakdownPrinter {
    private CostBreakdownPrinter() {}

    static String name(CostBreakdown.Term term) {
        return term.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Prints one line, unless the cost has only one term. */
    static void printTerms(CostBreakdown costs, PrintWriter out) {
        if (costs.terms().size() > 1) {
            out.println(costs.terms().stream()
                    .map(term -> name(term) + " " + TextTable.formatNumber(costs.of(term), 3))
                    .collect(Collectors.joining(", ", "The cost is for ", ".")));
        }
    }

    static void printTours(Plan plan, CostBreakdown costs, PrintWriter out) {
        TextTable table = new TextTable()
                .addRow(
                        "tour",
                        Stream.concat(costs.terms().stream().map(CostBreakdownPrinter::name), Stream.of("cost")));
        plan.tours().stream()
                .distinct()
                .forEach(tour -> table.addRow(
                        tour.vehicle() + " at " + TextTable.formatDateTime(tour.depart()),
                        amounts(costs, term -> costs.of(tour, term), costs.of(tour))));
        table.addRow("whole plan", amounts(costs, costs::of, costs.total())).print(out);
    }

    private static Stream<String> amounts(
            CostBreakdown costs, ToDoubleFunction<CostBreakdown.Term> ofTerm, double total) {
        return DoubleStream.concat(costs.terms().stream().mapToDouble(ofTerm), DoubleStream.of(total))
                .mapToObj(amount -> TextTable.formatNumber(amount, 3));
    }
}
