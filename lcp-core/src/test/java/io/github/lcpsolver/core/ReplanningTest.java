package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplanningTest {
    private static final Solver SOLVER = TabuSearchSolver.builder().threads(1).build();
    private static final Stop SHORT = Stop.afterIterations(600);

    private final Problem.Builder problem = Tiny.problem()
            .addVehicle(Tiny.vehicle("v2").build())
            .addOrder(Tiny.order("o1", "f1", "cow", 1))
            .addOrder(Tiny.order("o2", "f2", "cow", 1));
    private final Tour first = tour("v1", "o1", "07:00");
    private final Tour second = tour("v2", "o2", "11:00");

    @Test
    void aSmallGainIsNotWorthAChangeUnlessChangesAreFree() {
        Replanning.Builder from = from(first, second);
        assertThat(replan(from.changeCost(11)).plan().tours()).containsExactly(first, second);

        Result free = replan(from.changeCost(0));
        assertThat(free.cost()).isEqualTo(30);
        assertThat(free.changes())
                .filteredOn(change -> change.kind() == Change.Kind.MOVED)
                .hasSize(1);
    }

    @Test
    void aDepartedTourStaysAndNothingElseDepartsBeforeNow() {
        problem.addOrder(Tiny.order("o3", "f1", "cow", 4));

        Result result = replan(from(first, second).now(Tiny.at("10:00")));

        assertThat(result.plan().tours())
                .contains(first)
                .filteredOn(tour -> !tour.equals(first))
                .hasSize(2)
                .allMatch(tour -> !tour.depart().isBefore(Tiny.at("10:00")));
        assertThat(result.changes())
                .first()
                .extracting(Change::order, Change::kind)
                .containsExactly("o3", Change.Kind.ADDED);
    }

    /** The lorry's home is 100 minutes from everywhere, but it now stands at the abattoir. */
    @Test
    void anOrderIsNotScreenedOutForTheWayFromAHomeThatTheLorryHasLeft() {
        Problem.Builder farFromHome = Tiny.problem()
                .travel(Tiny.roads(
                        new int[][] {{0, 10, 10, 100}, {10, 0, 10, 100}, {10, 10, 0, 100}, {100, 100, 100, 0}}))
                .vehicles(List.of(Tiny.vehicle("v1").home(Place.of("f3")).build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 1));
        Plan earlier = Tiny.solve(farFromHome).plan();
        farFromHome.addOrder(Tiny.order("o2", "f2", "cow", 1));

        Result result = SOLVER.replan(
                farFromHome.build(),
                Replanning.builder(earlier).now(Tiny.at("19:30")).build(),
                SHORT);

        assertThat(result.violations()).isEmpty();
    }

    @Test
    void aPinnedTourStaysAndKeepsItsRamp() {
        problem.abattoirs(
                List.of(Tiny.abattoir().ramps(1).unloadTime(Duration.ofHours(2)).build()));
        Tour pinned = first.toBuilder().washStart(Tiny.at("09:20")).pinned(true).build();

        assertThat(replan(from(pinned).changeCost(0)).plan().tours()).hasSize(2).contains(pinned);
    }

    @Test
    void theOrdersOfALorryThatIsOffTheRoadMoveAndCancelledOnesAreListed() {
        problem.vehicles(List.of(Tiny.vehicle("v2").build())).orders(List.of(Tiny.order("o1", "f1", "cow", 1)));

        Result result = replan(from(first, second));

        assertThat(result.changes())
                .extracting(Change::order, Change::kind)
                .containsExactly(tuple("o2", Change.Kind.CANCELLED), tuple("o1", Change.Kind.MOVED));
        assertThat(result.warnings()).hasSize(2);
    }

    @Test
    void aVehiclesDayThatHasNotChangedKeepsItsTimes() {
        problem.addOrder(Tiny.order("o3", "f2", "cow", 1));

        assertThat(replan(from(first, second).changeCost(11)).plan().tours())
                .hasSize(2)
                .contains(first);
    }

    @Test
    void aTourThatMustStayAndCannotIsRefused() {
        Replanning.Builder pinned = from(first.toBuilder().pinned(true).build());
        problem.orders(List.of(Tiny.order("o1", "f1", "cow", 2)));
        assertThatThrownBy(() -> replan(pinned))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("pinned", "v1", "L1");

        problem.orders(List.of());
        assertThatThrownBy(() -> replan(from(first).now(Tiny.at("08:00"))))
                .hasMessageContainingAll("tours[0]", "departed", "\"o1\"");
    }

    @ParameterizedTest
    @CsvSource({"0, 30, 2", "6, 40, 0"})
    void toursAreMergedOnlyIfThatIsWorthRetimingTheirOrders(double retimeCost, double cost, int maxChanges) {
        Result result = replan(from(first, tour("v1", "o2", "11:00")).retimeCost(retimeCost));

        assertThat(result.cost()).isEqualTo(cost);
        assertThat(result.changes()).hasSizeLessThanOrEqualTo(maxChanges);
    }

    @Test
    void oneAddedOrderRetimesNoTourButItsOwn() {
        Problem week = Weeks.withoutStock(120);
        Problem before = week.toBuilder().orders(week.orders().subList(1, 120)).build();
        Plan told = SOLVER.solve(before, Stop.afterIterations(15_000)).plan();

        Result result = SOLVER.replan(week, Replanning.builder(told).build(), Stop.afterIterations(3_000));

        assertThat(result.violations()).isEmpty();
        assertThat(told.tours())
                .filteredOn(tour -> !result.plan().tours().contains(tour))
                .hasSizeLessThanOrEqualTo(1);
    }

    /** The lorry would stand for ten minutes more before its last farm. */
    @ParameterizedTest
    @CsvSource({"10, 07:30", "4, 07:20"})
    void aDepartedTourLosesACancelledStopAndKeepsItsTimesIfItMayWait(int maxWait, String lastStop) {
        problem.maxWait(Duration.ofMinutes(maxWait));
        List<PennedLot> cows = Stream.of("o1", "gone", "o2")
                .map(order -> PennedLot.of(order, Lot.of("cow", 1)))
                .toList();
        Tour departed = first.toBuilder()
                .addStop(FarmStop.of("gone", Tiny.at("07:20")))
                .addStop(FarmStop.of("o2", Tiny.at("07:30")))
                .unloadStart(Tiny.at("07:40"))
                .washStart(Tiny.at("07:40"))
                .pens(List.of(Pen.of(1, cows)))
                .build();

        Result result = replan(from(departed).now(Tiny.at("07:12")));

        assertThat(result.plan().tours())
                .singleElement()
                .extracting(Tour::stops)
                .isEqualTo(List.of(FarmStop.of("o1", Tiny.at("07:10")), FarmStop.of("o2", Tiny.at(lastStop))));
        assertThat(result.changes())
                .first()
                .extracting(Change::order, Change::kind)
                .containsExactly("gone", Change.Kind.CANCELLED);
        assertThat(result.warnings()).singleElement().asString().contains("gone", "Tell the driver");
        assertThatThrownBy(() -> replan(from(departed).now(Tiny.at("07:21")))).hasMessageContaining("began to load");
    }

    @Test
    void aDepartedTourThatLosesItsOnlyStopBecomesAnEmptyRun() {
        problem.orders(List.of(Tiny.order("o2", "f2", "cow", 1)));

        Result result = replan(from(first, second).now(Tiny.at("07:05")));

        assertThat(result.plan().tours()).hasSize(2).endsWith(second);
        assertThat(result.plan().tours().get(0).isEmptyRun()).isTrue();
        assertThat(result.plan().tours().get(0).depart()).isEqualTo(first.depart());
    }

    @Property(tries = 150, seed = "1")
    void whateverTheProblemToursThatMustStayDoAndAValidPlanStaysValid(@ForAll long seed, @ForAll Algorithm algorithm) {
        Problem random = RandomProblems.of(seed);
        Result before = SOLVER.solve(random, Stop.afterIterations(100));
        Random draws = new Random(seed);
        boolean sound = before.violations().stream()
                .allMatch(violation ->
                        violation.rule() == Rule.O1 || violation.rule().id().startsWith("S"));
        List<Tour> tours = before.plan().tours().stream()
                .map(tour ->
                        tour.toBuilder().pinned(sound && draws.nextInt(4) == 0).build())
                .toList();
        LocalDateTime now = Tiny.at("00:00").plusHours(draws.nextInt(60));
        Replanning from = Replanning.builder(
                        before.plan().toBuilder().tours(tours).build())
                .now(now)
                .changeCost(draws.nextInt(20))
                .build();

        Result after = TabuSearchSolver.builder()
                .algorithm(algorithm)
                .threads(1)
                .build()
                .replan(random, from, Stop.afterIterations(100));

        assertThat(after.plan().tours().stream()
                        .filter(tour -> stays(tour, now))
                        .map(ReplanningTest::fixedPart))
                .containsExactlyInAnyOrderElementsOf(tours.stream()
                        .filter(tour -> stays(tour, now))
                        .map(ReplanningTest::fixedPart)
                        .toList());
        assertThat(after.verdict()).isEqualTo(PlanChecker.check(random, after.plan()));
        assertThat(after.valid() || !before.valid()).isTrue();
    }

    private static boolean stays(Tour tour, LocalDateTime now) {
        return tour.pinned() || tour.unloadStart().isBefore(now);
    }

    /** A pinned tour sets out from where its vehicle is, and may leave the abattoir later. */
    private static Tour fixedPart(Tour tour) {
        return tour.toBuilder()
                .depart(tour.washStart())
                .waypoints(List.of())
                .ready(Optional.empty())
                .build();
    }

    private Result replan(Replanning.Builder from) {
        Result result = SOLVER.replan(problem.build(), from.build(), SHORT);
        assertThat(result.violations()).isEmpty();
        return result;
    }

    private static Replanning.Builder from(Tour... tours) {
        return Replanning.builder(Plan.builder().tours(List.of(tours)).build());
    }

    static Tour tour(String vehicle, String order, String depart) {
        LocalDateTime start = Tiny.at(depart);
        return Tour.builder(vehicle, Tiny.MONDAY, "works")
                .depart(start)
                .addStop(FarmStop.of(order, start.plusMinutes(10)))
                .unloadStart(start.plusMinutes(20))
                .washStart(start.plusMinutes(20))
                .addPen(Pen.of(1, List.of(PennedLot.of(order, Lot.of("cow", 1)))))
                .build();
    }

    @Test
    void aReserveIsKeptThoughTheEarlierPlanHadNone() {
        Problem.Builder problem =
                Tiny.problem().addOrder(Order.of("a", "f1", "cow", 4)).addOrder(Order.of("b", "f2", "cow", 4));
        Replanning from = Replanning.builder(Tiny.solve(problem).plan()).build();
        List<Tour> tours = TabuSearchSolver.builder()
                .threads(1)
                .reserve(Duration.ofHours(1))
                .build()
                .replan(problem.build(), from, Stop.afterIterations(100))
                .plan()
                .tours();
        assertThat(Duration.between(tours.get(0).washStart(), tours.get(1).depart()))
                .isGreaterThanOrEqualTo(Duration.ofHours(1));
    }
}
