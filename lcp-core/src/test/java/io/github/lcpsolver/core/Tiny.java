package io.github.lcpsolver.core;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Problems small enough to work out by hand, under the published rules. Every leg is 10 km and 10 minutes unless a test
 * says otherwise.
 */
public final class Tiny {
    public static final LocalDate MONDAY = LocalDate.of(2027, 5, 10);
    public static final List<String> PLACES = List.of("works", "f1", "f2", "f3");

    private Tiny() {}

    public static Problem.Builder problem() {
        return Problem.builder()
                .rules(RuleSet.PUBLISHED)
                .travel(roads(new int[][] {{0, 10, 10, 10}, {10, 0, 10, 10}, {10, 10, 0, 10}, {10, 10, 10, 0}}))
                .addDay(CollectionDay.of(MONDAY, LocalTime.of(5, 0)))
                .addCategory(Category.builder("cow", "bovine", 1.5, 170)
                        .weightKg(600)
                        .build())
                .addCategory(Category.builder("pig", "pig", 0.5, 100)
                        .separateHerds(true)
                        .build())
                .addCategory(Category.builder("lamb", "ovine", 0.3, 80).build())
                .addAbattoir(abattoir().build())
                .addVehicle(vehicle("v1").build())
                .farms(List.of(
                        farm("f1").build(), farm("f2").build(), farm("f3").build()));
    }

    /** Returns roads of so many km, each driven in as many minutes; -1 is no road. */
    public static TravelMatrix roads(int[][] km) {
        return TravelMatrix.of(PLACES, times(km, 1000), times(km, 60));
    }

    public static Abattoir.Builder abattoir() {
        return Abattoir.builder(Place.of("works"))
                .addDay(OpeningDay.of(MONDAY, LocalTime.of(6, 0), LocalTime.of(20, 0)));
    }

    /** Returns an abattoir that slaughters so many cattle by 09:00 and by 12:00. */
    public static Abattoir slaughtering(int early, int late, Lairage.Builder lairage) {
        return Abattoir.builder(Place.of("works"))
                .lairage("bovine", lairage.build())
                .addDay(OpeningDay.builder(MONDAY, LocalTime.of(6, 0), LocalTime.of(20, 0))
                        .addPeriod(SlaughterPeriod.of(LocalTime.of(9, 0), Map.of("bovine", early)))
                        .addPeriod(SlaughterPeriod.of(LocalTime.NOON, Map.of("bovine", late)))
                        .build())
                .build();
    }

    /** Returns a lorry with one section, for four cows. */
    public static Vehicle.Builder vehicle(String id) {
        return Vehicle.builder(id).addSection(Section.of(6, 250, 2));
    }

    public static Trailer trailer() {
        return Trailer.builder().addSection(Section.of(6, 250, 1)).build();
    }

    public static Farm.Builder farm(String id) {
        return Farm.builder(Place.of(id));
    }

    public static Order order(String id, String farm, String category, int count) {
        return Order.builder(id, farm).addLot(Lot.of(category, count)).build();
    }

    public static LocalDateTime at(String clock) {
        return MONDAY.atTime(LocalTime.parse(clock));
    }

    /** Returns the best plan of a short search. */
    public static Result solve(Problem.Builder problem) {
        return TabuSearchSolver.builder().threads(1).build().solve(problem.build(), Stop.afterIterations(600));
    }

    /** Returns the orders of each tour. */
    public static List<List<String>> stops(Plan plan) {
        return plan.tours().stream()
                .map(tour -> tour.stops().stream().map(FarmStop::order).toList())
                .toList();
    }

    private static int[][] times(int[][] table, int factor) {
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row)
                        .map(cell -> cell < 0 ? TravelMatrix.NO_ROAD : cell * factor)
                        .toArray())
                .toArray(int[][]::new);
    }
}
