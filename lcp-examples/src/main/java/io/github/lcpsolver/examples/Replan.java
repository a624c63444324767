package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes a vehicle unavailable from Wednesday morning for the rest of the week, and replans. */
public final class Replan {
    private Replan() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Plan plan = solver.solve(week, Stop.afterIterations(5_000)).plan();

        List<LocalDate> dates = week.days().stream().map(CollectionDay::date).toList();
        List<Vehicle> fleet = new ArrayList<>(week.vehicles());
        String lost = plan.tours().stream()
                .max(Comparator.comparing(Tour::depart))
                .orElseThrow()
                .vehicle();
        fleet.replaceAll(vehicle -> vehicle.id().equals(lost)
                ? vehicle.toBuilder().days(dates.subList(0, 3)).build()
                : vehicle);
        Problem changed = week.toBuilder().vehicles(fleet).build();

        Replanning from =
                Replanning.builder(plan).now(dates.get(3).atTime(4, 0)).build();
        Result result = solver.replan(changed, from, Stop.afterIterations(5_000));
        for (Change change : result.changes()) {
            System.out.println(change.order() + " " + change.kind());
        }
        System.out.println("Valid: " + result.valid());
    }
}
