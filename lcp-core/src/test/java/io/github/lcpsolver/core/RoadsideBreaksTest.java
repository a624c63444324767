package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Order;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rule T7 on legs that are longer than a driver may drive at a time: 60 minutes here, with breaks of 15. */
class RoadsideBreaksTest extends TwoOrders {
    @ParameterizedTest
    @CsvSource({"60, 0,", "61, 0, T7", "61, 899, T7", "61, 900,", "120, 900,", "121, 1799, T7", "121, 1800,"})
    void idleTimeBeforeAStopCountsAsWholeBreaksOnTheLegThere(int minutes, int idleSeconds, @Nullable Rule rule) {
        farmAway(minutes, 0);
        LocalDateTime start = Tiny.at("07:00").plusMinutes(minutes).plusSeconds(idleSeconds);
        Tour.Builder tour = alone(FIRST, Tiny.at("07:00"))
                .stops(List.of(FarmStop.of("o1", start)))
                .unloadStart(start)
                .washStart(start);

        assertThat(verdict(tour).violations().stream().map(Violation::rule)).isEqualTo(atMost(rule));
    }

    @Test
    void aBreakWithAnimalsOnBoardCountsAsWaiting() {
        farmAway(0, 121);

        assertThat(Tiny.solve(problem.maxWait(Duration.ofMinutes(30))).valid()).isTrue();
        assertThat(Tiny.solve(problem.maxWait(Duration.ofMinutes(29))).valid()).isFalse();
    }

    @Test
    void aRequiredBreakHasItsTime() {
        farmAway(90, 0);
        Tour.Builder tour = alone(FIRST, Tiny.at("07:00"))
                .stops(List.of(FarmStop.of("o1", Tiny.at("08:45"))))
                .unloadStart(Tiny.at("08:45"))
                .washStart(Tiny.at("08:45"));

        Review review = PlanChecker.review(
                problem.build(), Plan.builder().addTour(tour.build()).build());

        assertThat(review.tours().get(0).breaks())
                .containsExactly(new RequiredBreak(Tiny.at("08:00"), Tiny.at("08:15"), Optional.empty()));
    }

    private void farmAway(int there, int back) {
        problem.travel(Tiny.roads(
                        new int[][] {{0, there, -1, -1}, {back, 0, -1, -1}, {-1, -1, 0, -1}, {-1, -1, -1, 0}}))
                .orders(List.of(Order.of("o1", "f1", "cow", 2)));
        vehicle(Tiny.vehicle("v1")
                .driver(Driver.builder()
                        .maxDrive(Duration.ofMinutes(60))
                        .minBreak(Duration.ofMinutes(15))
                        .build()));
    }
}
