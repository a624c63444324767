package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.harness.SolverAdapter;
import java.time.Duration;
import java.util.Arrays;

/** Makes LCP with the settings of a name such as {@code hybrid:threads=2:without=Upgrade}. */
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
        double timeFactor = 1;
        for (String word : Arrays.copyOfRange(words, 1, words.length)) {
            String value = word.substring(word.indexOf('=') + 1);
            switch (word.substring(0, word.indexOf('=') + 1)) {
                case "threads=" -> solver.threads(Integer.parseInt(value));
                case "time=" -> timeFactor = Double.parseDouble(value);
                case "without=" -> solver.without(value);
                default ->
                    throw new IllegalArgumentException(word + " is not threads=N, time=FACTOR or without=OPERATOR.");
            }
        }
        solver.build();
        return withTime(timeFactor, SolverAdapter.of(solver));
    }

    private static SolverAdapter withTime(double factor, SolverAdapter solver) {
        return (problem, time, seed, onBestCost) ->
                solver.solve(problem, Duration.ofNanos((long) (factor * (double) time.toNanos())), seed, onBestCost);
    }
}
