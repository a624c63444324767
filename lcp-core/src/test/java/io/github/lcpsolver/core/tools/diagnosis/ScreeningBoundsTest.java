package io.github.lcpsolver.core.tools.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.WorkingHours;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.planted.PlantedProblem;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the screening proves of drivers' breaks and of the fleet's size, at the limit and one past it. */
class ScreeningBoundsTest {
    /**
     * The drives take 100 minutes out, 130 back and 70 home, with a break of 10 after each 60. So two breaks are on
     * board, three before the arrival, and four in all. The day starts at 05:00.
     */
    @ParameterizedTest
    @CsvSource({
        "maxRideMinutes, 150",
        "maxWaitMinutes, 20",
        "maxDrivingMinutes, 300",
        "maxDutyMinutes, 340",
        "lastArrival, 560",
        "hours.to, 640"
    })
    void theFewestBreaksCountTowardsEachLimit(String field, int minutes) {
        Tour tour = Tour.builder("v1", Tiny.MONDAY, "works")
                .depart(Tiny.at("05:00"))
                .addStop(FarmStop.of("o1", Tiny.at("06:50")))
                .unloadStart(Tiny.at("09:20"))
                .washStart(Tiny.at("09:20"))
                .build();
        Problem tight = longLegs(field, minutes);
        assertThat(PlanChecker.check(tight, Plan.builder().addTour(tour).build())
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.L1);
        assertThat(proven(tight)).isEmpty();

        List<Remedy> remedies = proven(longLegs(field, minutes - 1));

        assertThat(remedies.get(0).changes()).singleElement().satisfies(change -> {
            assertThat(change.field()).isEqualTo(field);
            assertThat(change.needed())
                    .isIn(
                            new FieldValue.Span(Duration.ofMinutes(minutes)),
                            new FieldValue.TimeOfDay(LocalTime.MIDNIGHT.plusMinutes(minutes)));
        });
    }

    private static Problem longLegs(String field, int minutes) {
        Function<String, Duration> limit = name -> Duration.ofMinutes(name.equals(field) ? minutes : 1_200);
        Vehicle lorry = Tiny.vehicle("v1")
                .home(Place.of("f3"))
                .returnsHome(true)
                .driver(Driver.builder()
                        .maxDrive(Duration.ofMinutes(60))
                        .minBreak(Duration.ofMinutes(10))
                        .build())
                .maxDriving(limit.apply("maxDrivingMinutes"))
                .maxDuty(limit.apply("maxDutyMinutes"))
                .hours(List.of(WorkingHours.of(
                        Tiny.MONDAY, LocalTime.MIDNIGHT, LocalTime.MIDNIGHT.plus(limit.apply("hours.to")))))
                .build();
        OpeningDay day =
                OpeningDay.of(Tiny.MONDAY, LocalTime.of(6, 0), LocalTime.MIDNIGHT.plus(limit.apply("lastArrival")));
        return Tiny.problem()
                .travel(Tiny.roads(new int[][] {{0, -1, -1, 70}, {130, 0, -1, -1}, {-1, -1, 0, -1}, {-1, 100, -1, 0}}))
                .maxRide(limit.apply("maxRideMinutes"))
                .maxWait(limit.apply("maxWaitMinutes"))
                .vehicles(List.of(lorry))
                .abattoirs(List.of(Tiny.abattoir().days(List.of(day)).build()))
                .addOrder(Tiny.order("o1", "f1", "cow", 1))
                .build();
    }

    /** The lorry has one tour, with two decks of 6 m² for pigs and lambs, and one for cows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pig  | 24 | 1 | need 13 m² of floor, but all tours of the fleet have 12 m²
            pig  | 1  | 1 | need at least 3 pens, but all tours of the fleet have 2
            cow  | 2  | 2 | need 9 m² of floor, but all tours of the fleet have 6 m²
            """)
    void aFleetWithoutTheFloorOrThePensIsProvenTooSmall(String category, int first, int others, String words) {
        Problem problem = oneTour(category, first, others).build();

        Result result = Tiny.solve(problem.toBuilder());

        Remedy remedy = result.remedies().get(0);
        assertThat(remedy.proven()).isTrue();
        assertThat(remedy.message()).contains(words).endsWith("change maxTours of vehicle v1 from 1 to 2.");
        assertThat(result.remedies()).hasSize(1);
        assertThat(result.plan().unassigned())
                .isNotEmpty()
                .noneMatch(entry -> entry.message().contains("longer"));
        FieldChange change = remedy.changes().get(0);
        assertThat(Tiny.solve(ChangedProblem.of(problem, change, change.needed()).toBuilder())
                        .valid())
                .isTrue();
    }

    @Test
    void herdsThatMayMixAndOptionalOrdersProveNothing() {
        assertThat(proven(oneTour("lamb", 38, 1).build())).isEmpty();
        assertThat(proven(oneTour("lamb", 38, 1)
                        .addOrder(Tiny.order("o4", "f1", "lamb", 9).toBuilder()
                                .skipCost(1)
                                .build())
                        .build()))
                .isEmpty();
    }

    @Test
    void noFleetThatHasAValidPlanIsCalledTooSmall() {
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> PlantedProblem.of(seed, 5 + seed % 20).problem())
                        .flatMap(problem -> FleetBalance.shortage(Instance.of(problem, SolveOptions.DEFAULT)).stream()))
                .isEmpty();
    }

    private static Problem.Builder oneTour(String category, int first, int others) {
        return Tiny.problem()
                .vehicles(List.of(Tiny.vehicle("v1").maxTours(1).build()))
                .addOrder(Tiny.order("o1", "f1", category, first))
                .addOrder(Tiny.order("o2", "f2", category, others))
                .addOrder(Tiny.order("o3", "f3", category, others));
    }

    private static List<Remedy> proven(Problem problem) {
        return PlanChecker.remedies(PlanChecker.review(problem, Plan.builder().build())).stream()
                .filter(Remedy::proven)
                .toList();
    }
}
