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
    private static final double NOTHING = 1e-6;

    private final TabuMemory memory;
    private final RelocateScan scan;
    private final TourTimeShifter shifting;
    private final BestMoveSelector bench;
    private final Operator twoOpt = new Reverse();
    private final PenaltyWeights withStock;
    private final OperatorCounters.Line relocation = tally.of("Relocate");
    private final OperatorCounters.Line shifts = tally.of("TimeShifting");
    private final OperatorCounters.Line reversal = tally.of("Reverse");

    public PaperSearch(SharedSearchData terrain, long seed, SearchConfig recipe) {
        super(terrain, seed, recipe);
        memory = new TabuMemory(recipe.rules(), terrain.geography(), true);
        scan = new RelocateScan(solution, memory, best);
        shifting = new TourTimeShifter(scene);
        bench = new BestMoveSelector(scene, BestMoveSelector.Referee.LENIENT);
        withStock = new PenaltyWeights(terrain.instance());
    }

    /** For benchmarks: takes over the tours of another solution. */
    public void adopt(Solution other) {
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(other);
        snapshot.restore(solution);
    }

    /** For benchmarks: scans the whole neighbourhood, and makes no move. */
    public double priceOfBestMove() {
        return blindToStock(() -> scan.find(Double.NEGATIVE_INFINITY));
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
        relocation.successes += blindToStock(scan::step) < Double.POSITIVE_INFINITY ? 1 : 0;
        began = relocation.tried(began);
        if (solution.cost() > solution.costWithoutQueues() || solution.ledger.penalty() > 0) {
            shifts.successes += shifting.run();
            shifts.tried(began);
        }
        pressure.adapt(RISE, FALL);
        best.consider(solution);
        if (memory.countIfGood(solution, best)) {
            began = System.nanoTime();
            improveTours();
            reversal.tried(began);
            best.consider(solution);
        }
    }

    private double blindToStock(DoubleSupplier search) {
        withStock.set(solution.weights);
        for (double[] ofType : solution.weights.stock) {
            Arrays.fill(ofType, 0);
        }
        solution.weights.stockChanged();
        double price = search.getAsDouble();
        solution.weights.set(withStock);
        return price;
    }

    /** Applies 2-opt until no tour gains by it. */
    private void improveTours() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int order = 0; order < solution.instance.orders.count; order++) {
                bench.begin(-NOTHING);
                if (scene.isMovable(order)) {
                    bench.hear(twoOpt, "Reverse", order);
                }
                if (bench.found()) {
                    bench.apply();
                    improved = true;
                    reversal.successes++;
                }
            }
        }
        solution.commit();
    }

    @Override
    public int batch() {
        return 20;
    }
}
