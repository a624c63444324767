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

    private final LivePlanView plan;
    private final Solution solution;
    private final SeededRandom random;
    private final RecreateStep recreate;
    private final Incumbent incumbent;
    private final CoolingSchedule cooling;
    private final Acceptance acceptance;
    private final BestMoveSelector selector;
    private final Heuristic[] heuristics;
    private final OperatorCounters.Counter[] counters;
    private final double[] cumulative;
    private double cost;

    /**
     * The most that a change is expected to save of the expense that only the timetable shows, and the rest of that.
     */
    private final double leeway;

    private double overhead;
    private long calm;
    private boolean alwaysDispatch;

    AnnealingStep(AbstractSearchWorker walker, SearchConfig config, CoolingSchedule cooling) {
        plan = walker.plan;
        solution = plan.solution;
        random = plan.random;
        recreate = walker.recreate;
        incumbent = walker.incumbent;
        this.cooling = cooling;
        acceptance = config.acceptance().get();
        leeway = plan.proximity.meanRemoteness / 2;
        selector = new BestMoveSelector(plan, BestMoveSelector.Admission.ALL);
        boolean trades = solution.instance.abattoirs.size() > 1
                && config.annealingHeuristics().stream().anyMatch(StockRuin.class::isInstance);
        heuristics = Stream.concat(
                        config.annealingHeuristics().stream(),
                        trades ? Stream.of(new AbattoirExchangeRuin(plan)) : Stream.empty())
                .toArray(Heuristic[]::new);
        counters = Arrays.stream(heuristics)
                .map(Heuristic::name)
                .map(walker.counters::of)
                .toArray(OperatorCounters.Counter[]::new);
        cumulative = new double[heuristics.length];
    }

    /** Says whether every change is to be judged with its queues, as it must once a fault is too dear to risk. */
    void alwaysDispatch(boolean wanted) {
        alwaysDispatch = wanted;
    }

    /** Must be called when the solution or its weights have been changed from outside. */
    void refresh() {
        double full = solution.penalizedCost();
        CostModel costModel = solution.instance.costModel;
        calm = full == solution.penalizedCostWithoutQueues() && !costModel.hasRideCosts && !costModel.hasOvernightCosts
                ? calm + 1
                : 0;
        note(full);
    }

    /**
     * While queues have long cost nothing, changes are judged without dispatching. The next refresh sees what they did.
     */
    private double judgedCost() {
        return calm > CALM_REFRESHES && !alwaysDispatch
                ? solution.penalizedCostWithoutQueues()
                : solution.penalizedCost();
    }

    private void note(double newCost) {
        cost = newCost;
        overhead = Math.max(0, (double) solution.timetableCost() - leeway);
        plan.updateStockSuspects();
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
        boolean keepsTotals = !plan.partition.leads() && solution.instance.abattoirs.size() > 1;
        long totals = keepsTotals ? solution.inventory.checksumOfTotals() : 0;
        boolean changed = heuristics[drawn] instanceof Ruin ruin
                ? ruinAndRecreate(ruin, counters[drawn].name, limit - overhead)
                : move((Operator) heuristics[drawn], counters[drawn].name, limit - overhead);
        boolean kept = changed
                && solution.penalizedCostWithoutQueues() < limit - overhead
                && !solution.isUnchanged()
                && (!keepsTotals || solution.inventory.checksumOfTotals() == totals)
                && judgedCost() < limit;
        if (kept) {
            note(judgedCost());
            solution.commit();
            counters[drawn].successes++;
        } else {
            solution.rollBack();
        }
        counters[drawn].recordTry(began);
        return kept;
    }

    private int draw() {
        double total = 0;
        for (int i = 0; i < heuristics.length; i++) {
            double weight = heuristics[i].weight(plan);
            if (!(weight >= 0) || Double.isInfinite(weight)) {
                throw new IllegalStateException(
                        counters[i].name + " has the weight " + weight + ". It must be 0 or more.");
            }
            total += weight;
            cumulative[i] = total;
        }
        double ticket = random.fraction() * total;
        int drawn = 0;
        while (total > 0 && cumulative[drawn] < ticket) {
            drawn++;
        }
        return total > 0 ? drawn : -1;
    }

    private boolean move(Operator operator, String name, double limit) {
        int order = randomOrder();
        selector.begin(limit - solution.penalizedCostWithoutQueues());
        if (plan.isMovable(order)) {
            selector.runOperator(operator, name, order);
        }
        if (selector.found()) {
            selector.apply();
        }
        return selector.found();
    }

    private boolean ruinAndRecreate(Ruin ruin, String name, double limit) {
        int absent = solution.unassigned.count();
        boolean deferring = solution.unassigned.isDeferring();
        int seed = solution.violation(Constraint.UNASSIGNED) > 0
                        && random.chance(deferring ? DEFERRED_SEED_CHANCE : MISSING_SEED_CHANCE)
                ? solution.unassigned.order(random.below(absent))
                : randomOrder();
        recreate.applier.begin(name);
        recreate.queueUnassigned(seed);
        ruin.ruin(seed, recreate.applier);
        boolean mayNeedCompany = (absent > 0 && !deferring) || solution.instance.travel.hasIndirectPlaces();
        return recreate.reinsert(limit, mayNeedCompany && random.chance(FORCE_CHANCE));
    }

    private int randomOrder() {
        int order = random.below(plan.orders());
        for (int draws = 1; draws < DRAWS_FOR_AN_OWN_ORDER && !plan.partition.has(order); draws++) {
            order = random.below(plan.orders());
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
        return incumbent.isValid() ? (double) incumbent.score().cost() : Double.POSITIVE_INFINITY;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
