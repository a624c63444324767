package io.github.lcpsolver.core.tools.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.FieldChange.FieldValue.Count;
import io.github.lcpsolver.api.FieldChange.FieldValue.Moment;
import io.github.lcpsolver.api.FieldChange.FieldValue.Span;
import io.github.lcpsolver.api.FieldChange.FieldValue.TimeOfDay;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Follows every remedy for random plans that break many rules. */
class RemediesMendTest {
    private static final List<Advice> ADVICE = LongStream.range(0, 120)
            .boxed()
            .flatMap(seed -> {
                CarelessPlan given = new CarelessPlan(seed);
                return remedies(given.problem, given.plan).stream()
                        .map(remedy -> new Advice(seed, given.problem, given.plan, remedy));
            })
            .filter(advice -> !advice.remedy.changes().isEmpty())
            .toList();

    private record Advice(long seed, Problem problem, Plan plan, Remedy remedy) {
        /** Advice on a plan's stock starts from the counts that the plan chooses. */
        Problem followed(Function<FieldChange, FieldValue> value) {
            Problem changed = remedy.proven()
                    ? problem
                    : problem.toBuilder()
                            .abattoirs(new ChosenSlaughter(problem, plan.slaughter()).abattoirs)
                            .build();
            for (FieldChange change : remedy.changes()) {
                changed = ChangedProblem.of(changed, change, value.apply(change));
            }
            return changed;
        }

        boolean isMendedBy(Function<FieldChange, FieldValue> value) {
            Problem changed = followed(value);
            Plan tours = plan.toBuilder().slaughter(List.of()).build();
            if (remedy.proven() || remedy.rule() == Rule.O1) {
                return remedies(changed, tours).stream()
                        .filter(other -> other.proven() == remedy.proven() && other.rule() == remedy.rule())
                        .filter(other -> other.subject().equals(remedy.subject()))
                        .flatMap(other -> other.changes().stream())
                        .noneMatch(change -> change.field().equals(field()));
            }
            return PlanChecker.check(changed, tours).violations().stream().noneMatch(this::names);
        }

        private boolean names(Violation violation) {
            return violation.limit().equals(remedy.limit())
                    && violation.subject().equals(remedy.subject())
                    && (violation.rule() == remedy.rule() || field().endsWith("capacity"))
                    && (remedy.date().isEmpty() || remedy.date().equals(violation.date()));
        }

        String field() {
            return remedy.changes().get(0).field();
        }

        @Override
        public String toString() {
            return "seed " + seed + ": " + remedy.message();
        }
    }

    private static List<Remedy> remedies(Problem problem, Plan plan) {
        return RemedyAdvisor.remedies(problem, plan, PlanChecker.check(problem, plan));
    }

    @Test
    void aRemedyThatIsFollowedMendsWhatItNames() {
        assertThat(ADVICE)
                .filteredOn(advice -> !advice.isMendedBy(FieldChange::needed))
                .isEmpty();
    }

    /** A longer drive between breaks also makes each roadside break count for more, so a little less may do there. */
    @Test
    void aMinuteOrAHeadLessOfAnyLimitWouldNotDo() {
        assertThat(ADVICE)
                .filteredOn(advice -> !advice.remedy.proven() && advice.remedy.rule() != Rule.O1)
                .filteredOn(advice -> !advice.field().matches("slaughter.*|driver.driveMinutes"))
                .filteredOn(advice -> advice.remedy.changes().stream()
                        .anyMatch(one -> advice.isMendedBy(
                                change -> change.equals(one) ? oneStepLess(change) : change.needed())))
                .isEmpty();
    }

    @Test
    void totalsThatAddUpStillDoAfterAnyAdviceOnTheSlaughter() {
        assertThat(ADVICE)
                .filteredOn(advice -> advice.field().startsWith("slaughter")
                        && HeadBalance.mismatches(advice.problem).isEmpty())
                .hasSizeGreaterThan(50)
                .allSatisfy(advice -> {
                    assertThat(HeadBalance.mismatches(advice.followed(FieldChange::needed)))
                            .isEmpty();
                    long added = advice.remedy.changes().stream()
                            .mapToLong(change -> ((Count) change.needed()).value() - ((Count) change.present()).value())
                            .sum();
                    boolean surplus = advice.remedy.limit().orElseThrow().endsWith("finalStock");
                    assertThat(added).isEqualTo(surplus ? (long) advice.remedy.amount() : 0);
                });
    }

    @Test
    void theAdviceCoversEveryLimitUnderBothRules() {
        for (RuleSet rules : RuleSet.values()) {
            assertThat(ADVICE.stream()
                            .filter(advice -> advice.problem.rules() == rules)
                            .flatMap(advice -> advice.remedy.changes().stream())
                            .map(change -> change.owner() + " " + change.field().replaceAll("bovine|ovine|pig", "*"))
                            .distinct())
                    .contains(
                            "PROBLEM maxRideMinutes",
                            "PROBLEM maxWaitMinutes",
                            "CATEGORY maxRideMinutes",
                            "ORDER windows.from",
                            "ORDER windows.to",
                            "VEHICLE maxTours",
                            "VEHICLE payload",
                            "VEHICLE maxDutyMinutes",
                            "VEHICLE maxDrivingMinutes",
                            "VEHICLE maxWeekDrivingMinutes",
                            "VEHICLE driver.driveMinutes",
                            "VEHICLE driver.restMinutes",
                            "VEHICLE hours.from",
                            "VEHICLE hours.to",
                            "ABATTOIR ramps",
                            "ABATTOIR washBays",
                            "ABATTOIR lastArrival",
                            "ABATTOIR slaughter.*",
                            "ABATTOIR lairage.*.capacity",
                            "ABATTOIR lairage.*.safetyStock",
                            "ABATTOIR lairage.*.maxLineWaitMinutes",
                            "ABATTOIR lairage.*.maxStayMinutes");
        }
        assertThat(ADVICE.stream()
                        .filter(advice -> advice.remedy.proven())
                        .map(advice -> advice.remedy.rule())
                        .distinct())
                .contains(Rule.O1, Rule.T1, Rule.S1, Rule.S3);
    }

    private static FieldValue oneStepLess(FieldChange change) {
        int step = change.field().matches(".*(from|restMinutes|safetyStock)") ? 1 : -1;
        if (change.needed() instanceof Span span) {
            return new Span(span.value().plusMinutes(step));
        }
        if (change.needed() instanceof TimeOfDay time) {
            return new TimeOfDay(LocalTime.ofSecondOfDay(Units.secondOfDay(time.value()) + 60L * step));
        }
        return change.needed() instanceof Moment moment
                ? new Moment(moment.value().plusMinutes(step))
                : new Count(((Count) change.needed()).value() + step);
    }
}
