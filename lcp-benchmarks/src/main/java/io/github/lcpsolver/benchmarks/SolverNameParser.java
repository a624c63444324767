package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.TabuSettings;
import io.github.lcpsolver.harness.SolverAdapter;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;

/** Makes LCP with the settings of a name such as {@code hybrid:threads=2:without=Upgrade:loadCost=0}. */
public final class SolverNameParser {
    private SolverNameParser() {}

    public static SolverAdapter parse(String name) {
        String[] words = name.split(":", -1);
        TabuSearchSolver.Builder solver = TabuSearchSolver.builder()
                .threads(1)
                .algorithm(Arrays.stream(Algorithm.values())
                        .filter(known -> known.name().equalsIgnoreCase(words[0]))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "The algorithms are hybrid, tabu and paper, not " + words[0] + ".")));
        Function<Duration, Stop> stop = Stop::after;
        TabuSettings settings = TabuSettings.DEFAULT;
        for (String word : Arrays.copyOfRange(words, 1, words.length)) {
            String value = word.substring(word.indexOf('=') + 1);
            switch (word.substring(0, word.indexOf('=') + 1)) {
                case "threads=" -> solver.threads(Integer.parseInt(value));
                case "time=" -> stop = scaledTime(Double.parseDouble(value));
                case "iterations=" -> stop = fixedIterations(Long.parseLong(value));
                case "without=" -> solver.without(value);
                default -> settings = settings.with(word);
            }
        }
        if (name.contains(":time=") && name.contains(":iterations=")) {
            throw new IllegalArgumentException(name + " has both time= and iterations=. Give one.");
        }
        solver.settings(settings).build();
        return name.contains(":time=") || name.contains(":iterations=")
                ? SolverAdapter.of(solver, stop)
                : SolverAdapter.of(solver);
    }

    private static Function<Duration, Stop> scaledTime(double factor) {
        return time -> Stop.after(Duration.ofNanos((long) (factor * (double) time.toNanos())));
    }

    private static Function<Duration, Stop> fixedIterations(long count) {
        Stop stop = Stop.afterIterations(count);
        return time -> stop;
    }
}
