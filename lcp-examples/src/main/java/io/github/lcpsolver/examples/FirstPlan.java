package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;

/** Builds a problem in code, solves it, and prints the plan. */
public final class FirstPlan {
    private FirstPlan() {}

    public static void main(String[] arguments) {
        Result result = TabuSearchSolver.builder().build().solve(problem(), Stop.after(Duration.ofSeconds(1)));
        System.out.println((result.valid() ? "Valid: " : "Not valid: ") + result.cost() + " km");
        for (Tour tour : result.plan().tours()) {
            System.out.println(tour.vehicle() + " departs at " + tour.depart() + " for " + tour.stops());
        }
    }

    static Problem problem() {
        LocalDate monday = LocalDate.of(2027, 5, 10);
        return Problem.builder()
                .addDay(CollectionDay.of(monday, LocalTime.of(5, 0)))
                .addAbattoir(Abattoir.builder(Place.of("works", 60.91, 10.81))
                        .addDay(OpeningDay.of(monday, LocalTime.of(6, 0), LocalTime.of(20, 0)))
                        .build())
                .addVehicle(Vehicle.builder("v1")
                        .addSection(Section.of(12.0, 255, 2))
                        .addSection(Section.of(6.0, 255, 2))
                        .build())
                .addFarm(Farm.at(Place.of("north", 61.05, 10.70)))
                .addFarm(Farm.at(Place.of("east", 60.95, 11.10)))
                .addOrder(Order.of("o1", "north", "cow", 6))
                .addOrder(Order.of("o2", "east", "lamb", 30))
                .build();
    }
}
