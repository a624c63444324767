package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing. Each full cycle
 * of the annealing ends with a tabu search from the best solution. Two walks share a large problem: see
 * {@link Territory}.
 */
public final class HybridWalk implements Walk {
    private static final int MOST_STEPS_PER_ADAPTATION = 50;
    private static final double RISE_UNTIL_VALID = 1.2;
    private static final double RISE_WHEN_HOT = 1.02;
    private static final double RISE_WHEN_COLD = 1.12;
    private static final double FALL = 0.99;

    private static final double JOINED_FROM_PHASE = 0.95;
    private static final double TABU_FROM_PHASE = 0.99;
    private static final int MOST_TABU_STEPS = 100;
    private static final int FEWEST_ORDERS_TO_DIVIDE = 150;
    private static final int FEWEST_DAYS_TO_DIVIDE = 4;
    private static final int ORDERS_TIMES_FIRST_STEPS = 1_000;

    private final int orders;
    private final Solution solution;
    private final Dice dice;
    private final Territory territory;
    private final boolean divisible;
    private final Pressure pressure;
    private final Cooling cooling;
    private final Annealer annealer;
    private final Incumbent best;
    private final TabuEngine tabu;
    private long steps;
    private boolean tabuIsDue;
    private int tabuStepsLeft;

    public HybridWalk(Terrain terrain, long seed, TabuRules rules) {
        Instance instance = terrain.instance();
        Geography geography = terrain.geography();
        orders = instance.orders.count;
        solution = terrain.newSolution();
        dice = new Dice(seed);
        territory = new Territory(solution);
        divisible = orders >= FEWEST_ORDERS_TO_DIVIDE && territory.workingDays().length >= FEWEST_DAYS_TO_DIVIDE;
        pressure = new Pressure(solution, geography);
        cooling = new Cooling(orders, geography, !instance.former.tours.isEmpty());
        annealer = new Annealer(solution, geography, dice, territory);
        best = new Incumbent(instance);
        tabu = new TabuEngine(solution, geography, dice, rules, best);
    }

    @Override
    public void start() {
        annealer.construct();
        best.consider(solution);
        // A tiny problem is solved in less time than a cold JVM takes to get here, so it does not wait for the clock.
        for (int i = 0; i < ORDERS_TIMES_FIRST_STEPS / orders; i++) {
            step(0);
        }
    }

    @Override
    public void step(double progress) {
        if (tabuStepsLeft > 0) {
            tabu.step();
            if (--tabuStepsLeft == 0) {
                returnToBest();
            }
            return;
        }
        tabuIsDue |= cooling.advance(progress);
        if (annealer.step(cooling.temperature())) {
            best.consider(solution);
        }
        if (++steps % Math.min(MOST_STEPS_PER_ADAPTATION, 1 + orders / 4) == 0) {
            double rise = RISE_WHEN_HOT + (RISE_WHEN_COLD - RISE_WHEN_HOT) * cooling.phase();
            pressure.adapt(best.isValid() ? rise : RISE_UNTIL_VALID, FALL);
            annealer.refresh();
        }
        if (tabuIsDue && cooling.phase() >= TABU_FROM_PHASE && territory.isWhole()) {
            tabuIsDue = false;
            tabuStepsLeft = Math.min(orders, MOST_TABU_STEPS);
            returnToBest();
            tabu.forgetPrices();
        }
    }

    private void returnToBest() {
        best.snapshot().restore(solution);
        annealer.refresh();
    }

    /** Joins what the two have done on their days, and divides the days anew until the cycle is nearly over. */
    @Override
    public void meet(Walk partner) {
        HybridWalk other = (HybridWalk) partner;
        boolean wereDivided = !territory.isWhole();
        if (wereDivided) {
            adopt(other);
            other.adopt(this);
            territory.takeAll();
            other.territory.takeAll();
        }
        if (mayDivide() && other.mayDivide()) {
            if (!wereDivided) {
                boolean ahead = annealer.cost() <= other.annealer.cost();
                (ahead ? other : this).adopt(ahead ? this : other);
            }
            territory.divideWith(other.territory, dice);
        }
    }

    private boolean mayDivide() {
        return divisible && tabuStepsLeft == 0 && cooling.phase() < JOINED_FROM_PHASE;
    }

    private void adopt(HybridWalk other) {
        other.territory.copyTo(solution);
        annealer.refresh();
        best.consider(solution);
    }

    @Override
    public int batch() {
        return 500;
    }

    @Override
    public Incumbent best() {
        return best;
    }
}
