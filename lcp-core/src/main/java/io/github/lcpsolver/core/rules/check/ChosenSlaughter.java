package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The head counts that a plan chooses: rule S4, and the slaughter plan that results. */
public final class ChosenSlaughter {
    /** The problem's abattoirs, with the chosen counts as their planned ones. */
    public final List<Abattoir> abattoirs;
    /** The chosen counts that differ from the planned ones. */
    public final List<SlaughterChange> changes = new ArrayList<>();

    /** By the key of its period: each choice that is yet to be applied, by type. */
    private final Map<PeriodKey, Map<String, SlaughterChoice>> open = new LinkedHashMap<>();

    private final ViolationRecorder violations;

    private record PeriodKey(String abattoir, LocalDate date, LocalTime ends) {}

    public ChosenSlaughter(Problem problem, List<SlaughterChoice> choices) {
        this(problem, choices, new ViolationRecorder(List.of()));
    }

    ChosenSlaughter(Problem problem, List<SlaughterChoice> choices, ViolationRecorder violations) {
        this.violations = violations;
        for (SlaughterChoice choice : choices) {
            Map<String, SlaughterChoice> byType = open.computeIfAbsent(
                    new PeriodKey(choice.abattoir(), choice.date(), choice.ends()), key -> new TreeMap<>());
            if (byType.putIfAbsent(choice.type(), choice) != null) {
                about(choice).add(Rule.S4, "the count of " + choice.type() + " is chosen twice");
            }
        }
        abattoirs = choices.isEmpty()
                ? problem.abattoirs()
                : problem.abattoirs().stream().map(this::apply).toList();
        open.values()
                .forEach(byType -> byType.values()
                        .forEach(choice -> about(choice).add(Rule.S4, "the problem has no such slaughter period")));
    }

    /** Returns Σ |chosen − planned count|. */
    long changedHeads() {
        return changes.stream()
                .mapToLong(change -> Math.abs((long) change.after() - change.before()))
                .sum();
    }

    private Abattoir apply(Abattoir abattoir) {
        List<OpeningDay> days = new ArrayList<>();
        for (OpeningDay day : abattoir.days()) {
            Stream<SlaughterPeriod> periods = day.periods().stream()
                    .map(period -> apply(new PeriodKey(abattoir.id(), day.date(), period.ends()), period));
            days.add(day.toBuilder().periods(periods.toList()).build());
        }
        return abattoir.toBuilder().days(days).build();
    }

    /** A range is widened to hold the chosen count, so that the period is well formed. */
    private SlaughterPeriod apply(PeriodKey key, SlaughterPeriod period) {
        Map<String, Integer> heads = new TreeMap<>(period.slaughter());
        Map<String, HeadRange> ranges = new TreeMap<>(period.ranges());
        for (SlaughterChoice choice : Objects.requireNonNullElse(open.remove(key), Map.<String, SlaughterChoice>of())
                .values()) {
            String type = choice.type();
            int head = choice.head();
            checkRange(choice, period.rangeOf(type));
            if (head != period.planned(type)) {
                LocalDateTime end = EpochSeconds.at(EpochSeconds.of(key.date(), key.ends()));
                changes.add(new SlaughterChange(key.abattoir(), type, end, period.planned(type), head));
                heads.put(type, head);
                ranges.computeIfPresent(
                        type, (unused, old) -> new HeadRange(Math.min(old.min(), head), Math.max(old.max(), head)));
            }
        }
        return SlaughterPeriod.of(period.ends(), heads, ranges);
    }

    private void checkRange(SlaughterChoice choice, HeadRange range) {
        long beyond = Math.max((long) range.min() - choice.head(), (long) choice.head() - range.max());
        String allowed = range.min() == range.max()
                ? "the period has no range about its " + range.min()
                : "the range is " + range.min() + " to " + range.max();
        about(choice)
                .forLimit("range." + choice.type())
                .addIfPositive(
                        Rule.S4,
                        beyond,
                        Unit.HEADS,
                        () -> "the chosen count of " + choice.type() + " is " + choice.head() + ", but " + allowed);
    }

    private ViolationRecorder about(SlaughterChoice choice) {
        return violations.about(
                choice.abattoir(),
                choice.date(),
                choice.abattoir() + ", " + choice.date() + " " + Units.formatTimeOfDay(choice.ends()));
    }
}
