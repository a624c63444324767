package io.github.lcpsolver.benchmarks.bound;

import static com.google.ortools.linearsolver.MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING;
import static com.google.ortools.linearsolver.MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING;
import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.github.lcpsolver.core.evaluator.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The linear relaxation of set covering over some tours. Every row is Σ a x ≥ b. There is one for each order; for each
 * kind of vehicle one each for the tours, the driving and the duty that its first tours allow; one for each vehicle's
 * days; and one for each cut.
 */
final class MasterProblem implements AutoCloseable {
    static final double HOUR = 3600;

    private static final int COLUMNS_PER_ORDER = 12;
    private static final long POLL_NANOS = 1_000_000;

    /** The row of each cut. */
    final Map<SubsetRowCut, Integer> cuts = new LinkedHashMap<>();

    private final Instance instance;
    private final List<Double> rightSides = new ArrayList<>();
    private final Map<VehicleKind, Integer> firstRows = new HashMap<>();
    private final Map<Column, MPVariable> columns = new LinkedHashMap<>();
    private final List<MPConstraint> rows = new ArrayList<>();

    /** The price of leaving out a mandatory order. It only keeps the problem feasible, and is no part of any bound. */
    private final double penalty;

    private MPSolver solver;

    MasterProblem(Instance instance, List<VehicleKind> kinds) {
        this.instance = instance;
        rightSides.addAll(Collections.nCopies(instance.orders.count, 1.0));
        for (VehicleKind kind : kinds) {
            firstRows.put(kind, rightSides.size());
            rightSides.addAll(List.of(0.0, 0.0, 0.0));
            Arrays.stream(kind.shifts).forEach(own -> rightSides.add((double) -own.length));
        }
        penalty = 1
                + 10 * kinds.stream().mapToDouble(VehicleKind::maxLegCost).max().orElse(0);
        solver = newSolver(CLP_LINEAR_PROGRAMMING);
    }

    private MPSolver newSolver(MPSolver.OptimizationProblemType type) {
        MPSolver lp = new MPSolver("master", type);
        rows.clear();
        rightSides.forEach(side -> rows.add(lp.makeConstraint(side, Double.POSITIVE_INFINITY)));
        for (int order = 0; order < instance.orders.count; order++) {
            MPVariable leftOut = lp.makeNumVar(0, Double.POSITIVE_INFINITY, "");
            rows.get(order).setCoefficient(leftOut, 1);
            lp.objective()
                    .setCoefficient(
                            leftOut, instance.orders.list.get(order).skipCost().orElse(penalty));
        }
        return lp;
    }

    int drivingRow(VehicleKind kind) {
        return requireNonNull(firstRows.get(kind)) + 1;
    }

    int dutyRow(VehicleKind kind) {
        return drivingRow(kind) + 1;
    }

    Map<Integer, Double> coefficients(Column column) {
        VehicleKind kind = column.kind();
        int days = column.start() > kind.depot() ? 1 : 0;
        Map<Integer, Double> entries = new HashMap<>();
        column.stops().forEach(order -> entries.merge(order, 1.0, Double::sum));
        entries.put(drivingRow(kind) - 1, days * kind.vehicle.maxTours - 1.0);
        entries.put(
                drivingRow(kind),
                (double) (days * Math.min(kind.vehicle.maxDrivingSeconds, kind.maxDutySeconds)
                                - column.drivingSeconds())
                        / HOUR);
        entries.put(dutyRow(kind), (double) (days * kind.maxDutySeconds - column.workSeconds()) / HOUR);
        if (days > 0) {
            entries.put(dutyRow(kind) + column.start() - kind.depot(), -1.0);
        }
        cuts.forEach((cut, row) -> {
            if (cut.counts(column.stops())) {
                entries.put(row, -1.0);
            }
        });
        return entries;
    }

    /** Returns whether the column is new. */
    boolean add(Column column) {
        if (columns.containsKey(column)) {
            return false;
        }
        MPVariable variable = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        solver.objective().setCoefficient(variable, column.cost());
        coefficients(column).forEach((row, value) -> rows.get(row).setCoefficient(variable, value));
        columns.put(column, variable);
        return true;
    }

    /** Builds the problem anew with those of its columns that pass a test, and of those the best. */
    void retain(Predicate<Column> test, Duals duals) {
        Map<Column, Double> costs = columns.keySet().stream()
                .filter(test)
                .collect(Collectors.toMap(
                        column -> column, duals::reducedCost, (one, other) -> one, LinkedHashMap::new));
        columns.clear();
        solver.delete();
        solver = newSolver(CLP_LINEAR_PROGRAMMING);
        costs.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(maxColumns() / 2)
                .forEach(entry -> add(entry.getKey()));
    }

    /** Adds cuts that the last solution breaks, and returns whether any is new. */
    boolean addCuts(Duals duals) {
        int before = cuts.size();
        for (SubsetRowCut cut : SubsetRowCut.brokenBy(solution(), instance.orders.count)) {
            if (cuts.putIfAbsent(cut, rightSides.size()) == null) {
                rightSides.add(-1.0);
            }
        }
        retain(column -> true, duals);
        return cuts.size() > before;
    }

    boolean isFull() {
        return columns.size() > maxColumns();
    }

    private long maxColumns() {
        return Math.max(4_000, (long) COLUMNS_PER_ORDER * instance.orders.count);
    }

    /** Solves it. */
    Duals solve() {
        MPSolverParameters parameters = new MPSolverParameters();
        // The primal simplex method without presolve goes on from its last basis.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException(
                    "The master problem, which always has an optimum, ended as " + status + ".");
        }
        return new Duals(
                this, rows.stream().map(row -> Math.max(0, row.dualValue())).toList());
    }

    /**
     * Replaces its columns by some whole tours, with each order in at most one, and returns the bound that branch and
     * cut proves until it ends or is stopped. No linear problem can be solved after that.
     */
    double integerBound(List<Column> tours, BooleanSupplier isStopped) {
        columns.clear();
        solver.delete();
        solver = newSolver(SCIP_MIXED_INTEGER_PROGRAMMING);
        rows.subList(0, instance.orders.count).forEach(row -> row.setUb(1));
        tours.forEach(this::add);
        columns.values().forEach(variable -> variable.setInteger(true));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        CompletableFuture<MPSolver.ResultStatus> status = CompletableFuture.supplyAsync(() -> solver.solve(parameters));
        while (!status.isDone()) {
            LockSupport.parkNanos(POLL_NANOS);
            if (isStopped.getAsBoolean()) {
                solver.interruptSolve();
            }
        }
        return switch (status.join()) {
            case OPTIMAL, FEASIBLE -> solver.objective().bestBound();
            default -> throw new Stopped();
        };
    }

    /** Returns the columns of the last solution, with their values. */
    Map<Column, Double> solution() {
        Map<Column, Double> values = new LinkedHashMap<>();
        columns.forEach((column, variable) -> values.put(column, variable.solutionValue()));
        values.values().removeIf(value -> value < LabelingPricer.TOLERANCE);
        return values;
    }

    /**
     * Returns the Lagrangian bound without the tours' part: Σ b y, and the reduced cost of leaving out each optional
     * order where that is negative.
     */
    double valueOf(Duals duals) {
        return IntStream.range(0, rows.size())
                        .mapToDouble(row -> rightSides.get(row) * duals.of(row))
                        .sum()
                + IntStream.range(0, instance.orders.count)
                        .mapToDouble(order -> Math.min(
                                0,
                                instance.orders.list.get(order).skipCost().orElse(Double.POSITIVE_INFINITY)
                                        - duals.of(order)))
                        .sum();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
