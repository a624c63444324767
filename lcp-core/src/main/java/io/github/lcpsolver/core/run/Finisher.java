package io.github.lcpsolver.core.run;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.eval.Move;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.eval.Term;
import io.github.lcpsolver.core.eval.Timetable;
import io.github.lcpsolver.core.model.Orders;
import io.github.lcpsolver.core.screen.Screening;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the search's solutions into plans, and has them judged from scratch. */
final class Finisher {
    private final Problem problem;
    private final Screening screening;
    private final PlainEvaluator evaluator;

    /** A plan and the plain evaluator's verdict on it. */
    record Judged(Plan plan, Verdict verdict) {}

    Finisher(Problem problem, Screening screening) {
        this.problem = problem;
        this.screening = screening;
        evaluator = new PlainEvaluator(problem);
    }

    Judged finish(Solution solution) {
        unloadSurplus(solution);
        return finish(Timetable.tours(solution));
    }

    Judged finish(List<Tour> tours) {
        Set<String> collected = tours.stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .collect(Collectors.toSet());
        Plan plan = Plan.builder()
                .tours(tours)
                .unassigned(problem.orders().stream()
                        .filter(order -> !collected.contains(order.id()))
                        .map(screening::whyLeftOut)
                        .toList())
                .build();
        return new Judged(plan, evaluator.evaluate(plan));
    }

    /** A load that does not fit has no pens to show, so its smallest orders are left out until it does. */
    private static void unloadSurplus(Solution solution) {
        Orders orders = solution.instance.orders;
        Move move = new Move(solution);
        IntStream.range(0, solution.breach(Term.LOAD) > 0 ? orders.count : 0)
                .boxed()
                .sorted(Comparator.comparingLong(order -> orders.floor[order]))
                .forEach(order -> {
                    if (solution.isPlanned(order)
                            && solution.overload(solution.shiftOf(order).lorry(), solution.routeOf(order)) > 0) {
                        move.remove(order).apply();
                    }
                });
        solution.commit();
    }
}
