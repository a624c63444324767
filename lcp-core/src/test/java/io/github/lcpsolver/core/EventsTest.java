package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Event.Kind;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every leg is 10 km and 10 minutes, a cow takes a minute to load, and a lorry holds four. As planned, v1 leaves at
 * 07:00, loads o1 at 07:10 and o2 at 07:21, and unloads at 07:32.
 */
class EventsTest {
    private static final Solver SOLVER =
            TabuSearchSolver.builder().threads(1).checking(true).build();

    private final Problem.Builder problem = Tiny.problem()
            .categories(List.of(Category.builder("cow", "bovine", 1.5, 170)
                    .loadTime(Duration.ofMinutes(1))
                    .build()))
            .addVehicle(Tiny.vehicle("v2").costFactor(2).build())
            .addOrder(Tiny.order("o1", "f1", "cow", 1))
            .addOrder(Tiny.order("o2", "f2", "cow", 1));
    private Plan plan = Plan.builder()
            .addTour(Tour.builder("v1", Tiny.MONDAY, "works")
                    .depart(Tiny.at("07:00"))
                    .addStop(FarmStop.of("o1", Tiny.at("07:10")))
                    .addStop(FarmStop.of("o2", Tiny.at("07:21")))
                    .unloadStart(Tiny.at("07:32"))
                    .washStart(Tiny.at("07:32"))
                    .addPen(Pen.of(
                            1, List.of(PennedLot.of("o1", Lot.of("cow", 1)), PennedLot.of("o2", Lot.of("cow", 1)))))
                    .build())
            .farms(Map.of("o1", Place.of("f1"), "o2", Place.of("f2")))
            .build();

    @Test
    void aTourUnderWayGainsAStopAfterItHasFinishedItsLeg() {
        problem.addOrder(Tiny.order("o3", "f3", "cow", 2));

        Result result = replan("07:15");

        assertThat(stops()).containsExactly("v1 o1 07:10", "v1 o2 07:21", "v1 o3 07:32");
        assertThat(result.cost()).isEqualTo(40);
    }

    @Test
    void theAnimalsOnBoardStayInTheirPens() {
        problem.vehicles(List.of(
                        Tiny.vehicle("v1").addSection(Section.of(1.5, 250, 1)).build(),
                        Tiny.vehicle("v2").build()))
                .addCategory(Category.builder("pig", "pig", 2, 100).build())
                .orders(List.of(Tiny.order("o1", "f1", "cow", 1), Tiny.order("o3", "f2", "pig", 1)));

        replan("07:15");

        // The pig fits only the large section, and would have had that if the cow could change pens.
        assertThat(Tiny.stops(plan)).containsExactlyInAnyOrder(List.of("o1"), List.of("o3"));
    }

    @Test
    void aCallForNothingIsDrivenAndPaid() {
        problem.orders(List.of(Tiny.order("o1", "f1", "cow", 1)));

        Result result = replan("07:15");

        assertThat(result.cost()).isEqualTo(30);
        assertThat(plan.tours().get(0).waypoints())
                .containsExactly(new Waypoint(1, Place.of("f2"), Tiny.at("07:21"), Duration.ZERO));
        assertThat(result.warnings()).singleElement().asString().contains("o2", "Tell the driver");
    }

    @Test
    void aReportedPositionLetsALorryTurnBeforeTheEndOfItsLeg() {
        problem.orders(List.of(Tiny.order("o1", "f1", "cow", 1)));

        Result result = replan("07:15", event("07:15", Kind.POSITION).place("f1"));

        assertThat(result.cost()).isEqualTo(20);
        assertThat(plan.tours().get(0).unloadStart()).isAfterOrEqualTo(Tiny.at("07:25"));
    }

    @Test
    void anOrderThatWasNotLoadedIsFetchedLater() {
        problem.orders(List.of(
                Tiny.order("o1", "f1", "cow", 1).toBuilder()
                        .addWindow(new Window(Tiny.at("12:00"), Tiny.at("12:00")))
                        .build(),
                Tiny.order("o2", "f2", "cow", 1)));

        replan("07:15", event("07:15", Kind.NOT_LOADED).order("o1"));

        assertThat(stops()).contains("v1 o1 12:00");
        assertThat(plan.tours().get(0).waypoints().get(0))
                .isEqualTo(new Waypoint(0, Place.of("f1"), Tiny.at("07:15"), Duration.ofMinutes(5)));
    }

    @Test
    void delaysCountFromThePlanAndNotFromEachOther() {
        replan("07:19", delayed("07:14", 30), delayed("07:18", 45));

        assertThat(stops()).containsExactly("v1 o1 07:10", "v1 o2 08:06");
    }

    @Test
    void aSecondReplanBuildsOnTheFirstAndIgnoresTheRowsThatItKnows() {
        replan("07:15", delayed("07:15", 30));
        replan("07:40", delayed("07:15", 30), delayed("07:40", 10));

        assertThat(stops()).containsExactly("v1 o1 07:10", "v1 o2 08:01");
        assertThat(plan.events()).hasSize(2);
    }

    @Test
    void aDelayBeforeTheDepartureHoldsTheLorryInLaterReplansToo() {
        problem.vehicles(List.of(Tiny.vehicle("v1").build()));
        replan("06:30", delayed("06:30", 60));
        problem.addOrder(Tiny.order("o3", "f3", "cow", 4));
        replan("06:40");

        assertThat(plan.tours().get(0).depart()).isAfterOrEqualTo(Tiny.at("08:00"));
    }

    @ParameterizedTest
    @CsvSource({"07:30, 07:29, 07:00, 07:40", "07:09, 07:08, 07:00, 07:21", "06:41, 06:40, 06:30, 07:21"})
    void aLoadingThatIsReportedEndsThen(String loaded, String start, String depart, String next) {
        replan(loaded, event(loaded, Kind.LOADED).order("o1"));

        assertThat(stops()).containsExactly("v1 o1 " + start, "v1 o2 " + next);
        assertThat(plan.tours().get(0).depart()).isEqualTo(Tiny.at(depart));
    }

    @Test
    void farmsThatWereServedInAnotherOrderChangePlaces() {
        replan(
                "07:25",
                event("07:11", Kind.LOADED).order("o2"),
                event("07:22", Kind.LOADED).order("o1"));

        assertThat(stops()).containsExactly("v1 o2 07:10", "v1 o1 07:21");
    }

    @Test
    void anotherLorryFetchesTheAnimalsWhereTheBrokenOneStands() {
        Result result = replan("07:15", event("07:15", Kind.BROKEN_DOWN));

        assertThat(plan.tours().get(0).stranded()).containsExactly(FarmStop.of("o1", Tiny.at("07:10")));
        assertThat(plan.tours().get(1).stops())
                .extracting(FarmStop::order, FarmStop::transfer)
                .containsExactlyInAnyOrder(
                        tuple("o1", Optional.of(new FarmStop.Transfer("v1", Place.of("f1"), Tiny.at("07:10"), false))),
                        tuple("o2", Optional.empty()));
        assertThat(plan.tours().get(1).stops().get(0).start()).isEqualTo(Tiny.at("07:25"));
        assertThat(result.verdict().metres()).isEqualTo(40_000);
        assertThat(PlanChecker.review(problem.build(), plan).longestRide()).isEqualTo(Duration.ofMinutes(37));
    }

    @Test
    void animalsFromAnInfectedFarmAreFetchedLast() {
        problem.farms(List.of(
                Tiny.farm("f1").health(Health.INFECTED).build(), Tiny.farm("f2").build()));

        replan("07:15", event("07:15", Kind.BROKEN_DOWN));

        assertThat(Tiny.stops(plan)).noneMatch(List.of("o1", "o2")::equals).anyMatch(orders -> orders.contains("o1"));
    }

    @Test
    void aPlanThatFetchesStrandedAnimalsAtTheirFarmIsNotValid() {
        replan("07:15", event("07:15", Kind.BROKEN_DOWN));
        Tour rescue = plan.tours().get(1);
        List<FarmStop> atFarms = rescue.stops().stream()
                .map(stop -> FarmStop.of(stop.order(), stop.start()))
                .toList();

        assertThat(check(plan.tours().get(0), rescue.toBuilder().stops(atFarms).build())
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.O1);
        assertThat(check(plan.tours().get(0), rescue.toBuilder().vehicle("v1").build())
                        .violations())
                .extracting(Violation::rule)
                .contains(Rule.T1);
    }

    @ParameterizedTest
    @CsvSource({"20, v1", "120, v2"})
    void animalsWaitForARepairOnlyIfTheirRideAllowsIt(int minutes, String deliverer) {
        problem.maxRide(Duration.ofHours(1));

        Result result = replan("07:15", event("07:15", Kind.BROKEN_DOWN).duration(Duration.ofMinutes(minutes)));

        assertThat(stops()).anyMatch(stop -> stop.startsWith(deliverer + " o1"));
        assertThat(result.verdict().tooLate()).isEmpty();
    }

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
        TourRule oneStop = new TourRule() {
            @Override
            public String name() {
                return "one stop";
            }

            @Override
            public int excess(TourFacts tour) {
                return tour.size() - 1;
            }
        };
        problem.addOrder(Tiny.order("o3", "f3", "cow", 1));

        Result result = TabuSearchSolver.builder()
                .threads(1)
                .addRule(oneStop)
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

    private void assertRefused(String words, Event.Builder... events) {
        IntStream.range(0, events.length).forEach(i -> events[i].source("row " + (i + 2)));
        assertThatThrownBy(() -> replan("09:00", events))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    private Verdict check(Tour... tours) {
        return PlanChecker.check(
                problem.build(), plan.toBuilder().tours(List.of(tours)).build());
    }

    private static Event.Builder event(String clock, Kind kind) {
        return Event.builder(Tiny.at(clock), kind).vehicle("v1");
    }

    private static Event.Builder delayed(String clock, int minutes) {
        return event(clock, Kind.DELAYED).duration(Duration.ofMinutes(minutes));
    }

    private Result replan(String now, Event.Builder... events) {
        Replanning from = Replanning.builder(plan)
                .now(Tiny.at(now))
                .events(Stream.of(events).map(Event.Builder::build).toList())
                .build();
        Result result = SOLVER.replan(problem.build(), from, Stop.afterIterations(200));
        assertThat(result.violations()).isEmpty();
        plan = result.plan();
        return result;
    }

    private List<String> stops() {
        return plan.tours().stream()
                .flatMap(tour -> tour.stops().stream()
                        .map(stop -> tour.vehicle() + " " + stop.order() + " "
                                + stop.start().toLocalTime()))
                .toList();
    }
}
