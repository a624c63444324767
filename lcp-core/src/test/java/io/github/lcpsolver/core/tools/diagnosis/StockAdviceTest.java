package io.github.lcpsolver.core.tools.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.Tiny;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Four cows are unloaded at 07:00 and four at 10:00. The periods are 06:00 to 09:00, and 09:00 to 12:00. */
class StockAdviceTest {
    private final Problem.Builder problem =
            Tiny.problem().addOrder(Tiny.order("o1", "f1", "cow", 4)).addOrder(Tiny.order("o2", "f2", "cow", 4));
    private final List<Tour> tours = new ArrayList<>(List.of(tour("o1", "07:00"), tour("o2", "10:00")));

    @Test
    void lateAnimalsComeEarlierOrAreSlaughteredLaterAndTheTotalStays() {
        assertThat(advice(6, 2, Lairage.builder()))
                .containsExactly("works, 2027-05-10 09:00: the bovine stock is -2, 2 short of 0. Enough come in all,"
                        + " but too late. Deliver these animals earlier, with another vehicle if need be. Or move heads"
                        + " between periods, with the same total: change slaughter.bovine of abattoir works on"
                        + " 2027-05-10 in the period to 09:00 from 6 to 4, and on 2027-05-10 in the period to 12:00"
                        + " from 2 to 4.");
    }

    @Test
    void animalsThatComeAfterTheLastPeriodCanOnlyComeEarlier() {
        tours.set(1, tour("o2", "13:00"));
        assertThat(advice(4, 4, Lairage.builder())).singleElement().asString().endsWith("another vehicle if need be.");
    }

    /** To keep 2 in stock at 09:00, the first period could take only 2, and the capacity of 1 forbids that. */
    @Test
    void headsAreNotMovedWhereThatWouldOverfillTheLairage() {
        assertThat(advice(6, 2, Lairage.builder().safetyStock(2).capacity(1)))
                .singleElement()
                .asString()
                .endsWith("another vehicle if need be.");
    }

    @Test
    void aSafetyStockThatIsShortIsNoShortageOfAnimals() {
        assertThat(advice(3, 5, Lairage.builder().safetyStock(3)))
                .singleElement()
                .asString()
                .contains("only the safety stock is short")
                .endsWith("change lairage.bovine.safetyStock of abattoir works from 3 to 1.");
    }

    @Test
    void animalsThatAreLeftOutAreCollectedAndTheSlaughterStays() {
        tours.remove(1);
        assertThat(advice(4, 4, Lairage.builder()))
                .singleElement()
                .asString()
                .endsWith("The plan brings 4 too few in all. Collect the orders that are left out.");
    }

    @Test
    void aSurplusIsSlaughteredOrNotOrderedAndNeverLeftInLairage() {
        assertThat(advice(4, 1, Lairage.builder()))
                .singleElement()
                .asString()
                .contains("Slaughter 3 more", "take fewer orders", "in all from 5 to 8")
                .doesNotContain("finalStock");
    }

    /** By 06:30 the line should have drawn ⌈4 / 6⌉ = 1 head, and by 09:30 ⌈4 + 4 / 6⌉ = 5, of which 4 have come. */
    @Test
    void aLineThatWaitsNeedsEarlierAnimalsAnInitialStockOrALongerWait() {
        assertThat(advice(4, 4, Lairage.builder().maxLineWait(Duration.ofMinutes(30))))
                .singleElement()
                .asString()
                .containsSubsequence(
                        "Deliver these animals earlier",
                        "initialStock from 0 to 1, and order as many fewer",
                        "lairage.bovine.maxLineWaitMinutes of abattoir works from 30 to 60.");

        problem.orders(List.of(Tiny.order("o1", "f1", "cow", 4), Tiny.order("o2", "f2", "cow", 3)));
        assertThat(advice(
                        4,
                        4,
                        Lairage.builder().maxLineWait(Duration.ofMinutes(30)).initialStock(1)))
                .isEmpty();
    }

    /** The last of the first four is slaughtered at 10:00. The stock is 4 at 07:00 and at 10:00, and 2 at 09:00. */
    @Test
    void aStayIsAWelfareLimitAndOneCapacityServesBothItsRules() {
        problem.rules(RuleSet.EU)
                .farms(List.of(
                        Tiny.farm("f1").stopTime(Duration.ZERO).build(),
                        Tiny.farm("f2").stopTime(Duration.ZERO).build()));
        assertThat(advice(2, 6, Lairage.builder().capacity(1).maxStay(Duration.ofHours(2))))
                .satisfiesExactly(
                        advice -> assertThat(advice).endsWith("lairage.bovine.capacity of abattoir works from 1 to 4."),
                        advice -> assertThat(advice)
                                .containsSubsequence("later", "welfare limit", "maxStayMinutes", "from 120 to 180."));
    }

    private List<String> advice(int early, int late, Lairage.Builder lairage) {
        Abattoir works = Tiny.slaughtering(early, late, lairage).toBuilder()
                .unloadTime(Duration.ZERO)
                .build();
        Review review = PlanChecker.review(
                problem.abattoirs(List.of(works)).build(),
                Plan.builder().tours(tours).build());
        return PlanChecker.remedies(review).stream().map(Remedy::message).toList();
    }

    private static Tour tour(String order, String unloaded) {
        LocalDateTime end = Tiny.at(unloaded);
        return Tour.builder("v1", Tiny.MONDAY, "works")
                .depart(end.minusMinutes(20))
                .addStop(FarmStop.of(order, end.minusMinutes(10)))
                .unloadStart(end)
                .washStart(end)
                .build();
    }
}
