package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Variation;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustPlansTest {
    private final TabuSearchSolver.Builder solver = TabuSearchSolver.builder().threads(1);
    private final Problem.Builder problem = Tiny.problem();

    @Test
    void aSteadyPlanMakesTwoToursWhereOneWouldOverfillTheLairageInsideAPeriod() {
        problem.abattoirs(List.of(Tiny.slaughtering(
                        6, 0, Lairage.builder().initialStock(2).capacity(3))))
                .addOrder(Tiny.order("o1", "f1", "cow", 2))
                .addOrder(Tiny.order("o2", "f2", "cow", 2));
        assertThat(solve().cost()).isEqualTo(30);

        solver.steadyStock(true);
        Result steady = solve();

        assertThat(steady.cost()).isEqualTo(40);
        assertThat(steady.warnings()).isEmpty();
        assertThat(LairageSimulator.simulate(problem.build(), steady.plan()).lines())
                .extracting(LineOutcome::idle, LineOutcome::overfull)
                .containsExactly(tuple(Duration.ZERO, Duration.ZERO));
    }

    @Test
    void aLineThatNoTourCanReachInTimeGetsAValidPlanAndAWarning() {
        problem.abattoirs(List.of(Tiny.slaughtering(3, 0, Lairage.builder()).toBuilder()
                        .unloadTime(Duration.ofMinutes(30))
                        .build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 3));
        solver.steadyStock(true);

        assertThat(solve().warnings())
                .singleElement()
                .asString()
                .contains("bovine line of works stands idle for 30 min");
    }

    @Test
    void aReservePartsARideThatIsNearItsLimitAndLeavesAGapBetweenTours() {
        problem.maxRide(Duration.ofMinutes(22))
                .addOrder(Tiny.order("o1", "f1", "cow", 1))
                .addOrder(Tiny.order("o2", "f2", "cow", 1));
        assertThat(solve().cost()).isEqualTo(30);

        solver.reserve(Duration.ofMinutes(5));
        List<Tour> tours = solve().plan().tours();

        assertThat(tours).hasSize(2);
        assertThat(tours.get(1).depart())
                .isAfterOrEqualTo(tours.get(0).washStart().plusMinutes(5));
    }

    @Test
    void aReserveSendsTheDearLorryWhereTheCheapOneWouldFeedTheLineOnlyJustInTime() {
        problem.days(List.of(CollectionDay.of(Tiny.MONDAY, LocalTime.of(8, 35))))
                .addVehicle(
                        Tiny.vehicle("near").home(Place.of("f1")).costFactor(5).build())
                .abattoirs(List.of(Tiny.slaughtering(1, 0, Lairage.builder())))
                .addOrder(Tiny.order("o1", "f1", "cow", 1));
        assertThat(solve().cost()).isEqualTo(20);

        solver.reserve(Duration.ofMinutes(10));

        assertThat(solve().cost()).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"1.02, dear, 0", "1.04, cheap, 1"})
    void unaskedTheReserveMayCostThreePerCent(double costFactor, String vehicle, int shortfalls) {
        problem.rules(RuleSet.EU)
                .maxRide(Duration.ofMinutes(31))
                .vehicles(List.of(
                        Tiny.vehicle("cheap").build(),
                        Tiny.vehicle("dear")
                                .timeFactor(0.1)
                                .costFactor(costFactor)
                                .build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 1));

        Result result = solve();

        assertThat(result.plan().tours()).extracting(Tour::vehicle).containsExactly(vehicle);
        assertThat(result.shortfalls())
                .hasSize(shortfalls)
                .allMatch(text -> text.contains("against a ride over the limit"));
    }

    @Test
    void aWeekHoldsUpUnaskedAndNotWithoutItsReserve() {
        Problem week = Weeks.of(150);
        Stop stop = Stop.afterIterations(10_000);

        Plan unasked = solver.build().solve(week, stop).plan();
        Plan bare = solver.reserve(Duration.ZERO).build().solve(week, stop).plan();

        for (Plan plan : List.of(unasked, bare)) {
            assertThat(LairageSimulator.simulate(week, plan).lines())
                    .extracting(LineOutcome::idle, LineOutcome::overfull)
                    .containsOnly(tuple(Duration.ZERO, Duration.ZERO));
        }
        assertThat(chanceOfTrouble(week, unasked)).isLessThan(0.2);
        assertThat(chanceOfTrouble(week, bare)).isGreaterThan(0.5);
    }

    private static double chanceOfTrouble(Problem week, Plan plan) {
        Risk risk = LairageSimulator.assess(week, plan, Variation.builder().build(), 200, 1);
        return risk.lineStop().value()
                + risk.overfull().value()
                + risk.excessRide().value();
    }

    @Test
    void animalsForTheLatePeriodComeLateButBeforeTheLineNeedsThem() {
        problem.abattoirs(List.of(Tiny.slaughtering(0, 3, Lairage.builder())))
                .addOrder(Tiny.order("o1", "f1", "cow", 3));

        assertThat(solve().plan().tours().get(0).unloadStart()).isEqualTo(Tiny.at("08:30"));
    }

    @Test
    void aTourWithNothingToWaitForRunsEarly() {
        Result result = Tiny.solve(Tiny.problem().addOrder(Tiny.order("o1", "f1", "cow", 1)));

        assertThat(result.plan().tours().get(0).unloadStart()).isEqualTo(Tiny.at("06:00"));
    }

    @Test
    void arrivalsAreSpreadAndNoLorryWaitsForTheWash() {
        problem.addVehicle(Tiny.vehicle("v2").home(Place.of("f2")).build())
                .abattoirs(List.of(Tiny.abattoir()
                        .washBays(1)
                        .washTime(Duration.ofMinutes(15))
                        .build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 4))
                .addOrder(Tiny.order("o2", "f2", "cow", 4));
        problem.vehicles(List.of(
                Tiny.vehicle("v1").maxTours(1).build(),
                Tiny.vehicle("v2").maxTours(1).build()));

        List<Tour> tours = solve().plan().tours();

        assertThat(Duration.between(tours.get(0).unloadStart(), tours.get(1).unloadStart())
                        .abs())
                .isGreaterThanOrEqualTo(Duration.ofMinutes(20));
        assertThat(tours).allMatch(tour -> tour.washStart().equals(tour.unloadStart()));
    }

    private Result solve() {
        Result result = solver.build().solve(problem.build(), Stop.afterIterations(1_000));
        assertThat(result.violations()).isEmpty();
        return result;
    }
}
