package io.github.lcpsolver.core.evaluator.docks;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.StockViolations;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import io.github.lcpsolver.core.tools.replan.Replanner;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tour drives 10 minutes out and 10 back. The abattoir opens at 06:00, and an unloading takes 30 minutes. */
class DockDispatcherTest {
    @ParameterizedTest
    @CsvSource({"1, 06:00 06:30 07:00", "2, 06:00 06:00 06:30", "3, 06:00 06:00 06:00"})
    void toursUnloadAsEarlyAsTheRampsAllow(int ramps, String starts) {
        Solution solution = oneTourEach(problem(abattoir().ramps(ramps), 3));

        assertThat(times(solution, schedule -> schedule.unloadStart[0])).containsExactlyInAnyOrder(starts.split(" "));
        assertThat(solution.violation(Constraint.QUEUE)).isZero();
    }

    @Test
    void aTourThatWouldQueueDepartsLaterInstead() {
        Solution solution = oneTourEach(problem(abattoir().ramps(1), 2));

        assertThat(times(solution, schedule -> schedule.departure[0])).containsExactlyInAnyOrder("05:40", "06:10");
    }

    @Test
    void washesQueueAfterTheirUnloadings() {
        Solution solution = oneTourEach(problem(abattoir().washBays(1).washTime(Duration.ofHours(1)), 2));

        assertThat(times(solution, schedule -> schedule.washStart[0])).containsExactlyInAnyOrder("06:30", "07:30");
    }

    @Test
    void theRampIsKeptFreeForATourThatComesLaterAndCannotWait() {
        Window only = new Window(Tiny.at("06:00"), Tiny.at("06:00"));
        Problem.Builder problem = problem(abattoir().ramps(1), 2)
                .maxWait(Duration.ZERO)
                .orders(List.of(
                        Order.of("o0", "f1", "cow", 1),
                        Order.of("o1", "f1", "cow", 1).toBuilder()
                                .windows(List.of(only))
                                .build()));

        assertThat(times(oneTourEach(problem), schedule -> schedule.unloadStart[0]))
                .containsExactly("06:40", "06:10");
    }

    @Test
    void aWaitBeyondTheLimitIsAViolationOfTheQueueAlone() {
        OpeningDay day = OpeningDay.of(Tiny.MONDAY, LocalTime.of(6, 0), LocalTime.of(6, 10));

        Solution solution =
                oneTourEach(problem(abattoir().ramps(1).days(List.of(day)), 2).maxWait(Duration.ofMinutes(5)));

        // The second tour arrives at 06:10, may wait until 06:15, and gets the ramp at 06:30.
        assertThat(solution.violation(Constraint.QUEUE)).isEqualTo(15 * 60);
        assertThat(solution.violation(Constraint.DURATION) + solution.violation(Constraint.LATENESS))
                .isZero();
    }

    @Test
    void aQueueThatPushesATourIntoTheNextPeriodShowsInTheStock() {
        OpeningDay day = OpeningDay.builder(Tiny.MONDAY, LocalTime.of(6, 0), LocalTime.of(20, 0))
                .addPeriod(SlaughterPeriod.of(LocalTime.of(6, 45), Map.of("bovine", 2)))
                .build();
        Abattoir.Builder abattoir = abattoir()
                .ramps(1)
                .days(List.of(day))
                .lairage("bovine", Lairage.builder().build());

        Solution solution = oneTourEach(problem(abattoir, 2));

        assertThat(solution.inventory.violation(0, 0)).as("without the queue").isZero();
        StockViolations stock = new StockViolations(solution.instance).count(solution);
        assertThat(stock.ruleTotal).isOne();
        assertThat(stock.isViolated[0]).containsExactly(true, false);
    }

    @Test
    void otherToursGoAroundTheReservedPlaceOfAFixedOne() {
        Problem problem = problem(abattoir().ramps(1), 2).build();
        Tour pinned = Tour.builder("v0", Tiny.MONDAY, "works")
                .depart(Tiny.at("06:00"))
                .addStop(FarmStop.of("o0", Tiny.at("06:10")))
                .unloadStart(Tiny.at("06:20"))
                .washStart(Tiny.at("06:50"))
                .addPen(Pen.of(
                        1,
                        List.of(PennedLot.of(
                                "o0", problem.orders().get(0).animals().get(0)))))
                .pinned(true)
                .build();
        Replanning from =
                Replanning.builder(Plan.builder().addTour(pinned).build()).build();

        Solution solution = oneTourEach(Instance.of(
                problem,
                new SolveOptions(
                        Robustness.NONE,
                        Optional.of(Replanner.remainder(problem, from, new ArrayList<>())),
                        OwnRules.NONE)));

        assertThat(times(solution, schedule -> schedule.unloadStart[0])).containsExactly("06:20", "06:50");
    }

    private static Abattoir.Builder abattoir() {
        return Tiny.abattoir().unloadTime(Duration.ofMinutes(30));
    }

    private static Problem.Builder problem(Abattoir.Builder abattoir, int tours) {
        Problem.Builder problem =
                Tiny.problem().abattoirs(List.of(abattoir.build())).vehicles(List.of());
        for (int i = 0; i < tours; i++) {
            problem.addVehicle(Tiny.vehicle("v" + i).build()).addOrder(Order.of("o" + i, "f1", "cow", 1));
        }
        return problem;
    }

    private static Solution oneTourEach(Problem.Builder problem) {
        return oneTourEach(Instance.of(problem.build(), SolveOptions.DEFAULT));
    }

    private static Solution oneTourEach(Instance instance) {
        Solution solution = new Solution(instance, new PackingCache(1));
        Move move = new Move(solution);
        for (Shift shift : solution.shifts) {
            move.open(shift, 0, 0).add(shift.number);
            move.apply();
        }
        return solution;
    }

    private static List<String> times(Solution solution, ToLongFunction<ShiftSchedule> time) {
        return solution.docks.dispatchAll().stream()
                .map(schedule ->
                        LocalTime.ofSecondOfDay(time.applyAsLong(schedule)).toString())
                .toList();
    }
}
