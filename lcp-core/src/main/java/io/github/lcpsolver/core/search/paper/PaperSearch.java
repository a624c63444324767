package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.operators.Reverse;
import io.github.lcpsolver.core.route.PenaltyWeights;
import io.github.lcpsolver.core.search.AbstractSearchWorker;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.tabu.TabuMemory;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.views.BestMoveSelector;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The algorithm {@code paper}: section 4 of Oppen and Løkketangen, <i>The Livestock Collection Problem</i>. */
public final class PaperSearch extends AbstractSearchWorker {
    private static final double RISE = 1.02;
    private static final double FALL = 0.99;
    private static final double EPSILON = 1e-6;

    private final TabuMemory memory;
    private final RelocateScan scan;
    private final TourTimeShifter shifter;
    private final BestMoveSelector selector;
    private final Operator twoOpt = new Reverse();
    private final PenaltyWeights savedWeights;
    private final OperatorCounters.Counter relocation = counters.of("Relocate");
    private final OperatorCounters.Counter shifts = counters.of("TimeShifting");
    private final OperatorCounters.Counter reversal = counters.of("Reverse");

    public PaperSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        memory = new TabuMemory(config.tabu(), shared.proximity(), true);
        scan = new RelocateScan(solution, memory, incumbent);
        shifter = new TourTimeShifter(plan);
        selector = new BestMoveSelector(plan, BestMoveSelector.Admission.ALL);
        savedWeights = new PenaltyWeights(shared.instance());
    }

    /** For benchmarks: takes over the tours of another solution. */
    public void adopt(Solution other) {
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(other);
        snapshot.restore(solution);
    }

    /** For benchmarks: scans the whole neighbourhood, and makes no move. */
    public double bestDeltaCost() {
        return ignoringStock(() -> scan.find(Double.NEGATIVE_INFINITY));
    }

    /** Returns how many neighbours the scans have examined. */
    public long neighboursExamined() {
        return scan.examined;
    }

    @Override
    public void start() {
        construct(() -> new NearestVehicleConstruction(solution).build());
    }

    @Override
    public void step(double progress) {
        memory.nextIteration();
        long began = System.nanoTime();
        relocation.successes += ignoringStock(scan::step) < Double.POSITIVE_INFINITY ? 1 : 0;
        began = relocation.recordTry(began);
        if (solution.penalizedCost() > solution.penalizedCostWithoutQueues() || solution.inventory.penalty() > 0) {
            shifts.successes += shifter.run();
            shifts.recordTry(began);
        }
        penalties.update(RISE, FALL);
        incumbent.update(solution);
        if (memory.countIfGood(solution, incumbent)) {
            began = System.nanoTime();
            applyTwoOpt();
            reversal.recordTry(began);
            incumbent.update(solution);
        }
    }

    private double ignoringStock(DoubleSupplier search) {
        savedWeights.set(solution.weights);
        for (double[] ofType : solution.weights.ofStock) {
            Arrays.fill(ofType, 0);
        }
        solution.weights.stockChanged();
        double delta = search.getAsDouble();
        solution.weights.set(savedWeights);
        return delta;
    }

    /** Applies 2-opt until no tour gains by it. */
    private void applyTwoOpt() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int order = 0; order < solution.instance.orders.count; order++) {
                selector.begin(-EPSILON);
                if (plan.isMovable(order)) {
                    selector.runOperator(twoOpt, "Reverse", order);
                }
                if (selector.found()) {
                    selector.apply();
                    improved = true;
                    reversal.successes++;
                }
            }
        }
        solution.commit();
    }

    @Override
    public int iterationsPerRound() {
        return 20;
    }
}
