package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.LocalDate;
import java.util.List;

/** Finds pens and times for a planner's own tours, and compares them with the solver's. */
public final class CheckManualPlan {
    private CheckManualPlan() {}

    public static void main(String[] arguments) {
        Problem problem = FirstPlan.problem();
        LocalDate monday = problem.days().get(0).date();
        List<TourOutline> tours = List.of(
                TourOutline.builder("v1", monday, List.of("o1")).build(),
                TourOutline.builder("v1", monday, List.of("o2")).build());
        Verdict manual = PlanChecker.check(problem, PlanCompleter.complete(problem, tours));

        Result solved = TabuSearchSolver.builder().build().solve(problem, Stop.afterIterations(1_000));
        manual.violations().forEach(violation -> System.out.println(violation.message()));
        System.out.println("Valid: " + manual.valid() + ", "
                + (manual.metres() - solved.verdict().metres()) + " m longer");
    }
}
