package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.paper.PaperSearch;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The published method: its iterations from its own start. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class PaperBenchmark extends SolvedWeek {
    private PaperSearch search;

    @Override
    void prepare() {
        search = new PaperSearch(shared, 1, SearchConfig.of(List.of()));
        search.start();
    }

    @Benchmark
    public void iteration() {
        search.step(0);
    }
}
