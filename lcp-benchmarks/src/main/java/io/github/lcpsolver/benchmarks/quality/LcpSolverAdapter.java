package io.github.lcpsolver.benchmarks.quality;

import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Algorithm;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Runs LCP with the settings parsed from a name such as {@code hybrid:threads=2:without=Upgrade}. */
public final class LcpSolverAdapter implements SolverAdapter {
    private final String name;
    private final TabuSearchSolver.Builder solver = TabuSearchSolver.builder().threads(1);
    private double timeFactor = 1;

    public LcpSolverAdapter(String name) {
        this.name = name;
        String[] words = name.split(":", -1);
        solver.algorithm(Arrays.stream(Algorithm.values())
                .filter(known -> known.name().equalsIgnoreCase(words[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The algorithms are hybrid, tabu and paper, not " + words[0] + ".")));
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
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Plan solve(Problem problem, Duration time, long seed, DoubleConsumer onBestCost) {
        ProgressListener listener = now -> now.bestCost().ifPresent(onBestCost);
        return solver.seed(seed)
                .build()
                .solve(problem, Stop.after(Duration.ofNanos((long) (timeFactor * (double) time.toNanos()))), listener)
                .plan();
    }
}
