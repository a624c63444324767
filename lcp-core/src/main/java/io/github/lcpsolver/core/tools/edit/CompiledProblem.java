package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import io.github.lcpsolver.core.rules.check.Robustness;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What all edits of a plan share: its problem as an {@link Instance}, with the plan's head counts, and the numbers of
 * its ids.
 */
final class CompiledProblem {
    final Instance instance;
    private final Map<String, Integer> orders = new HashMap<>();
    private final Map<String, VehicleData> vehicles = new HashMap<>();
    private final Map<String, AbattoirData> abattoirs = new HashMap<>();
    private final Map<List<Object>, Integer> shifts = new HashMap<>();

    CompiledProblem(Problem problem, List<SlaughterChoice> slaughter, OwnRules rules) {
        SolveOptions options = new SolveOptions(Robustness.NONE, Optional.empty(), rules);
        // An edit reads too few legs to pay for a table of them.
        instance = new Instance(
                withFixedCounts(problem, slaughter), options, new TravelData(problem, 0), problem.orders());
        problem.orders().forEach(order -> orders.put(order.id(), orders.size()));
        instance.vehicles.forEach(vehicle -> vehicles.put(vehicle.source.id(), vehicle));
        instance.abattoirs.forEach(abattoir -> abattoirs.put(abattoir.source.id(), abattoir));
        for (int shift = 0; shift < instance.shifts; shift++) {
            shifts.put(
                    List.of(instance.shiftVehicle[shift].source.id(), instance.date(instance.shiftDay[shift])), shift);
        }
    }

    int order(String id) {
        return find(orders, "order", id);
    }

    VehicleData vehicle(String id) {
        return find(vehicles, "vehicle", id);
    }

    AbattoirData abattoir(String id) {
        return find(abattoirs, "abattoir", id);
    }

    int day(LocalDate date) {
        return IntStream.range(0, instance.days)
                .filter(day -> instance.date(day).equals(date))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The problem has no day " + date + "."));
    }

    /** Returns the number of a shift, or -1 if the vehicle does not run on that day. */
    int shift(String vehicle, LocalDate date) {
        return shifts.getOrDefault(List.of(vehicle, date), -1);
    }

    Route route(List<String> ids) {
        Route route = new Route(instance);
        ids.forEach(id -> route.add(order(id)));
        route.summarize();
        return route;
    }

    private static <T> T find(Map<String, T> known, String kind, String id) {
        T value = known.get(id);
        if (value == null) {
            throw new IllegalArgumentException("The problem has no " + kind + " \"" + id + "\"."
                    + SpellingSuggester.didYouMean(id, known.keySet())
                            .map(hint -> " " + hint)
                            .orElse(""));
        }
        return value;
    }

    private static Problem withFixedCounts(Problem problem, List<SlaughterChoice> slaughter) {
        List<Abattoir> fixed = new ChosenSlaughter(problem, slaughter)
                .abattoirs.stream()
                        .map(abattoir -> abattoir.toBuilder()
                                .days(abattoir.days().stream()
                                        .map(CompiledProblem::withoutRanges)
                                        .toList())
                                .build())
                        .toList();
        return fixed.equals(problem.abattoirs())
                ? problem
                : problem.toBuilder().abattoirs(fixed).build();
    }

    private static OpeningDay withoutRanges(OpeningDay day) {
        Stream<SlaughterPeriod> periods =
                day.periods().stream().map(period -> SlaughterPeriod.of(period.ends(), period.slaughter()));
        return day.toBuilder().periods(periods.toList()).build();
    }
}
