package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Event.Kind;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the present means for the verdict, the lairage, the editor and the next week. */
class PresentMomentTest extends EventsTestBase {
    @Test
    void aRideThatMustRunOverIsListedApartAndKeptShort() {
        problem.maxRide(Duration.ofHours(1));

        Result result = replan("07:15", delayed("07:15", 60));

        // It finishes its leg at 08:21, and goes straight on without loading.
        assertThat(result.verdict().tooLate())
                .extracting(Violation::rule, Violation::subject, Violation::amount)
                .containsExactly(tuple(Rule.T4, "o1", 21 * 60.0));
        assertThat(result.remedies()).isEmpty();
        assertThat(Tiny.stops(plan)).containsExactlyInAnyOrder(List.of("o1"), List.of("o2"));
    }

    @Test
    void aRideThatAFurtherStopMakesLongerIsAViolation() {
        replan("07:15", delayed("07:15", 60));
        problem.maxRide(Duration.ofHours(1));

        assertThat(PlanChecker.check(problem.build(), plan).violations())
                .extracting(Violation::rule, Violation::subject)
                .containsExactly(tuple(Rule.T4, "o1"));
    }

    @Test
    void aShortageThatNoLorryCanMendIsTooLateAndALaterOneIsNot() {
        problem.abattoirs(List.of(Tiny.slaughtering(2, 0, Lairage.builder())));

        Result result = replan("07:15", delayed("07:15", 120));

        assertThat(result.verdict().tooLate()).extracting(Violation::rule).containsExactly(Rule.S1);
        assertThat(PlanChecker.check(
                                problem.build(),
                                plan.toBuilder().now(Tiny.at("06:00")).build())
                        .violations())
                .extracting(Violation::rule)
                .contains(Rule.S1);
    }

    @Test
    void whatThePastBreaksOfAnOwnRuleIsTooLateToo() {
        problem.addOrder(Tiny.order("o3", "f3", "cow", 1));

        Result result = TabuSearchSolver.builder()
                .threads(1)
                .addRule(OwnRulesTest.ONE_STOP)
                .build()
                .replan(
                        problem.build(),
                        Replanning.builder(plan).now(Tiny.at("07:25")).build(),
                        Stop.afterIterations(200));

        assertThat(result.violations()).isEmpty();
        assertThat(result.verdict().tooLate()).extracting(Violation::rule).containsExactly(Rule.OWN);
        assertThat(Tiny.stops(result.plan())).containsExactlyInAnyOrder(List.of("o1", "o2"), List.of("o3"));
    }

    @Test
    void aDriverGoesOnWithTheDrivingThatHeHasUsed() {
        Driver driver = Driver.builder()
                .maxDrive(Duration.ofMinutes(30))
                .minBreak(Duration.ofMinutes(15))
                .build();
        problem.vehicles(List.of(Tiny.vehicle("v1").driver(driver).maxTours(1).build()))
                .addOrder(Tiny.order("o3", "f3", "cow", 1));

        replan("07:15");

        assertThat(plan.tours().get(0).unloadStart()).isEqualTo(Tiny.at("07:58"));
    }

    @Test
    void aPinnedTourLeavesFromWhereTheLorryIs() {
        problem.travel(Tiny.roads(new int[][] {{0, 10, 10, 30}, {10, 0, 10, 30}, {10, 10, 0, 30}, {30, 30, 30, 0}}))
                .vehicles(List.of(Tiny.vehicle("v1").home(Place.of("f3")).build()))
                .orders(List.of(Tiny.order("o2", "f2", "cow", 1)));
        Tour pinned = ReplanningTest.tour("v1", "o2", "11:00").toBuilder()
                .unloadStart(Tiny.at("11:21"))
                .washStart(Tiny.at("11:21"))
                .pinned(true)
                .build();
        plan = Plan.builder()
                .addTour(ReplanningTest.tour("v1", "o1", "07:00"))
                .addTour(pinned)
                .build();

        replan("06:00");

        assertThat(plan.tours())
                .containsExactly(pinned.toBuilder().depart(Tiny.at("10:40")).build());
    }

    /** The line takes six cows an hour from 06:00, and has twelve in stock. */
    @ParameterizedTest
    @CsvSource({
        "BROKEN_DOWN, 30, 09:00=15 12:00=18 12:30=3",
        "DELAYED, 30, 09:00=15 12:00=18 12:30=3",
        "COUNTED, 9, 09:00=15 12:00=18 12:30=3",
        "COUNTED, 4, 09:00=20 12:00=16"
    })
    void aLineThatIsBehindCatchesUpInOvertime(Kind kind, int amount, String periods) {
        Problem week = problem.abattoirs(
                        List.of(Tiny.slaughtering(18, 18, Lairage.builder().initialStock(12))))
                .build();
        Event.Builder event = Event.builder(Tiny.at("07:00"), kind).type("bovine");
        Plan reported = plan.toBuilder()
                .addEvent((kind == Kind.COUNTED ? event.heads(amount) : event.duration(Duration.ofMinutes(amount)))
                        .build())
                .build();

        assertThat(new ReportedSlaughter(week, reported)
                        .abattoirs
                        .get(0)
                        .days()
                        .get(0)
                        .periods())
                .map(period -> period.ends() + "=" + period.planned("bovine"))
                .containsExactly(periods.split(" "));
    }

    @Test
    void aLineThatStopsMakesRoomForALateLorry() {
        problem.abattoirs(List.of(Tiny.slaughtering(2, 0, Lairage.builder())));

        Result result = replan(
                "07:15",
                delayed("07:15", 120),
                Event.builder(Tiny.at("06:00"), Kind.BROKEN_DOWN).type("bovine").duration(Duration.ofHours(3)));

        assertThat(result.verdict().tooLate()).isEmpty();
    }

    @Test
    void aWrongEventIsRefusedWithItsRow() {
        assertRefused("row 2: unknown vehicle \"v9\"", delayed("07:15", 5).vehicle("v9"));
        assertRefused("row 2: unknown order \"o9\"", event("07:15", Kind.LOADED).order("o9"));
        assertRefused("is after the present", delayed("09:01", 5));
        assertRefused(
                "in no tour of v2", event("07:15", Kind.LOADED).order("o1").vehicle("v2"));
        assertRefused("Give one of its places", event("07:15", Kind.POSITION).position(new Coordinates(60, 10)));
        assertRefused(
                "row 3: this contradicts",
                event("07:11", Kind.LOADED).order("o1"),
                event("07:30", Kind.LOADED).order("o1"));
        assertRefused(
                "so soon after",
                event("07:11", Kind.LOADED).order("o1"),
                event("07:12", Kind.LOADED).order("o2"));
        assertRefused(
                "still broken down",
                event("07:15", Kind.BROKEN_DOWN),
                event("07:30", Kind.LOADED).order("o2"));
        assertRefused(
                "could not have been there",
                event("07:40", Kind.UNLOADED),
                event("07:50", Kind.LOADED).order("o2"));
    }

    @Test
    void theChangesSayWhomToTellWhat() {
        Result result = replan("07:15", event("07:15", Kind.BROKEN_DOWN));

        assertThat(Change.byVehicle(result.changes())).containsOnlyKeys("v1", "v2");
        assertThat(Change.byFarm(result.changes())).containsOnlyKeys("f2");
        assertThat(Change.byFarm(result.changes()).get("f2"))
                .map(Change::forFarmer)
                .singleElement()
                .asString()
                .matches("o2 is now Mon 10 May 07:(25|36), and was Mon 10 May 07:21, by v2.");
    }

    @Test
    void theEditorOffersNoPlaceInThePast() {
        problem.addOrder(Tiny.order("o3", "f3", "cow", 1));
        PlanEditor editor = PlanEditor.of(problem.build(), plan).at(Tiny.at("07:15"));

        List<PlanEdit> places = editor.rankPlaces("o3", 5);

        assertThat(places).hasSize(3).allSatisfy(edit -> {
            assertThat(edit.verdict().violations()).isEmpty();
            assertThat(edit.changes())
                    .allMatch(change -> change.after().orElseThrow().start().isAfter(Tiny.at("07:15")));
        });
        assertThat(places.get(0).costChange()).isEqualTo(10);
        assertThatThrownBy(() -> editor.moveOrder("o3", plan.tours().get(0), 0)).hasMessageContaining("indices 1 to 2");
        assertThatThrownBy(() -> editor.removeOrder("o1")).hasMessageContaining("o1 on board");
    }

    @ParameterizedTest
    @CsvSource({"06:00, -10", "07:05, -10", "07:15, 0"})
    void cancellingInTheEditorSavesOnlyWhatIsNotDrivenYet(String now, double change) {
        PlanEdit edit = PlanEditor.of(problem.build(), plan).at(Tiny.at(now)).cancelOrder("o2");

        assertThat(edit.costChange()).isEqualTo(change);
        assertThat(edit.verdict().violations()).isEmpty();
        assertThat(edit.editor().problem().orders()).extracting(Order::id).containsExactly("o1");
    }

    @Test
    void anOrderThatIsCarriedOverDoesNotLoseItsLimitOnVehicles() {
        Problem week = problem.addOrder(Tiny.order("o3", "f3", "cow", 1).toBuilder()
                        .vehicles(List.of("v2"))
                        .build())
                .build();
        Problem next = week.inWeekOf(Tiny.MONDAY.plusWeeks(1)).toBuilder()
                .vehicles(List.of(Tiny.vehicle("v1").build()))
                .orders(List.of())
                .build();

        assertThatThrownBy(() -> NextWeek.carryOver(week, plan, next))
                .hasMessageContaining("order o3 is carried over and allows only v2");
    }

    @Test
    void theNextWeekStartsWithTheStockTheRestAndTheOrdersLeftOut() {
        Problem week = problem.abattoirs(
                        List.of(Tiny.slaughtering(1, 0, Lairage.builder().finalStock(5))))
                .addOrder(Tiny.order("o3", "f3", "cow", 1))
                .build();
        LocalDate tuesday = Tiny.MONDAY.plusDays(1);
        Driver driver = Driver.builder().minRest(Duration.ofHours(24)).build();
        Problem next = week.toBuilder()
                .days(List.of(CollectionDay.of(tuesday, LocalTime.of(5, 0))))
                .abattoirs(List.of(Abattoir.builder(Place.of("works"))
                        .lairage("bovine", Lairage.builder().finalStock(5).build())
                        .addDay(OpeningDay.of(tuesday, LocalTime.of(5, 0), LocalTime.NOON))
                        .build()))
                .vehicles(List.of(Tiny.vehicle("v1")
                        .driver(driver)
                        .maxWeekDriving(Duration.ofMinutes(50))
                        .build()))
                .farms(List.of())
                .orders(List.of())
                .build();

        Problem carried = NextWeek.carryOver(week, plan, next);
        Result result = SOLVER.solve(carried, Stop.afterIterations(100));

        assertThat(carried.abattoirs().get(0).lairage().get("bovine").initialStock())
                .isEqualTo(1);
        assertThat(result.violations()).isEmpty();
        assertThat(result.plan().tours()).extracting(Tour::depart).containsExactly(tuesday.atTime(7, 32));
        Vehicle tired = carried.vehicles().get(0).toBuilder()
                .maxWeekDriving(Duration.ofMinutes(49))
                .build();
        assertThat(PlanChecker.check(
                                carried.toBuilder().vehicles(List.of(tired)).build(), result.plan())
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.T6);
    }
}
