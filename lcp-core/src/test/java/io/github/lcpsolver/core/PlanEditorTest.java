package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.planted.PlantedProblem;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanEditorTest {
    private static final Tour FIRST = ReplanningTest.tour("v1", "o1", "07:00");
    private static final Tour SECOND = ReplanningTest.tour("v2", "o2", "11:00");

    private final Problem.Builder problem = Tiny.problem()
            .addVehicle(Tiny.vehicle("v2").build())
            .addOrder(Tiny.order("o1", "f1", "cow", 1))
            .addOrder(Tiny.order("o2", "f2", "cow", 1));

    @Test
    void thePlacesForANewOrderComeCheapestFirst() {
        problem.addOrder(Tiny.order("new", "f2", "cow", 1));

        List<PlanEdit> places = editor(FIRST, SECOND).rankPlaces("new", 3);

        assertThat(places).extracting(PlanEdit::costChange).containsExactly(0.0, 10.0, 20.0);
        assertThat(places).allMatch(place -> place.verdict().valid());
        assertThat(places.get(0).plan().tours()).contains(FIRST);
        assertThat(places.get(0).changes())
                .extracting(Change::order, Change::kind)
                .containsExactly(tuple("new", Change.Kind.ADDED));
    }

    @Test
    void aPlaceThatAnOwnRuleBarsComesLast() {
        problem.addOrder(Tiny.order("new", "f2", "cow", 1));
        Plan plan = Plan.builder().addTour(FIRST).addTour(SECOND).build();

        List<PlanEdit> places = PlanEditor.of(problem.build(), plan, OwnRules.of(OwnRulesTest.ONE_STOP))
                .rankPlaces("new", 3);

        assertThat(places).extracting(PlanEdit::costChange).containsExactly(20.0, 20.0, 0.0);
        assertThat(places.get(2).brokenRules()).extracting(Violation::rule).containsExactly(Rule.OWN);
    }

    @Test
    void anOrderMovesAndTheStopBeforeItKeepsItsTime() {
        PlanEdit edit = editor(FIRST, SECOND).moveOrder("o2", FIRST, 1);

        assertThat(edit.costChange()).isEqualTo(-10);
        assertThat(edit.plan().tours())
                .singleElement()
                .extracting(Tour::stops)
                .isEqualTo(List.of(FarmStop.of("o1", Tiny.at("07:10")), FarmStop.of("o2", Tiny.at("07:20"))));
        assertThat(edit.verdict().violations()).isEmpty();
    }

    @Test
    void aMoveThatOverloadsIsMadeAndSaysSo() {
        problem.addOrder(Tiny.order("big", "f3", "cow", 4));

        assertThat(editor(FIRST, SECOND).moveOrder("big", FIRST, 0).brokenRules())
                .extracting(Violation::rule)
                .containsExactly(Rule.L1);
    }

    @Test
    void aMovedTourWaitsForTheRampAndKeepsClearOfTheVehiclesOtherTour() {
        problem.abattoirs(List.of(
                        Tiny.abattoir().ramps(1).unloadTime(Duration.ofHours(1)).build()))
                .addVehicle(Tiny.vehicle("v3").build())
                .addOrder(Tiny.order("o3", "f3", "cow", 1));
        Tour first = FIRST.toBuilder().washStart(Tiny.at("08:20")).build();
        Tour second = SECOND.toBuilder().washStart(Tiny.at("12:20")).build();
        Tour third = ReplanningTest.tour("v3", "o3", "12:00").toBuilder()
                .washStart(Tiny.at("13:20"))
                .build();

        PlanEdit edit = editor(first, second, third).moveTour(first, "v2", Tiny.MONDAY, 1);

        assertThat(edit.verdict().violations()).isEmpty();
        assertThat(edit.plan().tours())
                .startsWith(second, third)
                .last()
                .extracting(Tour::unloadStart)
                .isEqualTo(Tiny.at("13:20"));
    }

    @Test
    void aNewTourUnloadsInThePeriodThatTheStockNeeds() {
        problem.abattoirs(List.of(Tiny.slaughtering(1, 1, Lairage.builder().capacity(0))));

        PlanEdit edit = editor(FIRST).moveOrderToNewTour("o2", "v2", Tiny.MONDAY, 0);

        assertThat(edit.verdict().violations()).isEmpty();
        assertThat(edit.plan().tours().get(1).unloadStart()).isAfter(Tiny.at("09:00"));
    }

    @Test
    void whenTheFirstTourGoesTheNextSetsOutFromHomeForTheSameStop() {
        problem.travel(Tiny.roads(new int[][] {{0, 10, 10, 30}, {10, 0, 10, 10}, {10, 10, 0, 30}, {30, 10, 30, 0}}))
                .vehicles(List.of(Tiny.vehicle("v1").home(Place.of("f3")).build()));
        Tour later = ReplanningTest.tour("v1", "o2", "11:00");

        PlanEdit edit = editor(FIRST, later).removeOrder("o1");

        assertThat(edit.plan().tours())
                .containsExactly(later.toBuilder().depart(Tiny.at("10:40")).build());
        assertThat(edit.brokenRules()).extracting(Violation::rule).containsExactly(Rule.O1);
        assertThat(edit.plan().unassigned()).extracting(Unassigned::order).containsExactly("o1");
    }

    @Test
    void misuseThrowsWithTheCause() {
        Tour pinned = FIRST.toBuilder().pinned(true).build();
        PlanEditor editor = editor(pinned, SECOND);

        assertThatThrownBy(() -> editor.removeOrder("o1")).hasMessageContaining("is pinned");
        assertThatThrownBy(() -> editor.moveOrder("o2", pinned, 0)).hasMessageContaining("is pinned");
        assertThatThrownBy(() -> editor.moveTour(pinned, "v2", Tiny.MONDAY, 0)).hasMessageContaining("is pinned");
        assertThatThrownBy(() -> editor.moveOrder("o2", FIRST, 0)).hasMessageContaining("is not in this plan");
        assertThatThrownBy(() -> editor.rankPlaces("o9", 1)).hasMessageContaining("no order \"o9\"");
        assertThatThrownBy(() -> editor.moveTour(SECOND, "v9", Tiny.MONDAY, 0))
                .hasMessageContaining("no vehicle \"v9\"");
        assertThatThrownBy(() -> editor.moveTour(SECOND, "v1", Tiny.MONDAY.plusDays(1), 0))
                .hasMessageContaining("no day");
        assertThatThrownBy(() -> editor.moveTour(SECOND, "v1", Tiny.MONDAY, 2)).hasMessageContaining("turns 0 to 1");
        assertThatThrownBy(() -> editor(FIRST, FIRST)).hasMessageContaining("o1 is in two stops");
        assertThat(editor.rankPlaces("o2", 9))
                .allMatch(place -> place.plan().tours().contains(pinned));
        assertThat(editor.plan().tours()).containsExactly(pinned, SECOND);
    }

    @Property(tries = 60, seed = "1")
    void everyEditHasThePlainEvaluatorsPriceAndLeavesTheOtherToursAlone(@ForAll long seed) {
        Problem random = RandomProblems.of(seed);
        Random draws = new Random(seed);
        Plan solved = TabuSearchSolver.builder()
                .threads(1)
                .build()
                .solve(random, Stop.afterIterations(60))
                .plan();
        PlanEditor editor = PlanEditor.of(random, solved);
        for (int step = 0; step < 12; step++) {
            Plan before = editor.plan();
            PlanEdit edit = randomEdit(random, editor, draws);
            Verdict verdict = PlanChecker.check(random, edit.plan());

            assertThat(edit.verdict()).isEqualTo(verdict);
            assertThat(edit.costChange())
                    .isEqualTo(
                            verdict.cost() - PlanChecker.check(random, before).cost());
            assertThat(before.tours())
                    .filteredOn(tour -> edit.plan().tours().stream()
                            .noneMatch(now -> now.toBuilder()
                                    .depart(tour.depart())
                                    .build()
                                    .equals(tour)))
                    .hasSizeLessThanOrEqualTo(2);
            editor = edit.editor();
        }
    }

    @Test
    void anOrderOfAValidPlanOfATightProblemIsNearlyAlwaysOfferedAValidPlace() {
        int valid = 0;
        for (int seed = 0; seed < 100; seed++) {
            PlantedProblem planted = PlantedProblem.of(seed, 5 + seed % 30);
            String order = planted.plan().tours().get(0).stops().get(0).order();
            valid += PlanEditor.of(planted.problem(), planted.plan())
                            .rankPlaces(order, 1)
                            .get(0)
                            .verdict()
                            .valid()
                    ? 1
                    : 0;
        }
        assertThat(valid).isGreaterThanOrEqualTo(100);
    }

    private static PlanEdit randomEdit(Problem problem, PlanEditor editor, Random draws) {
        String order = any(problem.orders(), draws).id();
        String vehicle = any(problem.vehicles(), draws).id();
        LocalDate date = any(problem.days(), draws).date();
        List<Tour> tours = editor.plan().tours();
        int turn = draws.nextInt(1
                + (int) tours.stream()
                        .filter(tour ->
                                tour.vehicle().equals(vehicle) && tour.date().equals(date))
                        .count());
        List<PlanEdit> ranked = editor.rankPlaces(order, 2);
        Tour tour = tours.isEmpty() ? FIRST : any(tours, draws);
        return switch (tours.isEmpty() ? 0 : draws.nextInt(ranked.isEmpty() ? 4 : 6)) {
            case 0 -> editor.moveOrderToNewTour(order, vehicle, date, turn);
            case 1 -> editor.moveOrder(order, tour, draws.nextInt(tour.stops().size() + 1));
            case 2 -> editor.moveTour(tour, vehicle, date, turn);
            case 3 -> editor.removeOrder(any(tour.stops(), draws).order());
            default -> any(ranked, draws);
        };
    }

    private static <T> T any(List<T> values, Random draws) {
        return values.get(draws.nextInt(values.size()));
    }

    private PlanEditor editor(Tour... tours) {
        return PlanEditor.of(
                problem.build(), Plan.builder().tours(List.of(tours)).build());
    }
}
