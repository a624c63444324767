package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.moves.Operator;
import io.github.lcpsolver.core.moves.Workbench;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing. Each cycle of
 * the annealing ends with a tabu search from the best solution.
 */
public final class HybridWalk implements Walk {
    private static final double TOUR_MOVE_CHANCE = K.d("tour", 0.2);
    private static final double STOP_MOVE_CHANCE = K.d("stop", 0.0);
    private static final double FORCE_CHANCE = 0.1;
private static final int ORDERS_TIMES_FIRST_STEPS = 1_000;
    private static final int STEPS_PER_ADAPTATION = (int) K.d("every", 50);
    private static final double RISE = K.d("rise", 1.1);
    private static final double FALL = K.d("fall", 0.99);
    private static final double TABU_FROM_PHASE = K.d("polish", 0.99);
    private static final boolean LOG = K.d("log", 0) > 0;

    private final Solution solution;
    private final Dice dice;
    private final Pressure pressure;
    private final Cooling cooling;
    private final Ruin ruin;
    private final Territory territory;
    private final boolean divisible;
    private static final double JOINED_FROM_PHASE = K.d("join", 0.95);
    private final Recreate recreate;
    private final Workbench bench;
    private final Incumbent best;
    private final TabuEngine tabu;
    private final IntArrayList removed = new IntArrayList();
    private double cost;
    private long steps;
    private int tabuStepsLeft = -1;

    public HybridWalk(Terrain terrain, long seed, TabuRules rules) {
        Geography geography = terrain.geography();
        dice = new Dice(seed);
        solution = terrain.newSolution();
        pressure = new Pressure(solution, geography);
        cooling = new Cooling(terrain.instance().orders.count, geography);
        territory = new Territory(terrain.instance());
        divisible = terrain.instance().orders.count >= K.d("div", 150)
                && Territory.workingDays(terrain.instance()).length >= 4;
        ruin = new Ruin(solution, geography, dice, territory);

        recreate = new Recreate(solution, geography, dice, territory);
        bench = new Workbench(solution, geography, dice, territory::judge);
        best = new Incumbent(terrain.instance());
        tabu = new TabuEngine(solution, geography, dice, rules, best);
    }

    @Override
    public void start() {
        recreate.construct();
        best.consider(solution);
        cost = solution.cost();
// A tiny problem is solved in less time than a cold JVM takes to get here, so it does not wait for the clock.
for (int i = 0; i < ORDERS_TIMES_FIRST_STEPS / solution.instance.orders.count; i++) { step(0); }
    }

    double logged;
    int valid;
    int seen;
    int acc;

    @Override
    public void step(double progress) {
        if (cooling.advance(progress)) {
            tabuStepsLeft = -1;
        }
        if (tabuStepsLeft < 0 && cooling.cycle() > 0 && territory.isWhole() && cooling.phase() >= TABU_FROM_PHASE) {
            best.snapshot().restore(solution);
            tabu.forgetPrices();
            tabuStepsLeft = Math.min(solution.instance.orders.count, 100);
        }
        if (tabuStepsLeft > 0) {
            tabu.step();
            if (--tabuStepsLeft == 0) {
                best.snapshot().restore(solution);
                cost = solution.cost();
            }
            return;
        }
        anneal();
        if (++steps % Math.min(STEPS_PER_ADAPTATION, 1 + solution.instance.orders.count / 4) == 0) {
            pressure.adapt(RISE, FALL);
            cost = solution.cost();
            if (LOG) {
                seen++;
                valid += best.gravity(solution) == 0 ? 1 : 0;
            }
        }
        if (LOG && progress > logged + 0.12) {
            logged = progress;
            System.err.printf(
                    "%.2f it %d T %.0f m %d cost %.0f best %d g %.0f tours %d valid %d/%d acc %d w %s%n",
                    progress,
                    steps,
                    cooling.temperature(),
                    solution.metres() / 1000,
                    cost / 1000,
                    best.metres() / 1000,
                    best.gravity(),
                    solution.tours(),
                    valid,
                    seen,
                    acc,
                    Arrays.toString(Arrays.stream(solution.weights.term)
                            .mapToLong(w -> (long) w)
                            .toArray()));
            for (double[] w : solution.weights.stock) { System.err.println("      " + Arrays.toString(Arrays.stream(w).mapToLong(x -> (long) (x / 1000)).toArray()).replace(",", "")); }
valid = 0; seen = 0;
            acc = 0;
        }
    }

    private void anneal() {
        double limit = cost + cooling.temperature() * dice.exponential();
        double roll = dice.fraction();
        boolean changed = roll < TOUR_MOVE_CHANCE
                ? tryOperator(Operator.OF_TOURS, limit)
                : roll < TOUR_MOVE_CHANCE + STOP_MOVE_CHANCE
                        ? tryOperator(Operator.OF_STOPS, limit)
                        : ruinAndRecreate(limit);
        if (changed && solution.costWithoutQueues() < limit) {
            double newCost = solution.cost();
            if (newCost < limit) {
                acc += Math.abs(newCost - cost) > 1 ? 1 : 0;
                cost = newCost;
                solution.commit();
                best.consider(solution);
                return;
            }
        }
        solution.rollBack();
    }

    private boolean tryOperator(List<Operator> operators, double limit) {
        int order = randomOrder();
        if (!solution.isPlanned(order)) {
            return false;
        }
        bench.begin(limit - solution.costWithoutQueues());
        operators.get(dice.below(operators.size())).propose(order, bench);
        if (bench.found()) {
            bench.best().apply();
        }
        return bench.found();
    }

    private boolean ruinAndRecreate(double limit) {
        int absent = solution.absentCount();
        int seed = absent > 0 && dice.chance(0.5) ? solution.absentOrder(dice.below(absent)) : randomOrder();
        removed.clear();

        ruin.around(seed, removed);
        return recreate.mend(
                removed, limit, (absent > 0 || solution.instance.legs.hasShortcuts()) && dice.chance(FORCE_CHANCE));
    }

    private int randomOrder() {
        int order = dice.below(solution.instance.orders.count);
        for (int tries = 0; tries < 8 && !territory.has(solution, order); tries++) {
            order = dice.below(solution.instance.orders.count);
        }
        return order;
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
                if (cost <= other.cost) {
                    other.adopt(this);
                } else {
                    adopt(other);
                }
            }
            territory.divideWith(other.territory, solution, dice);
        }
    }

    private boolean mayDivide() {
        return divisible && tabuStepsLeft < 0 && cooling.phase() < JOINED_FROM_PHASE;
    }

    /** Copies the shifts of another walk's territory. */
    private void adopt(HybridWalk other) {
        Move move = bench.draft();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < other.territory.shiftCount(); i++) {
                Shift source = other.solution.shift(other.territory.shift(i));
                Shift shift = solution.shift(source.number());
                if (!shift.isLike(source)) {
                    (pass == 0 ? move.dropAll(shift) : move.copy(shift, source)).apply();
                }
            }
        }
        solution.commit();
        cost = solution.cost();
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
