package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.search.operators.BuiltInHeuristics;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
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
    private BestMoveSelector selector;

    @Override
    void prepare() {
        operator = BuiltInHeuristics.OPERATORS.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        selector = new BestMoveSelector(view);
    }

    @Benchmark
    public void propose(NeighbourCounter counter) {
        long before = selector.examined;
        selector.begin(0);
        selector.runOperator(operator, name, nextOrder());
        counter.neighbours += selector.examined - before;
    }
}
