package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedWeekTest {
    @ParameterizedTest
    @CsvSource({"1, WINTER", "2, SUMMER", "7, SPRING", "25, AUTUMN", "40, WINTER", "120, SPRING"})
    void theSolverFindsAValidPlan(int orders, Season season) {
        Problem week = SimulatedWeek.builder().orders(orders).season(season).build();
        Stop anyValidPlan = Stop.atCost(Double.MAX_VALUE / 2).or(Stop.afterIterations(100_000));
        assertThat(TabuSearchSolver.builder()
                        .threads(1)
                        .build()
                        .solve(week, anyValidPlan)
                        .violations())
                .isEmpty();
    }

    /** The generator checks a plan of its own, and throws if that is not valid. */
    @Property(tries = 30, seed = "1")
    void anySeedAndSeasonGivesAWeekOfTheSizeAskedFor(@ForAll long seed, @ForAll Season season) {
        int orders = 1 + Math.floorMod(seed, 250);
        Problem week =
                SimulatedWeek.builder().orders(orders).season(season).seed(seed).build();
        assertThat(week.orders()).hasSize(orders);
        assertThat(week.note().orElseThrow()).startsWith("Simulated");
    }

    @Test
    void autumnHasMoreSheepThanSpring() {
        assertThat(sheepOrders(Season.AUTUMN)).isGreaterThan(4 * sheepOrders(Season.SPRING));
    }

    private static long sheepOrders(Season season) {
        return SimulatedWeek.builder().season(season).build().orders().stream()
                .filter(order -> order.animals().get(0).category().matches("(lamb|ewe).*"))
                .count();
    }
}
