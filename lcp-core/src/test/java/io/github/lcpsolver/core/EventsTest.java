package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.plan.Event.Kind;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Window;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What events and changed orders do to a tour under way. */
class EventsTest extends EventsTestBase {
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
}
