package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.TabuSettings;
import io.github.lcpsolver.core.search.PaperWalk;
import io.github.lcpsolver.core.search.Recipe;
import io.github.lcpsolver.core.search.TabuRules;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The published method: its iterations from its own start, and whole scans of its n(m - 1) neighbours on a good plan.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class PaperBenchmark extends SolvedWeek {
    private PaperWalk walk;
    private PaperWalk settled;

    @Override
    void prepare() {
        Recipe recipe = Recipe.standard(new TabuRules(
                TabuSettings.DEFAULT.tenure(),
                TabuSettings.DEFAULT.eta(),
                TabuSettings.DEFAULT.kappa(),
                TabuSettings.DEFAULT.lambda()));
        walk = new PaperWalk(terrain, 1, recipe);
        walk.start();
        settled = new PaperWalk(terrain, 1, recipe);
        settled.adopt(solution);
    }

    @Benchmark
    public void iteration(Neighbours counter) {
        long before = walk.neighboursExamined();
        walk.step(0);
        counter.neighbours += walk.neighboursExamined() - before;
    }

    @Benchmark
    public double wholeScan(Neighbours counter) {
        long before = settled.neighboursExamined();
        double price = settled.priceOfBestMove();
        counter.neighbours += settled.neighboursExamined() - before;
        return price;
    }
}
