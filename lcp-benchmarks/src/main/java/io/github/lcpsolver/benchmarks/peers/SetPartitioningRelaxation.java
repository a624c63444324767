package io.github.lcpsolver.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A set-partitioning model with a timetable: each turn of each shift takes at most one listed load, and ramps, wash
 * bays, duty and stock are kept. Every valid plan is one of its solutions, so a valid plan that meets its bound is
 * optimal. It leaves out the limits on waiting, and every rule beyond the published problem that is not named here.
 */
final class SetPartitioningRelaxation {
    private static final int HORIZON = 2 * Units.DAY_SECONDS;

    int columnCount;

    private final Instance instance;
    private final AbattoirData abattoir;
    private final CpModel model = new CpModel();
    private final LinearExprBuilder length = LinearExpr.newBuilder();
    private final List<List<Literal>> columnsByOrder = new ArrayList<>();

    /** By type, then period: the heads received by its end. */
    private final LinearExprBuilder[][] received;

    private final List<IntervalVar> unloadings = new ArrayList<>();
    private final List<IntervalVar> washes = new ArrayList<>();

    /** The variables of one turn. */
    private record TurnVariables(BoolVar used, IntVar depart, IntVar washStart, LinearExpr driving) {}

    SetPartitioningRelaxation(Instance instance) {
        if (instance.abattoirs.size() > 1
                || instance.orders.count >= Long.SIZE
                || instance.travel.mayHaveShortcuts()
                || instance.orders.list.stream()
                        .anyMatch(order -> order.skipCost().isPresent())) {
            throw new IllegalArgumentException(
                    "The exact check takes one abattoir, estimated travel, and" + " up to 63 compulsory orders.");
        }
        if (!instance.problem.objective().equals(Objective.builder().build())) {
            throw new IllegalArgumentException("The exact check takes the default objective only.");
        }
        this.instance = instance;
        abattoir = instance.abattoirs.get(0);
        IntStream.range(0, instance.orders.count).forEach(order -> columnsByOrder.add(new ArrayList<>()));
        received = new LinearExprBuilder[instance.orders.types.size()][instance.periods.length];
        Arrays.stream(received).forEach(ofType -> Arrays.setAll(ofType, period -> LinearExpr.newBuilder()));
        List<FeasibleLoadEnumerator> loads = instance.vehicles.stream()
                .map(vehicle -> new FeasibleLoadEnumerator(instance, vehicle))
                .toList();
        for (int day = 0; day < instance.days; day++) {
            for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
                addShift(instance.shiftVehicle[shift], day, loads.get(instance.shiftVehicle[shift].number));
            }
            limitConcurrentTasks(unloadings, abattoir.source.ramps());
            limitConcurrentTasks(washes, abattoir.source.washBays());
        }
        columnsByOrder.forEach(model::addExactlyOne);
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < instance.periods.length; p++) {
                model.addLinearConstraint(
                        received[type][p], instance.stockRules.min[type][p], instance.stockRules.max[type][p]);
            }
        }
        model.minimize(length);
    }

    /** Returns the metres below which there is no valid plan; infinity if there is none at all. */
    double lowerBound(double seconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(2)
                .addSubsolvers("max_lp")
                .addSubsolvers("default_lp")
                .setNumFullSubsolvers(2);
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(model.validate());
        }
        return status == CpSolverStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : solver.bestObjectiveBound();
    }

    private void limitConcurrentTasks(List<IntervalVar> tasks, OptionalInt places) {
        if (places.isPresent()) {
            CumulativeConstraint station = model.addCumulative(places.getAsInt());
            tasks.forEach(task -> station.addDemand(task, 1));
        }
        tasks.clear();
    }

    private void addShift(VehicleData vehicle, int day, FeasibleLoadEnumerator loads) {
        List<TurnVariables> turns = new ArrayList<>();
        LinearExprBuilder driving = LinearExpr.newBuilder();
        for (int position = 0; position < vehicle.maxTours; position++) {
            TurnVariables turn = addTurn(day, loads.columnsFrom(position == 0 ? vehicle.home : abattoir.place));
            turns.add(turn);
            driving.add(turn.driving());
            model.addLessOrEqual(
                            LinearExpr.newBuilder()
                                    .add(turn.washStart())
                                    .add(abattoir.washSeconds)
                                    .addTerm(turns.get(0).depart(), -1),
                            vehicle.maxDutySeconds)
                    .onlyEnforceIf(turn.used());
            if (position > 0) {
                model.addImplication(turn.used(), turns.get(position - 1).used());
                model.addGreaterOrEqual(
                                turn.depart(),
                                LinearExpr.affine(turns.get(position - 1).washStart(), 1, abattoir.washSeconds))
                        .onlyEnforceIf(turn.used());
            }
        }
        model.addLessOrEqual(driving, vehicle.maxDrivingSeconds);
    }

    private TurnVariables addTurn(int day, List<FeasibleLoadEnumerator.Column> choices) {
        StockPeriod first = instance.periods[abattoir.firstPeriod[day]];
        BoolVar used = model.newBoolVar("");
        BoolVar[] chosen = choices.stream().map(column -> model.newBoolVar("")).toArray(BoolVar[]::new);
        Function<ToLongFunction<FeasibleLoadEnumerator.Column>, LinearExpr> sum = metric -> LinearExpr.weightedSum(
                chosen, choices.stream().mapToLong(metric).toArray());
        columnCount += chosen.length;
        for (int i = 0; i < chosen.length; i++) {
            for (int order :
                    FeasibleLoadEnumerator.members(choices.get(i).orders()).toArray()) {
                columnsByOrder.get(order).add(chosen[i]);
            }
        }
        model.addEquality(LinearExpr.sum(chosen), used);
        length.add(sum.apply(FeasibleLoadEnumerator.Column::length));
        IntVar depart = model.newIntVar(instance.firstDeparture[day], HORIZON, "");
        LinearExpr arrival = LinearExpr.newBuilder()
                .add(depart)
                .add(sum.apply(FeasibleLoadEnumerator.Column::secondsToArrival))
                .build();
        IntVar start = model.newIntVar(first.opens(), HORIZON, "");
        IntVar unloading = model.newIntVar(0, HORIZON, "");
        IntVar end = model.newIntVar(0, HORIZON, "");
        IntVar washStart = model.newIntVar(0, Units.DAY_SECONDS, "");
        model.addEquality(unloading, sum.apply(FeasibleLoadEnumerator.Column::unloadingSeconds));
        model.addLessOrEqual(arrival, first.lastArrival()).onlyEnforceIf(used);
        model.addLessOrEqual(arrival, start);
        model.addLessOrEqual(end, washStart).onlyEnforceIf(used);
        unloadings.add(model.newOptionalIntervalVar(start, unloading, end, used, ""));
        washes.add(model.newOptionalFixedSizeIntervalVar(washStart, abattoir.washSeconds, used, ""));
        addDeliveries(
                first,
                end,
                IntStream.range(0, received.length)
                        .mapToObj(type -> sum.apply(column -> FeasibleLoadEnumerator.members(column.orders())
                                .mapToLong(order -> instance.orders.heads[order][type])
                                .sum()))
                        .toList());
        return new TurnVariables(used, depart, washStart, sum.apply(FeasibleLoadEnumerator.Column::drivingSeconds));
    }

    private void addDeliveries(StockPeriod first, IntVar unloadEnd, List<LinearExpr> heads) {
        for (int p = first.first(); p < first.evening(); p++) {
            BoolVar inTime = model.newBoolVar("");
            model.addLessOrEqual(unloadEnd, instance.periods[p].ends()).onlyEnforceIf(inTime);
            model.addGreaterThan(unloadEnd, instance.periods[p].ends()).onlyEnforceIf(inTime.not());
            for (int type = 0; type < heads.size(); type++) {
                IntVar delivered = model.newIntVar(0, Limits.HEADS_IN_LOT, "");
                model.addLessOrEqual(delivered, heads.get(type));
                model.addEquality(delivered, heads.get(type)).onlyEnforceIf(inTime);
                model.addEquality(delivered, 0).onlyEnforceIf(inTime.not());
                received[type][p].add(delivered);
            }
        }
        for (int p = first.evening(); p < instance.periods.length; p++) {
            for (int type = 0; type < heads.size(); type++) {
                received[type][p].add(heads.get(type));
            }
        }
    }
}
