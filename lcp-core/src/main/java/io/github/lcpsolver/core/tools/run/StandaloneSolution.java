package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Statistics;
import io.github.lcpsolver.api.StopReason;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.EarlierPlan;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.evaluator.solution.StockViolations;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Penalty;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.search.Descent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.WorkerHeuristic;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
import io.github.lcpsolver.core.search.views.DraftApplier;
import io.github.lcpsolver.core.tools.diagnosis.OrderScreening;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@link WorkingSolution}: one worker's solution, with no loop around it. */
public final class StandaloneSolution extends DraftApplier implements WorkingSolution {
    private final Origin origin;
    private final Descent worker;
    private final Solution solution;
    private final BestMoveSelector selector;
    private long tries;
    private Optional<GivenPlan> given = Optional.empty();

    /** A valid plan that it was set to. The dispatcher can miss that timetable. */
    private record GivenPlan(SolutionSnapshot tours, Plan plan, Verdict verdict, double extraCost) {}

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
        return worker.incumbent.totalSeverity(solution) == 0 || unchangedPlan().isPresent();
    }

    private Optional<GivenPlan> unchangedPlan() {
        return given.filter(plan -> plan.tours.hasSameTours(new SolutionSnapshot().take(solution)));
    }

    @Override
    public List<Penalty> penalties() {
        double ofStock = Arrays.stream(solution.weights.ofStock)
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElse(0);
        return Stream.concat(
                        IntStream.range(0, Constraint.COUNT)
                                .mapToObj(number -> new Penalty(
                                        Constraint.NAMES.get(number),
                                        solution.violation(number),
                                        solution.weights.ofConstraint[number])),
                        Stream.of(new Penalty(
                                "stock", new StockViolations(solution.instance).count(solution).ruleTotal, ofStock)))
                .toList();
    }

    @Override
    public void setTo(Plan plan) {
        Instance instance = solution.instance;
        requireLoadable(plan);
        endChange();
        SolutionSnapshot.of(
                        instance,
                        new EarlierPlan(
                                instance, Optional.of(Replanning.builder(plan).build())))
                .restore(solution);
        PlainEvaluator evaluator = new PlainEvaluator(instance.problem, instance.options.rules());
        Verdict verdict = evaluator.evaluate(plan);
        given = Optional.of(
                        new GivenPlan(new SolutionSnapshot().take(solution), plan, verdict, evaluator.extraCost(plan)))
                .filter(unused -> verdict.valid());
    }

    private void requireLoadable(Plan plan) {
        Instance instance = solution.instance;
        if (plan.now().isPresent()) {
            throw new IllegalArgumentException("The plan has a present moment, which only a replan can keep.");
        }
        Set<String> seen = new HashSet<>();
        int[] tours = new int[instance.shifts];
        for (Tour tour : plan.tours()) {
            int shift = instance.shiftOf(tour.vehicle(), tour.date());
            if (shift < 0 || ++tours[shift] > instance.shiftMaxTours[shift]) {
                throw new IllegalArgumentException(
                        "The problem has no room for " + tour + " among the days and tours of its vehicles.");
            }
            if (instance.abattoirs.stream()
                    .noneMatch(abattoir -> abattoir.source.id().equals(tour.abattoir()))) {
                throw new IllegalArgumentException("The problem has no abattoir " + tour.abattoir() + ".");
            }
            for (FarmStop stop : tour.stops()) {
                if (plan().numberOf(stop.order()).isEmpty() || !seen.add(stop.order())) {
                    throw new IllegalArgumentException(
                            "Order " + stop.order() + " is in the plan twice, or is none that can be planned.");
                }
            }
        }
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
        given = source.given;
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
        return unchangedPlan()
                .filter(own -> !assembler.best.verdict().valid()
                        || own.verdict.cost() < assembler.best.verdict().cost())
                .map(own -> Result.builder(own.plan, own.verdict, statistics).extraCost(own.extraCost))
                .orElseGet(() -> assembler.result(statistics))
                .warnings(Stream.concat(origin.screening().warnings.stream(), assembler.warnings().stream())
                        .toList())
                .build();
    }
}
