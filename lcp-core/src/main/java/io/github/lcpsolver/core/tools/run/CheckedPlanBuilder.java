package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.evaluator.timetable.TimetableChooser;
import io.github.lcpsolver.core.evaluator.timetable.TimetableSearch;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import io.github.lcpsolver.core.tools.diagnosis.OrderScreening;
import io.github.lcpsolver.core.tools.replan.EarlierTimesRestorer;
import io.github.lcpsolver.core.tools.replan.EarlierTimesRestorer.Scope;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the search's solutions into plans, and has the plain evaluator check them. */
final class CheckedPlanBuilder {

    private final Instance instance;
    final Problem problem;
    private final Map<String, Place> farms;
    private final OrderScreening screening;
    private final PlainEvaluator evaluator;

    CheckedPlanBuilder(OrderScreening screening) {
        instance = screening.instance;
        problem = instance.options.remainder().map(rest -> rest.stated).orElse(instance.problem);
        farms = problem.orders().stream()
                .collect(Collectors.toUnmodifiableMap(Order::id, placeOfFarm(new ProblemIndex(problem))));

        this.screening = screening;
        evaluator = new PlainEvaluator(problem, instance.options.rules());
    }

    private static Function<Order, Place> placeOfFarm(ProblemIndex index) {
        return order -> index.farm(order).place();
    }

    /** Returns a solution's plan with the earliest times. */
    CheckedPlan withEarliestTimes(Solution solution) {
        return timetables(solution).earliest();
    }

    /** Returns its plan with postponed tours, and with the times of an earlier plan, unless either turns out worse. */
    CheckedPlan withFinalTimes(Solution solution, PackingCache cache) {
        TimetableChooser chooser = timetables(solution);
        CheckedPlan best = chooser.best();
        // The earlier times were not chosen to keep this reserve.
        Optional<Remainder> from = instance.options
                .remainder()
                .filter(unused -> instance.options.robustness().fixedSeconds() == 0);
        return from.isPresent() ? withEarlierTimes(best, chooser.tours(), cache, from.get()) : best;
    }

    /** The limit is the search's own, so that a timetable which that has found is found again. */
    private TimetableChooser timetables(Solution solution) {
        removeOverloads(solution);
        return new TimetableChooser(solution, TimetableSearch.limit(solution), this::check);
    }

    /** Where the old times of a day get in the way of its changed tours, the next attempt restores fewer of them. */
    private CheckedPlan withEarlierTimes(CheckedPlan best, List<Tour> open, PackingCache cache, Remainder from) {
        EarlierTimesRestorer restorer = new EarlierTimesRestorer(instance, cache, from, evaluator);
        Map<LocalDate, Scope> scopes = new HashMap<>();
        for (int attempt = 0; attempt < Scope.values().length; attempt++) {
            CheckedPlan restored = restorer.restore(open, date -> scopes.getOrDefault(date, Scope.TOURS), this::check);
            if (restored.isAsGoodAs(best)
                    && restored.shortfall().unsteadySeconds()
                            <= best.shortfall().unsteadySeconds()) {
                return restored;
            }
            restored.verdict().violations().stream()
                    .filter(violation -> !best.verdict().violations().contains(violation))
                    .flatMap(violation -> violation.date().stream())
                    .distinct()
                    .forEach(date -> scopes.put(
                            date, scopes.getOrDefault(date, Scope.TOURS).narrower()));
        }
        return best;
    }

    double extraCost(CheckedPlan checked) {
        return evaluator.extraCost(checked.plan());
    }

    /** Checks the search's tours, and in a replan the past before them. */
    CheckedPlan check(List<Tour> tours) {
        Plan plan = instance.options
                .remainder()
                .map(rest -> rest.whole(tours))
                .orElse(Plan.builder().tours(tours))
                .build();
        Stream<Unassigned> leftOut =
                PlainEvaluator.unassignedOrders(problem, plan.tours()).stream().map(screening::whyLeftOut);
        return CheckedPlan.of(
                evaluator,
                plan.toBuilder().unassigned(leftOut.toList()).farms(farms).build(),
                instance.options);
    }

    /** A load that does not fit has no pens to show, so its smallest orders are left out until it does. */
    private void removeOverloads(Solution solution) {
        IntArrayList orders = IntArrayList.toList(IntStream.range(0, instance.orders.count)
                .filter(order -> solution.isPlanned(order) && instance.isMovable(order)));
        orders.sort((a, b) -> Long.compare(instance.orders.floor[a], instance.orders.floor[b]));
        for (int order : orders) {
            if (solution.overloads.isOverloaded(solution.shiftOf(order).vehicle, solution.routeOf(order))) {
                new Move(solution).remove(order).apply();
            }
        }
        solution.commit();
    }
}
