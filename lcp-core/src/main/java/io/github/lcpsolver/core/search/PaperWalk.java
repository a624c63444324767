package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Weights;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.moves.Operator;
import io.github.lcpsolver.core.moves.Reverse;
import io.github.lcpsolver.core.moves.Workbench;
import java.util.Arrays;

/** The algorithm {@code paper}: section 4 of Oppen and Løkketangen, <i>The Livestock Collection Problem</i>. */
public final class PaperWalk implements Walk {
    private static final double RISE = 1.02;
    private static final double FALL = 0.99;
    private static final double NOTHING = 1e-6;

    private final Solution solution;
    private final Pressure pressure;
    private final Incumbent best;
    private final TabuMemory memory;
    private final PaperScan scan;
    private final TimeShifting shifting;
    private final Workbench bench;
    private final Operator twoOpt = new Reverse();
    private final Weights withStock;

    public PaperWalk(Terrain terrain, long seed, TabuRules rules) {
        Dice dice = new Dice(seed);
        solution = terrain.newSolution();
        pressure = new Pressure(solution, terrain.geography());
        best = new Incumbent(terrain.instance());
        memory = new TabuMemory(rules, terrain.geography(), true);
        scan = new PaperScan(solution, memory, best);
        shifting = new TimeShifting(solution, terrain.geography(), dice);
        bench = new Workbench(solution, terrain.geography(), dice, Workbench.Referee.LENIENT);
        withStock = new Weights(terrain.instance());
    }

    @Override
    public void start() {
        new PaperStart(solution).build();
        best.consider(solution);
    }

    @Override
    public void step(double progress) {
        memory.nextIteration();
        relocateBlindToStock();
        if (solution.cost() > solution.costWithoutQueues() || solution.ledger.penalty() > 0) {
            shifting.run();
        }
        pressure.adapt(RISE, FALL);
        best.consider(solution);
        if (memory.countIfGood(solution, best)) {
            improveTours();
            best.consider(solution);
        }
    }

    private void relocateBlindToStock() {
        withStock.set(solution.weights);
        for (double[] ofType : solution.weights.stock) {
            Arrays.fill(ofType, 0);
        }
        solution.weights.stockChanged();
        scan.step();
        solution.weights.set(withStock);
    }

    /** Applies 2-opt until no tour gains by it. */
    private void improveTours() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int order = 0; order < solution.instance.orders.count; order++) {
                bench.begin(-NOTHING);
                if (solution.isPlanned(order)) {
                    twoOpt.propose(order, bench);
                }
                if (bench.found()) {
                    bench.best().apply();
                    improved = true;
                }
            }
        }
        solution.commit();
    }

    @Override
    public int batch() {
        return 20;
    }

    @Override
    public Incumbent best() {
        return best;
    }
}
