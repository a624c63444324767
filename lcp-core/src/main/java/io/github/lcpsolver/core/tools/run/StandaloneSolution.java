package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.search.Descent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.WorkerHeuristic;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
import io.github.lcpsolver.core.search.views.DraftApplier;
import io.github.lcpsolver.core.tools.diagnosis.OrderScreening;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The {@link WorkingSolution}: one worker's solution, with no loop around it. */
public final class StandaloneSolution extends DraftApplier implements WorkingSolution {
    private final Origin origin;
    private final Descent worker;
    private final Solution solution;
    private final BestMoveSelector selector;
    private long tries;

    /** What a solution shares with its copies. */
    private record Origin(OrderScreening screening, SharedSearchData shared, SearchConfig config, long began) {}

    private StandaloneSolution(Origin origin, Descent worker) {
        super(worker.plan, worker.recreate);
        this.origin = origin;
        this.worker = worker;
        solution = worker.solution;
        selector = new BestMoveSelector(worker.plan);
        forOperator("The caller");
    }

    /** Compiles and screens a problem, and returns a solution without tours. */
    public static WorkingSolution of(Problem problem, SolveOptions options, SearchConfig config, long seed) {
        long began = System.nanoTime();
        OrderScreening screening = new OrderScreening(Instance.of(problem, options));
        if (screening.instance.orders.count == 0) {
            throw new IllegalArgumentException("The problem has no order that can be planned.");
        }
        SharedSearchData shared = new SharedSearchData(screening.instance);
        return new StandaloneSolution(new Origin(screening, shared, config, began), new Descent(shared, seed, config));
    }

    @Override
    public double expense() {
        return solution.penalizedCost();
    }

    @Override
    public double cost() {
        return solution.costInCurrency();
    }

    @Override
    public boolean isValid() {
        return worker.incumbent.totalSeverity(solution) == 0;
    }

    @Override
    public boolean applyBest(Operator operator, int order, double bound) {
        discardDraft();
        selector.begin(bound);
        selector.runOperator(operator, operator.name(), order);
        return selector.applyBest();
    }

    @Override
    public void recreate() {
        discardDraft();
        worker.recreate.queue.addElements(0, plan().unplanned());
        worker.recreate.reinsertAll();
    }

    @Override
    public void commit() {
        endChange();
        solution.commit();
    }

    @Override
    public void undo() {
        endChange();
        solution.rollBack();
    }

    private void endChange() {
        discardDraft();
        worker.recreate.queue.clear();
    }

    @Override
    public void improve(long count) {
        commit();
        for (long i = 0; i < count; i++) {
            worker.step(0);
            tries++;
        }
        endChange();
    }

    @Override
    public List<Heuristic> heuristics() {
        return worker.sampler.heuristics.stream()
                .map(WorkerHeuristic::heuristic)
                .toList();
    }

    @Override
    public void adaptWeights(double increase, double decrease) {
        if (!(increase >= 1 && decrease > 0 && decrease <= 1)) {
            throw new IllegalArgumentException(
                    "The increase must be 1 or more, and the decrease above 0 and up to 1, not " + increase + " and "
                            + decrease + ".");
        }
        if (isValid()) {
            worker.penalties.seekRobustness(true);
        }
        worker.penalties.update(increase, decrease);
    }

    @Override
    public WorkingSolution copy() {
        StandaloneSolution copy =
                new StandaloneSolution(origin, new Descent(origin.shared(), worker.random.nextLong(), origin.config()));
        copy.solution.weights.set(solution.weights);
        copy.setTo(this);
        return copy;
    }

    @Override
    public void setTo(WorkingSolution other) {
        if (!(other instanceof StandaloneSolution source) || !source.solution.instance.equals(solution.instance)) {
            throw new IllegalArgumentException(
                    "The two solutions are not copies of one. Make one with newSolution, and the others with copy().");
        }
        endChange();
        SolutionSnapshot.copyTours(source.solution, solution);
    }

    @Override
    public Result toResult() {
        Solution scratch =
                new SolutionSnapshot().take(solution).restore(origin.shared().newSolution());
        ResultAssembler assembler =
                new ResultAssembler(origin.shared(), new CheckedPlanBuilder(origin.screening()), scratch, false);
        Statistics statistics = Statistics.builder(
                        StopReason.ITERATIONS, Duration.ofNanos(System.nanoTime() - origin.began()), tries)
                .operators(OperatorCounters.sum(List.of(worker)))
                .build();
        return assembler
                .result(statistics)
                .warnings(Stream.concat(origin.screening().warnings.stream(), assembler.warnings().stream())
                        .toList())
                .build();
    }
}
