package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import io.github.lcpsolver.core.search.insertion.InsertionEvaluator;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** The two evaluators, the pen packer and the inventory balance. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class EvaluatorBenchmark extends SolvedWeek {
    private Move move;
    private InsertionEvaluator insertion;
    private DepthFirstPacker packer;
    private PlainEvaluator plain;
    private int[][] loads;

    @Override
    void prepare() {
        move = new Move(solution);
        insertion = new InsertionEvaluator(solution);
        packer = new DepthFirstPacker(solution.instance.orders.animals);
        plain = new PlainEvaluator(solution.instance.problem);
        loads = IntStream.range(0, orders)
                .mapToObj(solution::routeOf)
                .map(route -> Arrays.copyOf(route.stops, route.size))
                .toArray(int[][]::new);
    }

    /** Prices one order beside a neighbour in full, by every rule but the queues. */
    @Benchmark
    public double relocateInFull() {
        int order = nextOrder();
        int other = view.neighbour(order, view.random.below(10));
        return move.clear()
                .remove(order)
                .insert(order, solution.shiftOf(other), solution.turnOf(other), solution.indexOf(other))
                .deltaCost(Double.POSITIVE_INFINITY);
    }

    /** Judges the whole plan with the plain evaluator. */
    @Benchmark
    public Verdict fromScratch() {
        return plain.evaluate(plan);
    }

    /** Packs the load of one tour, without the memory of earlier answers. */
    @Benchmark
    public FitVerdict pack() {
        int order = nextOrder();
        return packer.pack(
                solution.shiftOf(order).vehicle.body,
                loads[order],
                loads[order].length,
                DepthFirstPacker.FULL_STEP_LIMIT);
    }

    /** Prices one order's arrival in every period of the week. */
    @Benchmark
    public double stockDeltas() {
        insertion.prepare(nextOrder());
        return insertion.minCostBesidesDetour();
    }
}
