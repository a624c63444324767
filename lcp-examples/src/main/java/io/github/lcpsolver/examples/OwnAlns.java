package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Insertion;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.WorkingSolution;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.harness.BenchmarkInstance;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * An adaptive large neighbourhood search (Ropke and Pisinger, 2006) of one's own, with LCP's evaluator and operators.
 */
public final class OwnAlns {
    private static final int SEGMENT = 25;
    private static final int DESCENT_TRIES = 10;
    private static final double REACTION = 0.02;
    private static final double FLOOR = 0.1;

    private final WorkingSolution current;
    private final PlanView plan;
    private final RandomGenerator random;
    private final List<Heuristic> heuristics = new ArrayList<>();
    private final double[] weights;

    /** For insertion of the farthest order first, regret-2 and regret-3. */
    private final double[] regretWeights = {1, 1, 1};

    public OwnAlns(Problem problem, long seed) {
        current = TabuSearchSolver.builder().seed(seed).build().newSolution(problem);
        plan = current.plan();
        random = current.random();
        current.heuristics().stream()
                .filter(heuristic -> heuristic.weight(plan) > 0)
                .forEach(heuristics::add);
        heuristics.add((Ruin) OwnAlns::removeTour);
        weights = heuristics.stream().mapToDouble(heuristic -> 1).toArray();
    }

    /** Takes the milliseconds to search for, and compares the result with that of {@code hybrid}. */
    public static void main(String[] arguments) throws IOException {
        Problem week = BenchmarkInstance.load("autumn-150").problem();
        Duration time = Duration.ofMillis(Long.parseLong(arguments[0]));
        Result hybrid = TabuSearchSolver.builder().threads(1).build().solve(week, Stop.after(time));
        long began = System.nanoTime();
        Result own = new OwnAlns(week, 1).solve(step -> (double) (System.nanoTime() - began) / (double) time.toNanos());
        System.out.println("Valid: " + own.valid() + ", " + own.cost() + " against " + hybrid.cost());
    }

    /** Searches under simulated annealing, until the progress for a step reaches 1. */
    public Result solve(LongToDoubleFunction progress) {
        current.recreate();
        current.commit();
        WorkingSolution best = current.copy();
        double bestCost = Double.POSITIVE_INFINITY;
        double startTemperature = 0.3 * current.expense() / plan.tours();
        for (long step = 0; progress.applyAsDouble(step) < 1; step++) {
            double temperature = startTemperature * StrictMath.pow(0.02, progress.applyAsDouble(step));
            double before = current.expense();
            double limit = before - temperature * StrictMath.log(1 - random.nextDouble());
            int drawn = draw(weights);
            Heuristic heuristic = heuristics.get(drawn);
            int regret = draw(regretWeights);
            int order = random.nextInt(plan.orders());
            if (heuristic instanceof Ruin ruin) {
                ruin.ruin(order, current);
                insertByRegret(regret + 1);
            } else {
                current.applyBest((Operator) heuristic, order, limit - before);
            }
            double after = current.expense();
            double score = after < before ? 3 : after > before && after < limit ? 1 : 0;
            if (current.cost() < bestCost && current.isValid()) {
                bestCost = current.cost();
                best.setTo(current);
                score = 10;
            }
            if (score > 0) {
                current.commit();
            } else {
                current.undo();
            }
            weights[drawn] += REACTION * (heuristic.weight(plan) * (FLOOR + score) - weights[drawn]);
            if (heuristic instanceof Ruin) {
                regretWeights[regret] += REACTION * (FLOOR + score - regretWeights[regret]);
            }
            if (step % SEGMENT == 0) {
                current.improve(DESCENT_TRIES);
                current.adaptWeights(1 + 0.3 * progress.applyAsDouble(step), 0.97);
            }
        }
        return (bestCost < Double.POSITIVE_INFINITY ? best : current).toResult();
    }

    /** Inserts first the order that loses most if it misses its best tour, and gets one of the next k - 1. */
    private void insertByRegret(int k) {
        while (true) {
            Insertion chosen = null;
            double maxRegret = Double.NEGATIVE_INFINITY;
            for (int order : plan.unplanned()) {
                List<Insertion> places = current.cheapestInsertions(order, k);
                double regret = k == 1 ? plan.remoteness(order) : 0;
                for (int i = 1; i < k && !places.isEmpty(); i++) {
                    regret += (i < places.size() ? places.get(i).price() : 0)
                            - places.get(0).price();
                }
                if (!places.isEmpty() && regret > maxRegret) {
                    maxRegret = regret;
                    chosen = places.get(0);
                }
            }
            if (chosen == null) {
                return;
            }
            chosen.apply();
        }
    }

    private int draw(double[] weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int drawn = 0;
        while (drawn + 1 < weights.length && left > weights[drawn]) {
            left -= weights[drawn++];
        }
        return drawn;
    }

    private static void removeTour(int seed, Worksite site) {
        if (site.plan().isMovable(seed)) {
            site.draft().rewrite(site.plan().tourOf(seed));
            site.apply();
        }
    }
}
