package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;

/** Builds a day of two orders in code, and solves it. */
public final class FirstPlan {
    private FirstPlan() {}

    public static void main(String[] arguments) {
        LocalDate monday = LocalDate.of(2027, 5, 10);
        Problem problem = Problem.builder()
                .categories(StandardCategories.all())
                .addDay(CollectionDay.of(monday, LocalTime.of(5, 0)))
                .addAbattoir(Abattoir.builder(Place.of("works", 60.91, 10.81))
                        .addDay(OpeningDay.of(monday, LocalTime.of(6, 0), LocalTime.of(20, 0)))
                        .build())
                .addVehicle(Vehicle.builder("v1")
                        .addSection(Section.of(12.0, 255, 2))
                        .build())
                .addFarm(Farm.at(Place.of("north", 61.05, 10.70)))
                .addFarm(Farm.at(Place.of("east", 60.95, 11.10)))
                .addOrder(Order.builder("o1", "north").addLot(Lot.of("cow", 6)).build())
                .addOrder(Order.builder("o2", "east").addLot(Lot.of("lamb", 30)).build())
                .build();

        Result result = TabuSearchSolver.builder().build().solve(problem, Stop.after(Duration.ofSeconds(1)));

        System.out.println(result.valid() ? "Valid: " + result.cost() + " km" : result.violations());
        result.plan().tours().forEach(System.out::println);
    }
}
