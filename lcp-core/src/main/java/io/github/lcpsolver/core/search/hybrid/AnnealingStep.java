package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Course;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.insertion.RecreateStep;
import io.github.lcpsolver.core.model.CostModel;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.operators.StockRuin;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.search.AbstractSearchWorker;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.BestMoveSelector;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Tries one change to a solution at a time, and keeps it if it is not dearer by more than the acceptance allows. */
final class AnnealingStep implements Course {
    private static final double FORCE_CHANCE = 0.1;
    private static final double MISSING_SEED_CHANCE = 0.5;
    private static final double DEFERRED_SEED_CHANCE = 0.2;
    private static final int CALM_REFRESHES = 5;
    private static final int DRAWS_FOR_AN_OWN_ORDER = 8;

    private final LivePlanView scene;
    private final Solution solution;
    private final SeededRandom dice;
    private final RecreateStep recreate;
    private final Incumbent best;
    private final CoolingSchedule cooling;
    private final Acceptance acceptance;
    private final BestMoveSelector bench;
    private final Heuristic[] heuristics;
    private final OperatorCounters.Line[] lines;
    private final double[] cumulative;
    private double cost;

    /**
     * The most that a change is expected to save of the expense that only the timetable shows, and the rest of that.
     */
    private final double leeway;

    private double overhead;
    private long calm;
    private boolean wary;

    AnnealingStep(AbstractSearchWorker walker, SearchConfig recipe, CoolingSchedule cooling) {
        scene = walker.scene;
        solution = scene.solution;
        dice = scene.dice;
        recreate = walker.recreate;
        best = walker.best;
        this.cooling = cooling;
        acceptance = recipe.acceptance().get();
        leeway = scene.geography.meanRemoteness / 2;
        bench = new BestMoveSelector(scene, BestMoveSelector.Referee.LENIENT);
        boolean trades =
                solution.instance.sites.size() > 1 && recipe.drawn().stream().anyMatch(StockRuin.class::isInstance);
        heuristics = Stream.concat(
                        recipe.drawn().stream(), trades ? Stream.of(new AbattoirExchangeRuin(scene)) : Stream.empty())
                .toArray(Heuristic[]::new);
        lines = Arrays.stream(heuristics)
                .map(Heuristic::name)
                .map(walker.tally::of)
                .toArray(OperatorCounters.Line[]::new);
        cumulative = new double[heuristics.length];
    }

    /** Says whether every change is to be judged with its queues, as it must once a fault is too dear to risk. */
    void beWary(boolean wanted) {
        wary = wanted;
    }

    /** Must be called when the solution or its weights have been changed from outside. */
    void refresh() {
        double full = solution.cost();
        CostModel tariff = solution.instance.tariff;
        calm = full == solution.costWithoutQueues() && !tariff.hasRides && !tariff.hasNights ? calm + 1 : 0;
        note(full);
    }

    /**
     * While queues have long cost nothing, changes are judged without dispatching. The next refresh sees what they did.
     */
    private double judgedCost() {
        return calm > CALM_REFRESHES && !wary ? solution.costWithoutQueues() : solution.cost();
    }

    private void note(double newCost) {
        cost = newCost;
        overhead = Math.max(0, (double) solution.timetableExpense() - leeway);
        scene.findSuspects();
    }

    /** Returns whether a change was kept. */
    boolean step() {
        int drawn = draw();
        if (drawn < 0) {
            return false;
        }
        long began = System.nanoTime();
        double limit = cost + acceptance.allowance(this);
        // Two threads that both moved animals between abattoirs would mend each fault twice, and so for ever.
        boolean keepsTotals = !scene.territory.leads() && solution.instance.sites.size() > 1;
        long totals = keepsTotals ? solution.ledger.checksumOfTotals() : 0;
        boolean changed = heuristics[drawn] instanceof Ruin ruin
                ? ruinAndRecreate(ruin, lines[drawn].name, limit - overhead)
                : move((Operator) heuristics[drawn], lines[drawn].name, limit - overhead);
        boolean kept = changed
                && solution.costWithoutQueues() < limit - overhead
                && !solution.isUnchanged()
                && (!keepsTotals || solution.ledger.checksumOfTotals() == totals)
                && judgedCost() < limit;
        if (kept) {
            note(judgedCost());
            solution.commit();
            lines[drawn].successes++;
        } else {
            solution.rollBack();
        }
        lines[drawn].tried(began);
        return kept;
    }

    private int draw() {
        double total = 0;
        for (int i = 0; i < heuristics.length; i++) {
            double weight = heuristics[i].weight(scene);
            if (!(weight >= 0) || Double.isInfinite(weight)) {
                throw new IllegalStateException(
                        lines[i].name + " has the weight " + weight + ". It must be 0 or more.");
            }
            total += weight;
            cumulative[i] = total;
        }
        double ticket = dice.fraction() * total;
        int drawn = 0;
        while (total > 0 && cumulative[drawn] < ticket) {
            drawn++;
        }
        return total > 0 ? drawn : -1;
    }

    private boolean move(Operator operator, String name, double limit) {
        int order = randomOrder();
        bench.begin(limit - solution.costWithoutQueues());
        if (scene.isMovable(order)) {
            bench.hear(operator, name, order);
        }
        if (bench.found()) {
            bench.apply();
        }
        return bench.found();
    }

    private boolean ruinAndRecreate(Ruin ruin, String name, double limit) {
        int absent = solution.absences.count();
        boolean deferring = solution.absences.defers();
        int seed = solution.breach(Constraint.ABSENT) > 0
                        && dice.chance(deferring ? DEFERRED_SEED_CHANCE : MISSING_SEED_CHANCE)
                ? solution.absences.order(dice.below(absent))
                : randomOrder();
        recreate.site.begin(name);
        recreate.recallAbsent(seed);
        ruin.ruin(seed, recreate.site);
        boolean mayNeedCompany = (absent > 0 && !deferring) || solution.instance.legs.hasGaps();
        return recreate.mend(limit, mayNeedCompany && dice.chance(FORCE_CHANCE));
    }

    private int randomOrder() {
        int order = dice.below(scene.orders());
        for (int draws = 1; draws < DRAWS_FOR_AN_OWN_ORDER && !scene.territory.has(order); draws++) {
            order = dice.below(scene.orders());
        }
        return order;
    }

    @Override
    public double phase() {
        return cooling.phase();
    }

    @Override
    public double temperature() {
        return cooling.temperature();
    }

    @Override
    public double expense() {
        return cost;
    }

    @Override
    public double bestExpense() {
        return best.isValid() ? (double) best.standing().expense() : Double.POSITIVE_INFINITY;
    }

    @Override
    public RandomGenerator random() {
        return dice;
    }
}
