package io.github.lcpsolver.core.tools.run;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.evaluator.timetable.TimetableChooser;
import io.github.lcpsolver.core.evaluator.timetable.TimetableSearch;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the search's solutions into plans, and has the plain evaluator check them. */
final class CheckedPlanBuilder {

    private final Instance instance;
    private final Problem problem;
    private final OrderScreening screening;
    private final PlainEvaluator evaluator;

    CheckedPlanBuilder(OrderScreening screening) {
        instance = screening.instance;
        problem = instance.problem;

        this.screening = screening;
        evaluator = new PlainEvaluator(problem, instance.options.rules());
    }

    /** Returns a solution's plan with the earliest times. */
    CheckedPlan withEarliestTimes(Solution solution) {
        return timetables(solution).earliest();
    }

    /** Returns its plan with postponed tours, and with the times of an earlier plan, unless either turns out worse. */
    CheckedPlan withFinalTimes(Solution solution, PackingCache cache) {
        CheckedPlan best = timetables(solution).best();
        // The earlier times were not chosen to keep this reserve.
        Optional<Replanning> from = instance.options
                .replanning()
                .filter(unused -> instance.options.robustness().fixedSeconds() == 0);
        return from.isPresent() ? withEarlierTimes(best, cache, from.get()) : best;
    }

    /** The limit is the search's own, so that a timetable which that has found is found again. */
    private TimetableChooser timetables(Solution solution) {
        removeOverloads(solution);
        return new TimetableChooser(solution, TimetableSearch.limit(solution), this::check);
    }

    /** Where the old times of a day get in the way of its changed tours, the next attempt restores fewer of them. */
    private CheckedPlan withEarlierTimes(CheckedPlan best, PackingCache cache, Replanning from) {
        EarlierTimesRestorer restorer = new EarlierTimesRestorer(instance, cache, from, evaluator);
        Map<LocalDate, Scope> scopes = new HashMap<>();
        for (int attempt = 0; attempt < Scope.values().length; attempt++) {
            CheckedPlan restored =
                    restorer.restore(best.plan().tours(), date -> scopes.getOrDefault(date, Scope.TOURS), this::check);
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

    CheckedPlan check(List<Tour> tours) {
        Stream<Unassigned> leftOut =
                PlainEvaluator.unassignedOrders(problem, tours).stream().map(screening::whyLeftOut);
        return CheckedPlan.of(
                evaluator,
                Plan.builder().tours(tours).unassigned(leftOut.toList()).build(),
                instance.options);
    }

    /** A load that does not fit has no pens to show, so its smallest orders are left out until it does. */
    private void removeOverloads(Solution solution) {
        IntArrayList orders =
                IntArrayList.toList(IntStream.range(0, instance.orders.count).filter(solution::isPlanned));
        orders.sort((a, b) -> Long.compare(instance.orders.floor[a], instance.orders.floor[b]));
        for (int order : orders) {
            if (solution.overloads.isOverloaded(solution.shiftOf(order).vehicle, solution.routeOf(order))) {
                new Move(solution).remove(order).apply();
            }
        }
        solution.commit();
    }
}
