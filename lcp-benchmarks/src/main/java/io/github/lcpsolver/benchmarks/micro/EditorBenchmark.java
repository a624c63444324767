package io.github.lcpsolver.benchmarks.micro;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanEdit;
import io.github.lcpsolver.core.PlanEditor;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.WorkingSolution;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** What a planning board asks, and what a metaheuristic does with a solution of its own, in milliseconds each. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class EditorBenchmark extends SolvedWeek {
    private static final int PLACES = 5;

    private Problem problem;
    private PlanEditor editor;
    private Plan withoutFirstOrder;
    private WorkingSolution working;

    @Override
    void prepare() {
        problem = solution.instance.problem;
        editor = PlanEditor.of(problem, plan);
        withoutFirstOrder = editor.removeOrder(problem.orders().get(0).id()).plan();
        working = TabuSearchSolver.builder().build().newSolution(problem);
        working.recreate();
        working.commit();
    }

    /** A new order comes with a new problem, so this makes the editor too. */
    @Benchmark
    public List<PlanEdit> rankPlacesForNewOrder() {
        return PlanEditor.of(problem, withoutFirstOrder)
                .rankPlaces(problem.orders().get(0).id(), PLACES);
    }

    @Benchmark
    public List<PlanEdit> rankPlaces() {
        return editor.rankPlaces(nextId(), PLACES);
    }

    @Benchmark
    public PlanEdit moveOrder() {
        return editor.moveOrder(nextId(), randomTour(), 0);
    }

    @Benchmark
    public PlanEdit moveTour() {
        Tour other = randomTour();
        return editor.moveTour(randomTour(), other.vehicle(), other.date(), 0);
    }

    @Benchmark
    public PlanEdit removeOrder() {
        return editor.removeOrder(nextId());
    }

    @Benchmark
    public WorkingSolution copySolution() {
        return working.copy();
    }

    private String nextId() {
        return problem.orders().get(nextOrder()).id();
    }

    private Tour randomTour() {
        return plan.tours().get(view.random.below(plan.tours().size()));
    }
}
