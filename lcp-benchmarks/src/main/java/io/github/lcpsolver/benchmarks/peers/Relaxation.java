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
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.model.VehicleData;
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
final class Relaxation {
    private static final int HORIZON = 2 * Units.DAY_SECONDS;

    int columns;

    private final Instance instance;
    private final AbattoirData site;
    private final CpModel model = new CpModel();
    private final LinearExprBuilder length = LinearExpr.newBuilder();
    private final List<List<Literal>> covers = new ArrayList<>();

    /** By type, then period: the heads received by its end. */
    private final LinearExprBuilder[][] received;

    private final List<IntervalVar> unloadings = new ArrayList<>();
    private final List<IntervalVar> washes = new ArrayList<>();

    /** The variables of one turn. */
    private record Turn(BoolVar used, IntVar depart, IntVar washStart, LinearExpr driving) {}

    Relaxation(Instance instance) {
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
        site = instance.abattoirs.get(0);
        IntStream.range(0, instance.orders.count).forEach(order -> covers.add(new ArrayList<>()));
        received = new LinearExprBuilder[instance.orders.types.size()][instance.periods.length];
        Arrays.stream(received).forEach(ofType -> Arrays.setAll(ofType, period -> LinearExpr.newBuilder()));
        List<Columns> loads = instance.vehicles.stream()
                .map(lorry -> new Columns(instance, lorry))
                .toList();
        for (int day = 0; day < instance.days; day++) {
            for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
                addShift(instance.shiftVehicle[shift], day, loads.get(instance.shiftVehicle[shift].number));
            }
            share(unloadings, site.source.ramps());
            share(washes, site.source.washBays());
        }
        covers.forEach(model::addExactlyOne);
        for (int type = 0; type < received.length; type++) {
            for (int p = 0; p < instance.periods.length; p++) {
                model.addLinearConstraint(
                        received[type][p], instance.stockTargets.min[type][p], instance.stockTargets.max[type][p]);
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

    private void share(List<IntervalVar> tasks, OptionalInt places) {
        if (places.isPresent()) {
            CumulativeConstraint station = model.addCumulative(places.getAsInt());
            tasks.forEach(task -> station.addDemand(task, 1));
        }
        tasks.clear();
    }

    private void addShift(VehicleData lorry, int day, Columns loads) {
        List<Turn> turns = new ArrayList<>();
        LinearExprBuilder driving = LinearExpr.newBuilder();
        for (int rank = 0; rank < lorry.maxTours; rank++) {
            Turn turn = addTurn(day, loads.from(rank == 0 ? lorry.home : site.place));
            turns.add(turn);
            driving.add(turn.driving());
            model.addLessOrEqual(
                            LinearExpr.newBuilder()
                                    .add(turn.washStart())
                                    .add(site.washSeconds)
                                    .addTerm(turns.get(0).depart(), -1),
                            lorry.maxDutySeconds)
                    .onlyEnforceIf(turn.used());
            if (rank > 0) {
                model.addImplication(turn.used(), turns.get(rank - 1).used());
                model.addGreaterOrEqual(
                                turn.depart(),
                                LinearExpr.affine(turns.get(rank - 1).washStart(), 1, site.washSeconds))
                        .onlyEnforceIf(turn.used());
            }
        }
        model.addLessOrEqual(driving, lorry.maxDrivingSeconds);
    }

    private Turn addTurn(int day, List<Columns.Column> choices) {
        StockPeriod first = instance.periods[site.firstPeriod[day]];
        BoolVar used = model.newBoolVar("");
        BoolVar[] chosen = choices.stream().map(column -> model.newBoolVar("")).toArray(BoolVar[]::new);
        Function<ToLongFunction<Columns.Column>, LinearExpr> sum = figure -> LinearExpr.weightedSum(
                chosen, choices.stream().mapToLong(figure).toArray());
        columns += chosen.length;
        for (int i = 0; i < chosen.length; i++) {
            for (int order : Columns.members(choices.get(i).orders()).toArray()) {
                covers.get(order).add(chosen[i]);
            }
        }
        model.addEquality(LinearExpr.sum(chosen), used);
        length.add(sum.apply(Columns.Column::length));
        IntVar depart = model.newIntVar(instance.firstDeparture[day], HORIZON, "");
        LinearExpr arrival = LinearExpr.newBuilder()
                .add(depart)
                .add(sum.apply(Columns.Column::approach))
                .build();
        IntVar start = model.newIntVar(first.opens(), HORIZON, "");
        IntVar unloading = model.newIntVar(0, HORIZON, "");
        IntVar end = model.newIntVar(0, HORIZON, "");
        IntVar washStart = model.newIntVar(0, Units.DAY_SECONDS, "");
        model.addEquality(unloading, sum.apply(Columns.Column::unloading));
        model.addLessOrEqual(arrival, first.lastArrival()).onlyEnforceIf(used);
        model.addLessOrEqual(arrival, start);
        model.addLessOrEqual(end, washStart).onlyEnforceIf(used);
        unloadings.add(model.newOptionalIntervalVar(start, unloading, end, used, ""));
        washes.add(model.newOptionalFixedSizeIntervalVar(washStart, site.washSeconds, used, ""));
        receive(
                first,
                end,
                IntStream.range(0, received.length)
                        .mapToObj(type -> sum.apply(column -> Columns.members(column.orders())
                                .mapToLong(order -> instance.orders.heads[order][type])
                                .sum()))
                        .toList());
        return new Turn(used, depart, washStart, sum.apply(Columns.Column::driving));
    }

    private void receive(StockPeriod first, IntVar unloadEnd, List<LinearExpr> heads) {
        for (int p = first.first(); p < first.evening(); p++) {
            BoolVar inTime = model.newBoolVar("");
            model.addLessOrEqual(unloadEnd, instance.periods[p].ends()).onlyEnforceIf(inTime);
            model.addGreaterThan(unloadEnd, instance.periods[p].ends()).onlyEnforceIf(inTime.not());
            for (int type = 0; type < heads.size(); type++) {
                IntVar come = model.newIntVar(0, Limits.HEADS_IN_LOT, "");
                model.addLessOrEqual(come, heads.get(type));
                model.addEquality(come, heads.get(type)).onlyEnforceIf(inTime);
                model.addEquality(come, 0).onlyEnforceIf(inTime.not());
                received[type][p].add(come);
            }
        }
        for (int p = first.evening(); p < instance.periods.length; p++) {
            for (int type = 0; type < heads.size(); type++) {
                received[type][p].add(heads.get(type));
            }
        }
    }
}
