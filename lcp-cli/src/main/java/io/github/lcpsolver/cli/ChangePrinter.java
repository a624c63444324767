package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Problem;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Prints what a replan has changed, for each driver and each farmer who must be told. */
record ChangePrinter(PrintWriter out) {
    void print(Problem problem, List<Change> changes) {
        if (changes.isEmpty()) {
            out.println("No order has changed.");
            return;
        }
        Map<Change.Kind, Long> counts =
                changes.stream().collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()));
        out.println(counts.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", "Changed orders: ", ".")));
        Map<String, String> names = problem.farms().stream()
                .collect(Collectors.toMap(
                        Farm::id,
                        farm -> farm.id()
                                + farm.name().map(name -> " (" + name + ")").orElse("")));
        print("Tell the drivers:", Change.byVehicle(changes), vehicle -> vehicle, Change::forDriver);
        print(
                "Tell the farmers:",
                Change.byFarm(changes),
                farm -> names.getOrDefault(farm, farm),
                (change, farm) -> change.forFarmer());
    }

    private void print(
            String heading,
            Map<String, List<Change>> groups,
            UnaryOperator<String> name,
            BiFunction<Change, String, String> sentence) {
        if (!groups.isEmpty()) {
            out.println(heading);
        }
        groups.forEach((id, own) ->
                own.forEach(change -> out.println("  " + name.apply(id) + ": " + sentence.apply(change, id))));
    }
}
