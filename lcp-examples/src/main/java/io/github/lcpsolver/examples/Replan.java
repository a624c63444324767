package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Comparator;

/** Lets a vehicle break down on Wednesday with animals on board, and replans. */
public final class Replan {
    private Replan() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        Solver solver = TabuSearchSolver.builder().threads(1).build();
        Plan plan = solver.solve(week, Stop.afterIterations(5_000)).plan();

        Tour tour = plan.tours().stream()
                .filter(any -> any.date().getDayOfWeek() == DayOfWeek.WEDNESDAY)
                .min(Comparator.comparing(Tour::depart))
                .orElseThrow();
        LocalDateTime now = tour.stops().get(0).start().plusMinutes(30);

        Event breakdown = Event.builder(now, Event.Kind.BROKEN_DOWN)
                .vehicle(tour.vehicle())
                .build();
        Replanning from = Replanning.builder(plan).now(now).addEvent(breakdown).build();
        Result result = solver.replan(week, from, Stop.afterIterations(5_000));
        for (Change change : result.changes()) {
            System.out.println(change.order() + " " + change.kind());
        }
        System.out.println("Valid: " + result.valid());
    }
}
