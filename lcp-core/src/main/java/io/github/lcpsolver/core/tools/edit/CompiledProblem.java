package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.model.RemainingOrder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.Present;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.VehicleState;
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
    private final ProblemIndex index;
    private final Map<String, VehicleData> vehicles = new HashMap<>();
    private final Map<String, AbattoirData> abattoirs = new HashMap<>();
    private final Map<List<Object>, Integer> shifts = new HashMap<>();

    CompiledProblem(PlainEvaluator evaluator, Plan plan, OwnRules rules) {
        index = evaluator.index;
        Problem problem = index.problem();
        Optional<Remainder> remainder = plan.now().map(now -> {
            Present present = new Present(index, plan, evaluator.timedTours(plan), EpochSeconds.of(now));
            List<VehicleState> states =
                    present.commitments.stream().map(Commitment::state).toList();
            return new Remainder(present, plan, states, Replanning.builder(plan).build()).withEarlier(List.of());
        });
        SolveOptions options = new SolveOptions(Robustness.NONE, remainder, rules);
        // An edit reads too few legs to pay for a table of them.
        instance = new Instance(
                withFixedCounts(problem, plan),
                options,
                new TravelData(problem, 0, remainder),
                RemainingOrder.of(problem, remainder));

        instance.vehicles.forEach(vehicle -> vehicles.put(vehicle.source.id(), vehicle));
        instance.abattoirs.forEach(abattoir -> abattoirs.put(abattoir.source.id(), abattoir));
        for (int shift = 0; shift < instance.shifts; shift++) {
            shifts.put(
                    List.of(instance.shiftVehicle[shift].source.id(), instance.date(instance.shiftDay[shift])), shift);
        }
    }

    int order(String id) {
        int number = instance.orders.numberOf(find(index.orders(), "order", id).id());
        if (number < 0) {
            throw new IllegalArgumentException("Order " + id + " has been delivered.");
        }
        return number;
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

    /** Returns a tour with its stops where their animals are. */
    Tour withTransfers(Tour tour) {
        return instance.options
                .remainder()
                .map(rest -> rest.withTransfers(tour))
                .orElse(tour);
    }

    Route route(List<String> ids) {
        Route route = new Route(instance);
        ids.forEach(id -> route.add(order(id)));
        route.summarize();
        return route;
    }

    static <T> T find(Map<String, T> known, String kind, String id) {
        T value = known.get(id);
        if (value == null) {
            throw new IllegalArgumentException("The problem has no " + kind + " \"" + id + "\"."
                    + SpellingSuggester.didYouMean(id, known.keySet())
                            .map(hint -> " " + hint)
                            .orElse(""));
        }
        return value;
    }

    private static Problem withFixedCounts(Problem problem, Plan plan) {
        List<Abattoir> fixed = new ReportedSlaughter(problem, plan)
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
