package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.paper.PaperSearch;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The published method: its iterations from its own start, and whole scans of its n(m - 1) neighbours on a good plan.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class PaperBenchmark extends SolvedWeek {
    private PaperSearch search;
    private PaperSearch settled;

    @Override
    void prepare() {
        search = new PaperSearch(shared, 1, SearchConfig.DEFAULT);
        search.start();
        settled = new PaperSearch(shared, 1, SearchConfig.DEFAULT);
        SolutionSnapshot.copyUnlocked(solution, settled.solution);
    }

    @Benchmark
    public void iteration(NeighbourCounter counter) {
        long before = search.scan.examined;
        search.step(0);
        counter.neighbours += search.scan.examined - before;
    }

    @Benchmark
    public double wholeScan(NeighbourCounter counter) {
        long before = settled.scan.examined;
        double delta = settled.scan.find(Double.NEGATIVE_INFINITY);
        counter.neighbours += settled.scan.examined - before;
        return delta;
    }
}
