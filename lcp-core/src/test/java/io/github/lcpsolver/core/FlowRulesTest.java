package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules S5 to S7. The line draws a cow each hour from 06:00 to 09:00. */
class FlowRulesTest extends TwoOrders {
    @ParameterizedTest
    @CsvSource({"EU, 06:30:00,", "EU, 06:29:59, S5", "PUBLISHED, 06:00:00,"})
    void underTheRulesOfTheEuTheCapacityHoldsAtEachUnloading(RuleSet rules, String departure, @Nullable Rule rule) {
        line(Lairage.builder().capacity(2));
        problem.rules(rules)
                .categories(List.of(cow().separateHerds(false).build()))
                .farms(List.of(instant("f1"), instant("f2")));

        assertThat(brokenRules(both(departure))).isEqualTo(atMost(rule));
    }

    @ParameterizedTest
    @CsvSource({"0, 06:00:00,", "0, 06:00:01, S6", "1, 07:00:00,", "1, 07:00:01, S6"})
    void aLineWaitsNoLongerThanItsLimit(int initialStock, String departure, @Nullable Rule rule) {
        line(Lairage.builder()
                .maxLineWait(Duration.ofMinutes(30))
                .initialStock(initialStock)
                .finalStock(1));

        assertThat(brokenRules(both(departure))).isEqualTo(atMost(rule));
    }

    @Test
    void headsThatNeverComeAreLeftToRuleS1() {
        line(Lairage.builder().maxLineWait(Duration.ZERO));

        assertThat(brokenRules(alone(FIRST, Tiny.at("05:40")))).containsOnly(Rule.O1, Rule.S1);
    }

    @ParameterizedTest
    @CsvSource({"06:30:00,", "06:29:59, S7"})
    void theLastAnimalOfALoadStaysNoLongerThanTheLimit(String departure, @Nullable Rule rule) {
        line(Lairage.builder().maxStay(Duration.ofHours(2)));

        assertThat(brokenRules(both(departure))).isEqualTo(atMost(rule));
    }

    @Test
    void theEditorGivesANewTourTheTimeBetweenTheStayAndTheWait() {
        line(Lairage.builder().maxStay(Duration.ofHours(2)).maxLineWait(Duration.ZERO));
        Plan plan =
                Plan.builder().addTour(alone(SECOND, Tiny.at("05:40")).build()).build();

        PlanEdit edit = PlanEditor.of(problem.build(), plan).moveOrderToNewTour("o1", "v1", Tiny.MONDAY, 1);

        assertThat(edit.verdict().violations()).isEmpty();
        assertThat(edit.plan().tours().get(1).unloadStart()).isEqualTo(Tiny.at("07:00"));
    }

    @Test
    void rangesMoveTheSlaughterSoThatTheLineDoesNotWaitForALateLorry() {
        Map<String, HeadRange> any = Map.of("bovine", new HeadRange(0, 3));
        works(Abattoir.builder(Place.of("works"))
                .lairage(
                        "bovine",
                        Lairage.builder().maxLineWait(Duration.ofMinutes(30)).build())
                .addDay(open(Tiny.MONDAY)
                        .addPeriod(SlaughterPeriod.of(LocalTime.of(9, 0), Map.of("bovine", 3), any))
                        .addPeriod(SlaughterPeriod.of(LocalTime.NOON, Map.of("bovine", 0), any))
                        .build()));
        problem.days(List.of(CollectionDay.of(Tiny.MONDAY, LocalTime.of(7, 0))));

        Result result = Tiny.solve(problem);

        assertThat(result.violations()).isEmpty();
        assertThat(result.plan().slaughter()).extracting(SlaughterChoice::head).containsExactly(0, 3);
    }

    private void line(Lairage.Builder lairage) {
        works(Tiny.slaughtering(3, 0, lairage).toBuilder().unloadTime(Duration.ZERO));
    }

    private static Farm instant(String id) {
        return Tiny.farm(id).stopTime(Duration.ZERO).build();
    }

    private List<Rule> brokenRules(Tour.Builder tour) {
        return verdict(tour).violations().stream().map(Violation::rule).toList();
    }
}
