package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.moves.Operator;
import io.github.lcpsolver.core.moves.Workbench;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Tries one change to a solution at a time, and keeps it if it is not dearer by more than the temperature allows. */
final class Annealer {
    private static final double TOUR_MOVE_CHANCE = 0.3;
    private static final double UPGRADE_CHANCE = 0.15;
    private static final double FORCE_CHANCE = 0.1;
    private static final int DRAWS_FOR_AN_OWN_ORDER = 8;

    private final Solution solution;
    private final Territory territory;
    private final Dice dice;
    private final Ruin ruin;
    private final Upgrade upgrade;
    private final Recreate recreate;
    private final Workbench bench;
    private final IntArrayList removed = new IntArrayList();
    private double cost;

    /**
     * The most that a change is expected to save of the expense that only the timetable shows, and the rest of that.
     */
    private final double leeway;

    private double overhead;

    Annealer(Solution solution, Geography geography, Dice dice, Territory territory) {
        this.solution = solution;
        this.territory = territory;
        this.dice = dice;
        leeway = geography.meanRemoteness / 2;
        ruin = new Ruin(solution, geography, dice, territory);
        upgrade = new Upgrade(solution, geography, dice);
        recreate = new Recreate(solution, geography, dice, territory);
        bench = new Workbench(solution, geography, dice, territory::judge);
    }

    void construct() {
        recreate.construct();
        refresh();
    }

    /** Must be called when the solution or its weights have been changed from outside. */
    void refresh() {
        note(solution.cost());
    }

    private void note(double newCost) {
        cost = newCost;
        overhead = Math.max(0, (double) solution.timetableExpense() - leeway);
    }

    double cost() {
        return cost;
    }

    /** Returns whether the change was kept. */
    boolean step(double temperature) {
        double limit = cost + temperature * dice.exponential();
        boolean changed =
                dice.chance(TOUR_MOVE_CHANCE) ? moveTour(limit - overhead) : ruinAndRecreate(limit - overhead);
        if (changed && solution.costWithoutQueues() < limit - overhead) {
            double newCost = solution.cost();
            if (newCost < limit) {
                note(newCost);
                solution.commit();
                return true;
            }
        }
        solution.rollBack();
        return false;
    }

    private boolean moveTour(double limit) {
        int order = randomOrder();
        bench.begin(limit - solution.costWithoutQueues());
        if (solution.isPlanned(order) && territory.has(order)) {
            Operator.OF_TOURS.get(dice.below(Operator.OF_TOURS.size())).propose(order, bench);
        }
        if (bench.found()) {
            bench.best().apply();
        }
        return bench.found();
    }

    private boolean ruinAndRecreate(double limit) {
        int absent = solution.absentCount();
        int seed = solution.breach(Term.ABSENT) > 0 && dice.chance(0.5)
                ? solution.absentOrder(dice.below(absent))
                : randomOrder();
        removed.clear();
        ruin.recallAbsent(seed, removed);
        if (solution.isPlanned(seed) && territory.has(seed) && dice.chance(UPGRADE_CHANCE)) {
            upgrade.tourOf(seed, removed);
        }
        ruin.around(seed, removed);
        boolean mayNeedCompany = absent > 0 || solution.instance.legs.hasShortcuts();
        return recreate.mend(removed, limit, mayNeedCompany && dice.chance(FORCE_CHANCE));
    }

    private int randomOrder() {
        int order = dice.below(solution.instance.orders.count);
        for (int draws = 1; draws < DRAWS_FOR_AN_OWN_ORDER && !territory.has(order); draws++) {
            order = dice.below(solution.instance.orders.count);
        }
        return order;
    }
}
