package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Snapshot;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Weights;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.moves.Reverse;
import io.github.lcpsolver.core.views.Bench;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The algorithm {@code paper}: section 4 of Oppen and Løkketangen, <i>The Livestock Collection Problem</i>. */
public final class PaperWalk extends Walker {
    private static final double RISE = 1.02;
    private static final double FALL = 0.99;
    private static final double NOTHING = 1e-6;

    private final TabuMemory memory;
    private final PaperScan scan;
    private final TimeShifting shifting;
    private final Bench bench;
    private final Operator twoOpt = new Reverse();
    private final Weights withStock;
    private final Tally.Line relocation = tally.of("Relocate");
    private final Tally.Line shifts = tally.of("TimeShifting");
    private final Tally.Line reversal = tally.of("Reverse");

    public PaperWalk(Terrain terrain, long seed, Recipe recipe) {
        super(terrain, seed, recipe);
        memory = new TabuMemory(recipe.rules(), terrain.geography(), true);
        scan = new PaperScan(solution, memory, best);
        shifting = new TimeShifting(scene);
        bench = new Bench(scene, Bench.Referee.LENIENT);
        withStock = new Weights(terrain.instance());
    }

    /** For benchmarks: takes over the tours of another solution. */
    public void adopt(Solution other) {
        Snapshot snapshot = new Snapshot();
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
        construct(() -> new PaperStart(solution).build());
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
