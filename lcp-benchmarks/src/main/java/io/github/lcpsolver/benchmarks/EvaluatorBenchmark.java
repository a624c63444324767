package io.github.lcpsolver.benchmarks;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Timetable;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.pack.Fit;
import io.github.lcpsolver.core.pack.Packer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The two evaluators and the pen packer, in calls a second. Run it with {@code -prof gc} to see what they allocate. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class EvaluatorBenchmark {
    private Solution solution;
    private Move move;
    private Packer packer;
    private PlainEvaluator plain;
    private Plan plan;
    private int[][] neighbours;
    private int[][] loads;
    private int order;
    private int neighbour;

    @Setup
    public void prepare(SolvedWeek week) {
        solution = week.solution();
        move = new Move(solution);
        packer = new Packer(solution.instance.orders.animals);
        plain = new PlainEvaluator(solution.instance.problem);
        plan = Plan.builder().tours(new Timetable(solution).tours()).build();
        neighbours = new Geography(solution.instance).neighbours;
        loads = IntStream.range(0, week.orders)
                .mapToObj(solution::routeOf)
                .map(route -> IntStream.range(0, route.size()).map(route::stop).toArray())
                .toArray(int[][]::new);
    }

    /** Prices one order into a neighbour's tour, by every rule but the queues. */
    @Benchmark
    public double relocate() {
        int other;
        do {
            order = (order + 1) % neighbours.length;
            neighbour = order == 0 ? (neighbour + 1) % 10 : neighbour;
            other = neighbours[order][neighbour];
        } while (solution.routeOf(other) == solution.routeOf(order));
        return move.clear()
                .remove(order)
                .insert(order, solution.shiftOf(other), solution.rankOf(other), solution.indexOf(other))
                .price(Double.POSITIVE_INFINITY);
    }

    /** Judges the whole plan with the plain evaluator. */
    @Benchmark
    public Verdict fromScratch() {
        return plain.evaluate(plan);
    }

    /** Packs the load of one tour, without the memory of earlier answers. */
    @Benchmark
    public Fit pack() {
        order = (order + 1) % loads.length;
        return packer.pack(solution.shiftOf(order).lorry().body, loads[order], loads[order].length, Packer.THOROUGH);
    }
}
