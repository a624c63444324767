package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.TabuSettings;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.TabuParameters;
import io.github.lcpsolver.core.search.paper.PaperSearch;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The published method: its iterations from its own start, and whole scans of its n(m - 1) neighbours on a good plan.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class PaperBenchmark extends SolvedWeek {
    private PaperSearch walk;
    private PaperSearch settled;

    @Override
    void prepare() {
        SearchConfig config = SearchConfig.standard(new TabuParameters(
                TabuSettings.DEFAULT.tenure(),
                TabuSettings.DEFAULT.eta(),
                TabuSettings.DEFAULT.kappa(),
                TabuSettings.DEFAULT.lambda()));
        walk = new PaperSearch(shared, 1, config);
        walk.start();
        settled = new PaperSearch(shared, 1, config);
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
        double price = settled.bestDeltaCost();
        counter.neighbours += settled.neighboursExamined() - before;
        return price;
    }
}
