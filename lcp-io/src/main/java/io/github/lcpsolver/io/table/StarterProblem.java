package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;

/** The made-up week of a new workbook. Its head counts have wide ranges, so that it solves with other orders too. */
final class StarterProblem {
    private static final LocalDate MONDAY = LocalDate.of(2027, 5, 10);
    private static final List<String> TYPES = List.of("bovine", "ovine", "pig");
    private static final List<String> PERIOD_ENDS = List.of("09:30", "12:00", "14:30", "16:00");
    private static final int DAYS = 5;
    private static final int MAX_HEADS = 200;

    /** One for each day, whose animals are slaughtered in its third period. */
    private static final List<Order> ORDERS = List.of(
            Order.of("o1", "f1", "cow", 4),
            Order.of("o2", "f2", "finisher", 30),
            Order.of("o3", "f3", "lamb", 45),
            Order.of("o4", "f2", "finisher", 24),
            Order.of("o5", "f1", "calf", 6));

    private StarterProblem() {}

    static Problem inWeekOf(LocalDate date) {
        Abattoir.Builder works =
                Abattoir.builder(Place.of("works", 60.91, 10.81)).ramps(1).washBays(1);
        TYPES.forEach(type ->
                works.lairage(type, Lairage.builder().capacity(MAX_HEADS).build()));
        Problem.Builder problem = Problem.builder()
                .name("My week")
                .note("The farms and the orders are made up. Put in your own.")
                .objective(Objective.builder().perHeadChanged(1).build());
        for (int day = 0; day < DAYS; day++) {
            problem.addDay(CollectionDay.of(MONDAY.plusDays(day), LocalTime.of(5, 0)));
            works.addDay(
                    openingDay(MONDAY.plusDays(day), ORDERS.get(day).animals().get(0)));
        }
        return problem.addAbattoir(works.build())
                .addVehicle(lorry("v1").build())
                .addVehicle(lorry("v2").addSection(Section.of(6, 255, 2)).build())
                .addFarm(Farm.builder(Place.of("f1", 61.05, 10.70))
                        .name("North farm")
                        .note("Use the lower gate.")
                        .build())
                .addFarm(Farm.builder(Place.of("f2", 60.95, 11.10))
                        .name("East farm")
                        .build())
                .addFarm(Farm.builder(Place.of("f3", 60.78, 10.95))
                        .name("South farm")
                        .build())
                .orders(ORDERS)
                .build()
                .inWeekOf(date);
    }

    private static Vehicle.Builder lorry(String id) {
        return Vehicle.builder(id).addSection(Section.of(6, 255, 2)).addSection(Section.of(6, 255, 2));
    }

    private static OpeningDay openingDay(LocalDate date, Lot lot) {
        String ordered = StandardCategories.all().stream()
                .filter(category -> category.id().equals(lot.category()))
                .findFirst()
                .orElseThrow()
                .type();
        OpeningDay.Builder day = OpeningDay.builder(date, LocalTime.of(7, 0), LocalTime.of(20, 0));
        for (String ends : PERIOD_ENDS) {
            int heads = ends.equals(PERIOD_ENDS.get(2)) ? lot.count() : 0;
            day.addPeriod(SlaughterPeriod.of(
                    LocalTime.parse(ends),
                    TYPES.stream().collect(Collectors.toMap(type -> type, type -> type.equals(ordered) ? heads : 0)),
                    TYPES.stream().collect(Collectors.toMap(type -> type, type -> new HeadRange(0, MAX_HEADS)))));
        }
        return day.build();
    }
}
