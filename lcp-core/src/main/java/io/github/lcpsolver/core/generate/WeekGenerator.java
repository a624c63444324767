package io.github.lcpsolver.core.generate;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.model.SeededRandom;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Assembles a simulated week, and verifies that its greedy plan is valid. */
public final class WeekGenerator {
    private static final int DAYS = 6;
    private static final List<String> TYPES = List.of("bovine", "pig", "ovine");

    private WeekGenerator() {}

    public static Problem generate(String name, int orders, SeasonProfile season, SeededRandom random) {
        RegionGenerator region = new RegionGenerator(orders, season, random);
        OrderMeasures measures = new OrderMeasures(region.farms);
        int ramps = 1 + orders / 350;
        int bays = 1 + orders / 250;
        List<GreedyShiftBuilder.Day> week = IntStream.range(0, DAYS)
                .mapToObj(day -> new GreedyShiftBuilder.Day(
                        season.sunday().plusDays(day),
                        firstDeparture(day).toSecondOfDay(),
                        opens(day).toSecondOfDay(),
                        // No animal may stay over the weekend.
                        (day + 1 == DAYS ? LocalTime.of(15, 30) : lastArrival(day)).toSecondOfDay(),
                        new DockBookings(ramps),
                        new DockBookings(bays)))
                .toList();
        GreedyPlanBuilder greedyPlan = new GreedyPlanBuilder(region, measures, week, random);
        Abattoir.Builder abattoir = Abattoir.builder(RegionGenerator.ABATTOIR)
                .ramps(ramps)
                .washBays(bays)
                .unloadTime(GreedyShiftBuilder.UNLOAD_TIME)
                .washTime(GreedyShiftBuilder.WASH_TIME);
        addSlaughter(abattoir, season.sunday(), greedyPlan, measures);
        Problem problem = Problem.builder()
                .name(name)
                .note("Simulated: the farms, orders, fleet and slaughter plan are all invented.")
                .travel(OrderMeasures.TRAVEL)
                .days(IntStream.range(0, DAYS)
                        .mapToObj(day -> CollectionDay.of(season.sunday().plusDays(day), firstDeparture(day)))
                        .toList())
                .categories(StandardCategories.all())
                .addAbattoir(abattoir.build())
                .vehicles(greedyPlan.fleet)
                .farms(region.farms)
                .orders(region.orders)
                .build();
        Verdict verdict = new PlainEvaluator(problem)
                .evaluate(Plan.builder().tours(greedyPlan.tours).build());
        if (!verdict.valid()) {
            throw new IllegalStateException("The week's own plan is not valid: "
                    + verdict.violations().get(0).message());
        }
        return problem;
    }

    private static void addSlaughter(
            Abattoir.Builder abattoir, LocalDate sunday, GreedyPlanBuilder greedyPlan, OrderMeasures measures) {
        Map<String, SlaughterPlanGenerator> lines = new LinkedHashMap<>();
        TYPES.forEach(type -> lines.put(type, new SlaughterPlanGenerator(type, DAYS, greedyPlan.deliveries, measures)));
        lines.forEach((type, line) -> abattoir.lairage(type, line.lairage));
        for (int day = 0; day < DAYS; day++) {
            OpeningDay.Builder opening = OpeningDay.builder(sunday.plusDays(day), opens(day), lastArrival(day));
            for (int period = 0; day > 0 && period < SlaughterPlanGenerator.PERIOD_ENDS.size(); period++) {
                Map<String, Integer> heads = new LinkedHashMap<>();
                for (Map.Entry<String, SlaughterPlanGenerator> line : lines.entrySet()) {
                    heads.put(line.getKey(), line.getValue().slaughter[day][period]);
                }
                opening.addPeriod(SlaughterPeriod.of(SlaughterPlanGenerator.PERIOD_ENDS.get(period), heads));
            }
            abattoir.addDay(opening.build());
        }
    }

    private static LocalTime firstDeparture(int day) {
        return day == 0 ? LocalTime.NOON : LocalTime.of(4, 30);
    }

    private static LocalTime opens(int day) {
        return LocalTime.of(day == 0 ? 14 : 6, 0);
    }

    private static LocalTime lastArrival(int day) {
        return LocalTime.of(day == 0 ? 21 : 20, 0);
    }
}
