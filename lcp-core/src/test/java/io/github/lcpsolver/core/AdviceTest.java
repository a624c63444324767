package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.slaughter.SlaughterPlanAmender;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private final Problem.Builder problem = Tiny.problem();

    @Test
    void theDutyThatASecondTourWouldNeedIsNamed() {
        problem.vehicles(List.of(
                        Tiny.vehicle("v1").maxDuty(Duration.ofMinutes(33)).build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 4))
                .addOrder(Tiny.order("o2", "f2", "cow", 4));

        Remedy remedy = onlyRemedy();

        assertThat(remedy.limit()).contains("maxDutyMinutes");
        assertThat(remedy.amount()).isEqualTo(7 * 60);
        assertThat(remedy.message())
                .containsSubsequence("add a vehicle", "legal limit", "maxDutyMinutes of vehicle v1 from 33 to 40");
    }

    @Test
    void theToursThatAreLackingAreCounted() {
        problem.vehicles(List.of(Tiny.vehicle("v1").maxTours(1).build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 4))
                .addOrder(Tiny.order("o2", "f2", "cow", 4));

        assertThat(onlyRemedy())
                .extracting(Remedy::limit, Remedy::amount)
                .containsExactly(Optional.of("maxTours"), 1.0);
    }

    @Test
    void toursThatOnlyTheSearchLacksAreNotProvenAndTheirCureComesBeforeALongerSearch() {
        problem.vehicles(List.of(Tiny.vehicle("v1").maxTours(2).build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 3))
                .addOrder(Tiny.order("o2", "f2", "cow", 3))
                .addOrder(Tiny.order("o3", "f3", "cow", 2));

        Remedy remedy = onlyRemedy();

        assertThat(remedy.proven()).isFalse();
        assertThat(remedy.message()).endsWith("change maxTours of vehicle v1 from 2 to 3.");
        assertThat(Tiny.solve(problem).plan().unassigned().get(0).message())
                .containsSubsequence("Add a vehicle", "search longer");
    }

    @Test
    void aShortageIsTakenFromTheLastPeriod() {
        problem.abattoirs(List.of(Tiny.slaughtering(2, 3, Lairage.builder())))
                .addOrder(Tiny.order("o1", "f1", "cow", 3));

        Result result = Tiny.solve(problem);

        Amendment amendment = result.amendment().orElseThrow();
        assertThat(amendment.changes()).containsExactly(new SlaughterChange("works", "bovine", Tiny.at("12:00"), 3, 1));
        assertThat(PlanChecker.check(amendment.problem(), result.plan()).valid())
                .isTrue();
        assertThat(result.remedies())
                .singleElement()
                .extracting(Remedy::message)
                .asString()
                .contains("Slaughter 2 fewer");
    }

    @Test
    void aValidPlanGetsNoAdvice() {
        Result result = Tiny.solve(problem.addOrder(Tiny.order("o1", "f1", "cow", 3)));

        assertThat(result.remedies()).isEmpty();
        assertThat(result.amendment()).isEmpty();
    }

    @Property(tries = 60, seed = "1")
    void noSmallerChangeToTheSlaughterPlanIsValid(@ForAll long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed));
        Lairage lairage = Lairage.builder()
                .capacity(1 + random.nextInt(4))
                .safetyStock(random.nextInt(3))
                .finalStock(random.nextInt(2))
                .build();
        Plan.Builder tours = Plan.builder();
        Problem.Builder base = Tiny.problem()
                .vehicles(List.of(Tiny.vehicle("v1").maxTours(4).build()))
                .addDay(CollectionDay.of(Tiny.MONDAY.plusDays(1), LocalTime.of(5, 0)));
        for (int i = 0; i < 4; i++) {
            LocalDateTime depart = Tiny.at("07:00")
                    .plusDays(random.nextInt(2))
                    .plusHours(3L * random.nextInt(3))
                    .plusMinutes(25L * i);
            base.addOrder(Tiny.order("o" + i, "f1", "cow", 1));
            tours.addTour(Tour.builder("v1", depart.toLocalDate(), "works")
                    .depart(depart)
                    .addStop(FarmStop.of("o" + i, depart.plusMinutes(10)))
                    .unloadStart(depart.plusMinutes(20))
                    .washStart(depart.plusMinutes(20))
                    .pens(ReplanningTest.tour("v1", "o" + i, "07:00").pens())
                    .build());
        }
        Plan plan = tours.build();
        int[] planned = random.ints(4, 0, 4).toArray();
        Problem given = withSlaughter(base, lairage, planned);

        Optional<Amendment> amendment = SlaughterPlanAmender.amend(given, plan, PlanChecker.check(given, plan));

        int least = IntStream.range(0, 625)
                .mapToObj(code -> new int[] {code % 5, code / 5 % 5, code / 25 % 5, code / 125})
                .filter(heads -> Arrays.stream(heads).sum() <= 4
                        && PlanChecker.check(withSlaughter(base, lairage, heads), plan)
                                .valid())
                .mapToInt(heads -> IntStream.range(0, 4)
                        .map(i -> Math.abs(heads[i] - planned[i]))
                        .sum())
                .min()
                .orElse(0);
        assertThat(amendment.stream()
                        .flatMap(found -> found.changes().stream())
                        .mapToInt(change -> Math.abs(change.after() - change.before()))
                        .sum())
                .isEqualTo(least);
    }

    @Test
    void anOrderThatFitsNoVehicleIsSplitIntoEvenLoads() {
        problem.addOrder(Tiny.order("o1", "f1", "cow", 9).toBuilder()
                        .skipCost(900)
                        .build())
                .addOrder(Tiny.order("o1-2", "f2", "cow", 4));

        Problem split = OrderSplitter.split(problem.build());

        assertThat(split.orders())
                .map(order -> order.id() + " " + order.animals().get(0).count() + " "
                        + Math.round(order.skipCost().orElse(0)))
                .containsExactly("o1-1 3 300", "o1-3 3 300", "o1-4 3 300", "o1-2 4 0");
        assertThat(Tiny.solve(split.toBuilder().addVehicle(Tiny.vehicle("v2").build()))
                        .cost())
                .isEqualTo(80);
    }

    @ParameterizedTest
    @CsvSource({"14, 0, 1, 10 4", "14, 0, 2, 7 7", "18, 0, 1, 10 4 4", "12, 10, 1, 4 4 4"})
    void anOrderIsSplitForTheToursThatTheFleetHas(int cows, int otherOrder, int largeTours, String loads) {
        Vehicle large = Vehicle.builder("large")
                .addSection(Section.of(15, 200, 1))
                .maxTours(largeTours)
                .build();
        problem.addVehicle(large).addOrder(Tiny.order("o1", "f1", "cow", cows));
        if (otherOrder > 0) {
            problem.addOrder(Tiny.order("other", "f2", "cow", otherOrder));
        }

        Problem split = OrderSplitter.split(problem.build());

        assertThat(split.orders())
                .filteredOn(order -> order.id().startsWith("o1"))
                .map(order -> "" + order.animals().get(0).count())
                .containsExactly(loads.split(" "));
        assertThat(Tiny.solve(split.toBuilder()).violations()).isEmpty();
    }

    @Test
    void aMismatchInHeadCountsIsTheFirstRemedyAndIsProven() {
        problem.abattoirs(List.of(Tiny.slaughtering(5, 2, Lairage.builder())))
                .addOrder(Tiny.order("o1", "f1", "cow", 4));

        Remedy remedy = onlyRemedy();

        assertThat(remedy.proven()).isTrue();
        assertThat(remedy.message()).contains("takes 7 bovine", "only 4", "Slaughter 3 fewer");
    }

    @Test
    void lotsThatNeedMorePensThanThereAreAreSplitAndAnAnimalThatFitsNowhereIsNot() {
        Order mixed = Order.builder("mixed", "f1")
                .addLot(Lot.of("cow", 1))
                .addLot(Lot.of("pig", 1))
                .addLot(Lot.of("lamb", 1))
                .build();
        problem.addCategory(Category.builder("giant", "bovine", 2, 300).build())
                .addOrder(mixed)
                .addOrder(Tiny.order("tall", "f2", "giant", 2));

        assertThat(OrderSplitter.split(problem.build()).orders())
                .map(order -> order.id() + " " + order.animals().size())
                .containsExactly("mixed-1 2", "mixed-2 1", "tall 1");
    }

    private Remedy onlyRemedy() {
        List<Remedy> remedies = Tiny.solve(problem).remedies();
        assertThat(remedies).hasSize(1);
        return remedies.get(0);
    }

    private static Problem withSlaughter(Problem.Builder base, Lairage lairage, int[] heads) {
        Abattoir monday = Tiny.slaughtering(heads[0], heads[1], lairage.toBuilder());
        OpeningDay tuesday = OpeningDay.builder(Tiny.MONDAY.plusDays(1), LocalTime.of(6, 0), LocalTime.of(20, 0))
                .periods(Tiny.slaughtering(heads[2], heads[3], lairage.toBuilder())
                        .days()
                        .get(0)
                        .periods())
                .build();
        return base.abattoirs(List.of(monday.toBuilder().addDay(tuesday).build()))
                .build();
    }
}
