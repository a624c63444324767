package io.github.lcpsolver.core.evaluator.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.PlanCompleter.Completion;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.search.SharedSearchData;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimetableSearchTest {
    @Test
    void aShiftHasNoViolationExactlyIfBruteForceFindsATimetable() {
        int possible = 0;
        for (int seed = 0; seed < 600; seed++) {
            BruteForceTimetable shift = new BruteForceTimetable(seed, 1);
            Problem problem = shift.problem();
            Solution solution = solution(problem, shift.tours());
            Plan plan =
                    Plan.builder().tours(new TimetableBuilder(solution).tours()).build();

            boolean exists = shift.hasTimetable();

            long violation = solution.violation(Constraint.LATENESS) + solution.violation(Constraint.DURATION);
            assertThat(violation == 0).as("seed %d", seed).isEqualTo(exists);
            assertThat(PlanChecker.check(problem, plan).valid())
                    .as("seed %d", seed)
                    .isEqualTo(exists);
            possible += exists ? 1 : 0;
        }
        assertThat(possible).isBetween(100, 500);
    }

    @Test
    void shiftsThatShareTheDocksGetATimetableExactlyIfBruteForceFindsOne() {
        int missedByTheDispatcher = 0;
        int impossibleByTheDocks = 0;
        for (int seed = 0; seed < 400; seed++) {
            BruteForceTimetable shifts = new BruteForceTimetable(seed, 2);
            Problem problem = shifts.problem();
            Solution solution = solution(problem, shifts.tours());

            boolean exists = shifts.hasTimetable();

            assertThat(new TimetableSearch(solution).run(decisions -> true, true))
                    .as("seed %d", seed)
                    .isEqualTo(exists ? Outcome.FOUND : Outcome.IMPOSSIBLE);
            if (exists) {
                Completion completed = PlanCompleter.complete(problem, shifts.tours(), Stop.DEFAULT);
                assertThat(PlanChecker.check(problem, completed.plan()).violations())
                        .as("seed %d", seed)
                        .isEmpty();
            }
            boolean queues = solution.violation(Constraint.QUEUE) > 0
                    && solution.violation(Constraint.LATENESS) + solution.violation(Constraint.DURATION) == 0;
            missedByTheDispatcher += queues && exists ? 1 : 0;
            impossibleByTheDocks += queues && !exists ? 1 : 0;
        }
        assertThat(missedByTheDispatcher).isPositive();
        assertThat(impossibleByTheDocks).isPositive();
    }

    private static Solution solution(Problem problem, List<TourOutline> tours) {
        Instance instance = Instance.of(problem, SolveOptions.DEFAULT);
        Solution solution = new SharedSearchData(instance).newSolution();
        for (TourOutline tour : tours) {
            Shift shift = solution.shift(instance.shiftOf(tour.vehicle(), tour.date()));
            Move move = new Move(solution);
            Route route = move.open(shift, shift.tours, 0);
            tour.orders().forEach(id -> route.add(Integer.parseInt(id)));
            move.apply();
        }
        solution.commit();
        return solution;
    }
}
