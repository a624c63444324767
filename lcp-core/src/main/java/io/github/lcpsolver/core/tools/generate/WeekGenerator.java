package io.github.lcpsolver.core.tools.generate;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.tools.generate.GreedyShiftBuilder.Day;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Assembles a simulated week, and verifies that its greedy plan is valid. */
public final class WeekGenerator {
    static final int DAYS = 6;
    private static final List<String> TYPES = List.of("bovine", "pig", "ovine");

    /**
     * A season's first day and mix of animals: the shares of the orders that are pigs and sheep (the rest are cattle),
     * and the share of the sheep orders that have lambs.
     */
    public record SeasonProfile(LocalDate sunday, double pigShare, double sheepShare, double lambShare) {}

    private WeekGenerator() {}

    public static Problem generate(String name, int orders, SeasonProfile season, SeededRandom random) {
        RegionGenerator region = new RegionGenerator(orders, season, random);
        int ramps = 1 + orders / 350;
        int bays = 1 + orders / 250;
        List<Day> week = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = season.sunday().plusDays(day);
            week.add(new Day(day, date, new DockBookings(ramps), new DockBookings(bays), new ArrayList<>()));
        }
        GreedyPlanBuilder greedyPlan = new GreedyPlanBuilder(region, week, random);
        Abattoir.Builder abattoir = Abattoir.builder(RegionGenerator.ABATTOIR)
                .ramps(ramps)
                .washBays(bays)
                .unloadTime(GreedyShiftBuilder.UNLOAD_TIME)
                .washTime(GreedyShiftBuilder.WASH_TIME);
        addSlaughter(abattoir, week, region);
        Problem problem = Problem.builder()
                .name(name)
                .note("Simulated: the farms, orders, fleet and slaughter plan are all invented.")
                .travel(RegionGenerator.TRAVEL)
                .days(week.stream()
                        .map(day -> CollectionDay.of(day.date(), day.firstDeparture()))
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

    private static void addSlaughter(Abattoir.Builder abattoir, List<Day> week, RegionGenerator region) {
        Map<String, SlaughterPlanGenerator> lines = new LinkedHashMap<>();
        TYPES.forEach(type -> lines.put(type, new SlaughterPlanGenerator(type, week, region)));
        lines.forEach((type, line) -> abattoir.lairage(type, line.lairage));
        for (Day day : week) {
            OpeningDay.Builder opening = OpeningDay.builder(day.date(), day.opens(), day.lastArrival());
            for (int period = 0; day.index() > 0 && period < SlaughterPlanGenerator.PERIOD_ENDS.size(); period++) {
                Map<String, Integer> heads = new LinkedHashMap<>();
                for (Map.Entry<String, SlaughterPlanGenerator> line : lines.entrySet()) {
                    heads.put(line.getKey(), line.getValue().slaughter[day.index()][period]);
                }
                opening.addPeriod(SlaughterPeriod.of(SlaughterPlanGenerator.PERIOD_ENDS.get(period), heads));
            }
            abattoir.addDay(opening.build());
        }
    }
}
