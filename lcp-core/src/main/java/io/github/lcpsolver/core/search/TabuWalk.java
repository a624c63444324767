package io.github.lcpsolver.core.search;

/** The algorithm {@code tabu}: a greedy start, then the {@link TabuEngine} under adaptive penalties. */
public final class TabuWalk extends Walker {
    private static final double RISE = 1.05;
    private static final double FALL = 0.995;

    private final TabuEngine engine;

    public TabuWalk(Terrain terrain, long seed, Recipe recipe) {
        super(terrain, seed, recipe);
        engine = new TabuEngine(this, recipe);
    }

    @Override
    public void start() {
        construct(recreate::construct);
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
}
