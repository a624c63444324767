package io.github.lcpsolver.benchmarks.bound;

import com.google.ortools.Loader;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Proves a cost below which a problem has no valid plan. docs/lower-bound.md has the method, and what it leaves out.
 */
public final class LowerBound {
    /** A load is a {@code long}. */
    private static final int MAX_ORDERS_TO_ENUMERATE = Long.SIZE;

    /** The first limit on the reduced cost of the tours that are listed, as a share of the bound, and its growth. */
    private static final double FIRST_GAP = 0.003;

    private static final double GROWTH = 1.5;

    private final Instance instance;
    private final long deadline;
    private final DoubleConsumer onBound;
    private double bound;

    private LowerBound(Problem problem, Duration time, DoubleConsumer onBound) {
        deadline = System.nanoTime() + time.toNanos();
        this.onBound = onBound;
        instance = Instance.of(problem, SolveOptions.DEFAULT);
    }

    /**
     * Returns the best bound that it proves in about some time, which is 0 if it proves none, and infinite if there is
     * no valid plan. An interrupt ends it early.
     *
     * @param knownCost that of a valid plan, or infinity. It ends as soon as it has proven that cost.
     * @param onBound takes each better bound
     * @throws IllegalArgumentException if the problem has several abattoirs
     */
    public static double of(Problem problem, Duration time, double knownCost, DoubleConsumer onBound) {
        if (problem.abattoirs().size() > 1) {
            throw new IllegalArgumentException("The bound does not cover several abattoirs, and the problem has "
                    + problem.abattoirs().size() + ".");
        }
        Loader.loadNativeLibraries();
        return problem.orders().isEmpty() ? 0 : new LowerBound(problem, time, onBound).prove(knownCost);
    }

    private double prove(double knownCost) {
        Thread caller = Thread.currentThread();
        BooleanSupplier isStopped = () -> System.nanoTime() > deadline || caller.isInterrupted();
        List<VehicleKind> kinds = VehicleKind.of(instance);
        boolean isSmall = instance.orders.count <= MAX_ORDERS_TO_ENUMERATE;
        long lastQuarter = deadline - (deadline - System.nanoTime()) / 4;
        try (MasterProblem master = new MasterProblem(instance, kinds)) {
            ColumnGeneration generation = new ColumnGeneration(
                    master,
                    kinds,
                    deadline,
                    () -> isStopped.getAsBoolean() || (isSmall && bound > 0 && System.nanoTime() > lastQuarter),
                    this::raise);
            untilStopped(generation::run);
            Duals proof = generation.proof;
            if (isSmall && proof != null) {
                untilStopped(() -> closeGap(master, generation, proof, knownCost, isStopped));
            }
        }
        return bound;
    }

    private static void untilStopped(Runnable work) {
        try {
            work.run();
        } catch (Stopped expected) {
            // Each bound was recorded as it was proven.
        }
    }

    private void raise(double proven) {
        if (proven > bound) {
            bound = proven;
            onBound.accept(proven);
        }
    }

    /**
     * A plan with a tour of reduced cost r costs at least the Lagrangian bound + r. So the tours up to some r decide on
     * all plans up to that. They go to the master problem with whole tours, and from its optimum on to the model with
     * the stock.
     */
    private void closeGap(
            MasterProblem master,
            ColumnGeneration generation,
            Duals proof,
            double knownCost,
            BooleanSupplier isStopped) {
        double maxCost = maxCost(generation.relaxations);
        boolean isMasterSolved = false;
        for (double gap = FIRST_GAP * Math.max(1, bound); bound < knownCost; gap *= GROWTH) {
            double limit = Math.min(knownCost, Math.max(0, generation.bound) + gap);
            double maxReducedCost = limit - generation.bound + LabelingPricer.TOLERANCE;
            List<Column> columns = generation.relaxations.stream()
                    .flatMap(relaxation -> new TourEnumerator(relaxation, proof, maxReducedCost, isStopped).columns())
                    .toList();
            if (!isMasterSolved) {
                double least = master.integerBound(columns, isStopped);
                raise(Math.min(limit, least));
                isMasterSolved = least <= limit;
            }
            if (isMasterSolved) {
                double least = new WeekLabeling(instance, columns, proof, maxReducedCost, isStopped).leastCost();
                raise(limit > maxCost ? least : Math.min(limit, least));
                if (least <= limit) {
                    return;
                }
            }
        }
    }

    /** Returns a cost that no choice of tours exceeds: a plan has at most two legs for each order. */
    private double maxCost(List<TourRelaxation> relaxations) {
        double leg = relaxations.stream()
                .mapToDouble(relaxation -> relaxation.kind.maxLegCost())
                .max()
                .orElse(0);
        return instance.orders.list.stream()
                .mapToDouble(order -> 2 * leg + order.skipCost().orElse(0))
                .sum();
    }
}
