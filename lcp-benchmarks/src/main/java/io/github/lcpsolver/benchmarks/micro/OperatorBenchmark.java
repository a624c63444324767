package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.views.BestMoveSelector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * Each operator's search for an improving move. A neighbour counts whether a bound dismisses it or it is priced in
 * full.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class OperatorBenchmark extends SolvedWeek {
    @Param({
        "Relocate",
        "Exchange",
        "SegmentExchange",
        "TailSwap",
        "Reverse",
        "TourMove",
        "TourSwap",
        "ShiftSwap",
        "Rehold"
    })
    public String name;

    private Operator operator;
    private BestMoveSelector bench;

    @Override
    void prepare() {
        operator = SearchConfig.OPERATORS.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        bench = new BestMoveSelector(view, BestMoveSelector.Admission.ALL);
    }

    @Benchmark
    public boolean propose(Neighbours counter) {
        long before = bench.examined();
        bench.begin(0);
        bench.runOperator(operator, name, nextOrder());
        counter.neighbours += bench.examined() - before;
        return bench.found();
    }
}
