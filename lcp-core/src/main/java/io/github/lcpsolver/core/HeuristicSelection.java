package io.github.lcpsolver.core;

import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.search.NamedHeuristic;
import io.github.lcpsolver.core.search.operators.BuiltInHeuristics;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The operators and ruins that a builder has been given or told to do without. */
final class HeuristicSelection {
    private final List<NamedHeuristic> added = new ArrayList<>();

    /** The names of the built-in ones that are removed. */
    private final Set<String> removed = new LinkedHashSet<>();

    /** Adds one. If its name is taken, it gets a number. */
    void add(String wanted, Heuristic heuristic) {
        String name = wanted;
        for (int number = 2; names(all(Parameters.DEFAULT)).contains(name); number++) {
            name = wanted + " #" + number;
        }
        added.add(new NamedHeuristic(name, heuristic));
    }

    void remove(String name) {
        List<String> names = names(all(Parameters.DEFAULT));
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "There is no operator \"" + name + "\". There are " + String.join(", ", names) + ".");
        }
        if (!added.removeIf(named -> named.name().equals(name))) {
            removed.add(name);
        }
    }

    /** Returns those that have not been removed. */
    List<NamedHeuristic> all(Parameters parameters) {
        Stream<NamedHeuristic> builtIn =
                BuiltInHeuristics.all(
                                parameters.get(Parameter.REMOVED_STOPS), parameters.whole(Parameter.LONGEST_STRING))
                        .stream()
                        .map(heuristic -> new NamedHeuristic(heuristic.name(), heuristic))
                        .filter(named -> !removed.contains(named.name()));
        return Stream.concat(builtIn, added.stream()).toList();
    }

    /**
     * Returns those that an algorithm draws. In {@code hybrid} the local search after each ruin does the work of the
     * built-in operators on stops, so those are drawn only if no ruin for every problem is left.
     *
     * @throws IllegalArgumentException if one that it never draws has been removed, or given a weight
     */
    List<NamedHeuristic> drawnBy(Algorithm algorithm, Parameters parameters) {
        if (algorithm == Algorithm.PAPER && !(added.isEmpty() && removed.isEmpty())) {
            throw new IllegalArgumentException("The algorithm PAPER has the published moves, and takes no others.");
        }
        List<NamedHeuristic> all = algorithm == Algorithm.PAPER ? List.of() : all(parameters);
        boolean ruinsSuffice = algorithm == Algorithm.HYBRID
                && all.stream().map(NamedHeuristic::heuristic).anyMatch(BuiltInHeuristics::isRuinForEveryProblem);
        List<NamedHeuristic> drawn = all.stream()
                .filter(named -> !ruinsSuffice || !BuiltInHeuristics.ON_STOPS.contains(named.heuristic()))
                .toList();
        for (Heuristic operator : BuiltInHeuristics.ON_STOPS) {
            if (ruinsSuffice && removed.contains(operator.name())) {
                throw notDrawn(operator.name(), drawn);
            }
        }
        for (String key : parameters.given().keySet()) {
            String name = key.substring(key.indexOf('.') + 1);
            if (key.startsWith(Parameters.WEIGHT_PREFIX) && !names(drawn).contains(name)) {
                throw notDrawn(name, drawn);
            }
        }
        return drawn;
    }

    private static IllegalArgumentException notDrawn(String name, List<NamedHeuristic> drawn) {
        return new IllegalArgumentException("This algorithm never draws an operator \"" + name + "\". It draws "
                + (drawn.isEmpty() ? "none" : String.join(", ", names(drawn))) + ".");
    }

    private static List<String> names(List<NamedHeuristic> heuristics) {
        return heuristics.stream().map(NamedHeuristic::name).toList();
    }
}
