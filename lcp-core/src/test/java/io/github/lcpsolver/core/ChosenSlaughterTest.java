package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slaughter plan as a decision. Three cows are ordered. */
class ChosenSlaughterTest extends TwoOrders {
    @ParameterizedTest
    @CsvSource({"3, 3,", "4, 3, S4 1"})
    void aChosenCountLiesInItsRangeAndHasItsCost(int min, int chosen, @Nullable String violation) {
        problem.objective(Objective.builder().perHeadChanged(4).build());
        works(slaughtering(day(Tiny.MONDAY, 5, min, 5)));
        Verdict verdict = PlanChecker.check(problem.build(), plan(choice(Tiny.MONDAY, chosen)));
        assertThat(verdict.violations().stream().map(broken -> broken.rule() + " " + (int) broken.amount()))
                .isEqualTo(atMost(violation));
        assertThat(verdict.cost()).isEqualTo(30 + 2 * 4);
    }

    @Test
    void aCountIsChosenOnceAndForAPeriodThatExists() {
        works(slaughtering(day(Tiny.MONDAY, 3, 0, 5)));
        Plan plan = plan(choice(Tiny.MONDAY, 3), choice(Tiny.MONDAY, 3), choice(TUESDAY, 3));
        assertThat(PlanChecker.check(problem.build(), plan).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.S4, Rule.S4);
    }

    /** Fetching both orders on Monday saves 10 km, and moves one head from Tuesday, which changes two counts. */
    @ParameterizedTest
    @CsvSource({"4, 38, 2", "6, 40, 0"})
    void theSearchTradesMovedHeadsAgainstKilometres(double perHead, double cost, int changes) {
        twoDays(slaughtering(day(Tiny.MONDAY, 2, 2, 3), day(TUESDAY, 1, 0, 1))
                .lairage("bovine", Lairage.builder().capacity(0).build()));
        Result result = Tiny.solve(
                problem.objective(Objective.builder().perHeadChanged(perHead).build()));
        assertThat(result.violations()).isEmpty();
        assertThat(result.cost()).isEqualTo(cost);
        assertThat(result.slaughterChanges()).hasSize(changes);
    }

    @Test
    void animalsAreSlaughteredADayEarlyIfTheirNightCostsMore() {
        problem.categories(List.of(cow().overnightCost(3).build()))
                .objective(Objective.builder().perHeadChanged(1).build());
        twoDays(slaughtering(day(Tiny.MONDAY, 0, 0, 2), day(TUESDAY, 3, 0, 3)));
        Plan plan = PlanCompleter.chooseSlaughter(problem.build(), plan());
        assertThat(plan.slaughter()).containsExactly(choice(Tiny.MONDAY, 2), choice(TUESDAY, 1));
        assertThat(PlanChecker.check(problem.build(), plan).cost()).isEqualTo(30 + 4 + 3);
        assertThat(PlanChecker.review(problem.build(), plan).animalNights()).hasValue(1);
    }

    @Test
    void aReplanKeepsTheCountsOfThePast() {
        twoDays(slaughtering(day(Tiny.MONDAY, 2, 0, 3), day(TUESDAY, 1, 0, 3)));
        Plan earlier = plan(choice(Tiny.MONDAY, 1), choice(TUESDAY, 2));
        Result result = TabuSearchSolver.builder()
                .threads(1)
                .build()
                .replan(
                        problem.build(),
                        Replanning.builder(earlier).now(Tiny.at("13:00")).build(),
                        Stop.afterIterations(50));
        assertThat(result.violations()).isEmpty();
        assertThat(result.plan().slaughter()).isEqualTo(earlier.slaughter());
    }

    @Test
    void aShortageBeyondTheRangesIsProvenAndAmended() {
        works(slaughtering(day(Tiny.MONDAY, 9, 5, 9)));
        Result result = Tiny.solve(problem);
        assertThat(result.remedies().get(0).message()).contains("at least 5 bovine", "2 fewer");
        assertThat(result.amendment().orElseThrow().changes())
                .extracting(SlaughterChange::before, SlaughterChange::after)
                .containsExactly(tuple(5, 3));
    }

    @Test
    void rangesAreGivenToTheNearestHeadAndOnlyWhereThereAreNone() {
        twoDays(slaughtering(day(Tiny.MONDAY, 20, 19, 20), slaughterOn(TUESDAY, 26)));
        assertThat(problem.build().withSlaughterRanges(0.1).abattoirs().get(0).days())
                .extracting(day -> day.periods().get(0).rangeOf("bovine"))
                .containsExactly(new HeadRange(19, 20), new HeadRange(23, 29));
    }

    private static Abattoir.Builder slaughtering(OpeningDay... days) {
        return Abattoir.builder(Place.of("works"))
                .lairage("bovine", Lairage.builder().build())
                .days(List.of(days));
    }

    private static OpeningDay day(LocalDate date, int planned, int min, int max) {
        return open(date)
                .addPeriod(SlaughterPeriod.of(
                        LocalTime.NOON, Map.of("bovine", planned), Map.of("bovine", new HeadRange(min, max))))
                .build();
    }

    private static SlaughterChoice choice(LocalDate date, int head) {
        return SlaughterChoice.of("works", date, LocalTime.NOON, "bovine", head);
    }

    private static Plan plan(SlaughterChoice... choices) {
        return Plan.builder()
                .addTour(both("07:00").build())
                .slaughter(List.of(choices))
                .build();
    }
}
