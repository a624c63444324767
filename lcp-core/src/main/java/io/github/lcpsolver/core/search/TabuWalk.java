package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;

/** The algorithm {@code tabu}: a greedy start, then the {@link TabuEngine} under adaptive penalties. */
public final class TabuWalk implements Walk {
    private static final double RISE = 1.05;
    private static final double FALL = 0.995;

    private final Solution solution;
    private final Pressure pressure;
    private final Recreate recreate;
    private final Incumbent best;
    private final TabuEngine engine;

    public TabuWalk(Terrain terrain, long seed, TabuRules rules) {
        Dice dice = new Dice(seed);
        solution = terrain.newSolution();
        pressure = new Pressure(solution, terrain.geography());
        recreate = new Recreate(solution, terrain.geography(), dice, new Territory(solution));
        best = new Incumbent(terrain.instance());
        engine = new TabuEngine(solution, terrain.geography(), dice, rules, best);
    }

    @Override
    public void start() {
        recreate.construct();
        best.consider(solution);
    }

    @Override
    public void step(double progress) {
        engine.step();
        pressure.adapt(RISE, FALL);
    }

    @Override
    public int batch() {
        return 50;
    }

    @Override
    public Incumbent best() {
        return best;
    }
}
