package io.github.lcpsolver.core;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.slaughter.SlaughterChooser;
import io.github.lcpsolver.core.tools.complete.TourListCompleter;
import io.github.lcpsolver.core.tools.run.SearchBudget;
import java.util.List;
import java.util.Optional;

/** Turns a planner's bare list of tours into a plan, which can then be checked, simulated or improved. */
public final class PlanCompleter {
    private PlanCompleter() {}

    /**
     * Finds pens, a timetable and, where the periods have ranges, head counts. It changes no tour's vehicle, day or
     * stops. A vehicle drives its tours of a day in the order given. It searches all timetables for a valid one.
     * Without one, it takes the one that breaks least of those that a short search meets. The result is the same every
     * time. Of a load that does not fit, the orders that are loaded last get no pens. An interrupt cuts the search
     * short.
     *
     * @throws InvalidInputException if a tour has no stop, names what the problem lacks, or is on a day when no
     *     abattoir is open
     */
    public static Plan complete(Problem problem, List<TourOutline> tours) {
        return complete(problem, tours, Stop.when(new Cancellation())).plan();
    }

    /**
     * Does the same, and also says whether a valid timetable is found, impossible, or neither. It ends by itself, and
     * sooner if it is cancelled or out of time: other stop rules mean nothing here. The caller's own rules count in the
     * choice of each tour's abattoir, and in the verdict.
     *
     * @throws InvalidInputException as {@link #complete(Problem, List)} does
     */
    public static Completion complete(Problem problem, List<TourOutline> tours, Stop stop, OwnRules... rules) {
        TourListCompleter completer = new TourListCompleter(
                problem,
                tours,
                OwnRules.all(rules),
                new SearchBudget(stop, System.nanoTime(), problem.orders().size()));
        Plan plan = completer.plan();
        return new Completion(
                plan,
                PlanChecker.check(problem, plan, rules),
                switch (completer.outcome()) {
                    case FOUND -> Completion.Timetable.FOUND;
                    case IMPOSSIBLE -> Completion.Timetable.IMPOSSIBLE;
                    case UNDECIDED -> Completion.Timetable.NOT_FOUND;
                });
    }

    /**
     * Returns a plan with the head counts that suit its tours best, within the problem's ranges. They keep the rules on
     * stock if any counts do.
     */
    public static Plan chooseSlaughter(Problem problem, Plan plan) {
        return plan.toBuilder()
                .slaughter(new SlaughterChooser(problem, Optional.empty()).cheapest(plan.tours()))
                .build();
    }

    /**
     * The plan that the {@link PlanCompleter} has made of a list of tours, and what is known of their timetable.
     *
     * @param plan the plan
     * @param verdict its cost and the rules that it breaks, by a check from scratch
     * @param timetable what is known of the timetable
     */
    public record Completion(Plan plan, Verdict verdict, Timetable timetable) {
        /** Whether the tours have a timetable that keeps every rule which depends on times, the stock included. */
        public enum Timetable {
            /** They have, and the plan shows it. Whatever it still breaks, no other times would mend. */
            FOUND,
            /** It is proven that they have none. Other times may break other limits than the plan's do. */
            IMPOSSIBLE,
            /** None was found, but one may exist: the search was cut short, or tours have a choice of abattoirs. */
            NOT_FOUND
        }
    }
}
