package io.github.lcpsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.RuleSet;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanJsonTest {
    @Test
    void everyFieldIsRead() throws IOException {
        PlanFile file = read(SampleFiles.PLAN);
        LocalDate monday = LocalDate.of(2027, 5, 10);
        assertThat(file.plan().tours())
                .containsExactly(Tour.builder("v1", monday, "works")
                        .pinned(true)
                        .depart(monday.atTime(5, 40))
                        .addStop(FarmStop.of("o1", monday.atTime(5, 48, 10)))
                        .unloadStart(monday.atTime(6, 31))
                        .washStart(monday.plusDays(1).atStartOfDay())
                        .addPen(Pen.of(1, List.of(PennedLot.of("o1", Lot.of("bull", 2, Horns.UNKNOWN)))))
                        .addPen(Pen.of(2, List.of(PennedLot.of("o1", Lot.of("bull", 1, Horns.HORNED)))))
                        .build());
        assertThat(file.plan().unassigned())
                .containsExactly(Unassigned.of("o9", Reason.TOO_FAR, "Order o9 is too far away."));
        assertThat(file.claims())
                .isEqualTo(Claims.builder()
                        .rules(RuleSet.PUBLISHED)
                        .feasible(false)
                        .cost(43.75)
                        .metres(17_500)
                        .unassigned(List.of("o9"))
                        .violationCount(1)
                        .build());
        assertThat(file.problemName()).contains("Every field");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aWrittenPlanReadsBackEqualAndStatesItsVerdict() throws IOException {
        PlanFile file = read(SampleFiles.PLAN);
        Violation violation = Violation.builder(Rule.L3, "v1", 0.5, Unit.SQUARE_METRES, "Too tight.")
                .build();
        StringWriter text = new StringWriter();
        PlanJson.write(
                ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM)),
                file.plan(),
                Verdict.builder(43.75, 17_500)
                        .rules(RuleSet.PUBLISHED)
                        .addViolation(violation)
                        .build(),
                text);
        assertThat(text.toString()).contains("\"amount\": 0.5, \"unit\": \"square-metres\"");
        assertThat(read(text.toString()))
                .usingRecursiveComparison()
                .ignoringFields("plan.farms")
                .isEqualTo(file);
        assertThat(read(text.toString()).plan().farms()).isEqualTo(Map.of("o1", Place.of("f1")));
    }

    @Test
    void thePastOfAPlanReadsBackEqual() throws IOException {
        Plan plan = read(SampleFiles.PLAN_WITH_PAST).plan();
        StringWriter text = new StringWriter();
        PlanJson.write(
                ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM)),
                plan,
                Verdict.builder(1, 1).build(),
                text);

        assertThat(read(text.toString()).plan()).isEqualTo(plan);
        assertThat(read(SampleFiles.PLAN_WITH_PAST).warnings()).isEmpty();
        assertThat(plan.events()).hasSize(4);
        assertThat(plan.tours().get(0).waypoints())
                .singleElement()
                .extracting(Waypoint::delay)
                .isEqualTo(Duration.ofMinutes(2));
        assertThat(plan.tours().get(1).stops().get(0).transfer().orElseThrow().infected())
                .isTrue();
    }

    @Test
    void claimsAreUnderTheRulesThatThePlanNames() throws IOException {
        assertThat(read(SampleFiles.PLAN_WITH_RULES).claims().rules()).contains(RuleSet.EU);
    }

    @Test
    void onlyToursAreNeeded() throws IOException {
        assertThat(read("{\"tours\": []}").claims())
                .isEqualTo(Claims.builder().rules(RuleSet.PUBLISHED).build());
    }

    @Test
    void fieldsOfOtherProgramsAreNamedOnce() throws IOException {
        String text = SampleFiles.replacePairs(
                SampleFiles.PLAN, "`section`: 1", "`section`: 1, `deck`: 1", "`section`: 2", "`section`: 2, `deck`: 1");
        assertThat(read(text).warnings()).containsExactly("The field \"deck\" of a pen is not read.");
    }

    @Test
    void aZoneAndAMissingFieldAreBothRefused() {
        String text = SampleFiles.replacePairs(SampleFiles.PLAN, "T05:40", "T05:40Z", "`abattoir`: `works`,", "");
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read(text))
                        .errors())
                .extracting(InputError::path)
                .containsExactly("tours[0].abattoir", "tours[0].depart");
    }

    private static PlanFile read(String text) throws IOException {
        return PlanJson.read(SampleFiles.asStream(text));
    }
}
