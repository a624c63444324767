package io.github.lcpsolver.core.rules.slaughter;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.check.StockRules;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The slaughter of one type at one abattoir as a row of <em>steps</em>: the periods of each day, and then its evening.
 * Arrays are by step.
 */
public final class SlaughterLine {
    static final long UNBOUNDED = 1L << 50;

    public final int steps;
    public final long[] planned;
    /** The range of each count. An evening has none. */
    public final long[] min;

    public final long[] max;

    final boolean[] isEvening;
    /** Whether the next step begins when this one ends. */
    final boolean[] hasSuccessor;

    final long initialStock;
    final long safetyStock;
    final long capacity;
    long finalStock;

    /** The number of steps that have ended. Nothing can mend what they violate. */
    int pastSteps;

    public final Lairage lairage;
    private final Abattoir abattoir;
    private final String type;
    /** By step, in {@link EpochSeconds}. */
    private final long[] ends;

    public SlaughterLine(Abattoir abattoir, String type) {
        this.abattoir = abattoir;
        this.type = type;
        lairage = requireNonNull(abattoir.lairage().get(type));
        initialStock = lairage.initialStock();
        safetyStock = lairage.safetyStock();
        capacity = lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : UNBOUNDED;
        finalStock = lairage.finalStock();
        planned = byStep(period -> period.planned(type));
        min = byStep(period -> period.rangeOf(type).min());
        max = byStep(period -> period.rangeOf(type).max());
        steps = planned.length;
        ends = abattoir.days().stream()
                .flatMapToLong(day -> IntStream.rangeClosed(0, day.periods().size())
                        .mapToLong(period -> EpochSeconds.periodEnd(day, period)))
                .toArray();
        isEvening = new boolean[steps];
        hasSuccessor = new boolean[steps];
        Arrays.fill(hasSuccessor, true);
        List<OpeningDay> days = abattoir.days();
        for (int day = 0, evening = -1; day < days.size(); day++) {
            evening += days.get(day).periods().size() + 1;
            isEvening[evening] = true;
            hasSuccessor[evening] = day + 1 < days.size()
                    && days.get(day + 1).date().equals(days.get(day).date().plusDays(1));
        }
    }

    /** Returns what the line should have drawn over time, under some counts. */
    public DueCurve due(long[] counts) {
        return new DueCurve(abattoir, counts);
    }

    /** Returns whether some count may be chosen. */
    public boolean isFlexible() {
        return !Arrays.equals(min, max);
    }

    /** Returns the most heads that may be in stock at the end of a step, by rule S2 and before a closed day by S3. */
    long maxStock(int step) {
        return hasSuccessor[step] ? capacity : Math.min(capacity, step + 1 == steps ? finalStock : 0);
    }

    /** Returns the heads that rule S1 demands in stock at the end of a step, under the given counts. */
    long minStock(int step, long[] counts) {
        return hasSuccessor[step] ? Math.min(safetyStock, counts[step + 1]) : 0;
    }

    /** Fixes the counts of the periods that have ended at those of the earlier plan, as far as their ranges allow. */
    public SlaughterLine fixPast(Optional<Replanning> replanning) {
        pastSteps = stepsUntil(replanning.flatMap(Replanning::now));
        List<SlaughterChoice> earlier =
                replanning.map(from -> from.earlier().slaughter()).orElse(List.of());
        forEachPeriod((step, day, period) -> {
            if (step < pastSteps) {
                earlier.stream()
                        .filter(choice -> choice.equals(choice(day, period, choice.head())))
                        .forEach(choice -> planned[step] = Math.max(min[step], Math.min(max[step], choice.head())));
                min[step] = planned[step];
                max[step] = planned[step];
            }
        });
        return this;
    }

    /** Counts the steps whose breaches are too late to mend among the past ones. */
    public void excuse(StockOutlook outlook) {
        long until = Math.max(outlook.shortUntil(), outlook.fullUntil());
        pastSteps = Math.max(
                pastSteps, (int) Arrays.stream(ends).filter(end -> end <= until).count());
    }

    /** Allows a shortage or a surplus of the whole horizon at its end. */
    public void relax(long shortage, long surplus) {
        finalStock += surplus;
        long left = shortage;
        for (int step = steps - 1; step >= 0; step--) {
            long cut = Math.min(left, min[step]);
            min[step] -= cut;
            left -= cut;
        }
    }

    /** Lets every period have any count. */
    SlaughterLine withoutRanges() {
        Arrays.fill(min, 0);
        Arrays.setAll(max, step -> isEvening[step] ? 0 : Limits.HEADS);
        return this;
    }

    /** Returns the number of steps that end by a moment. */
    int stepsUntil(Optional<LocalDateTime> moment) {
        long present = moment.map(EpochSeconds::of).orElse(Long.MIN_VALUE);
        return (int) Arrays.stream(ends).filter(end -> end <= present).count();
    }

    /** Returns the step in which an unloading of some day is received. */
    public int stepOf(long midnight, long end) {
        int step = 0;
        while (ends[step] <= midnight || (ends[step] < end && !isEvening[step])) {
            step++;
        }
        return step;
    }

    public long endOf(int step) {
        return ends[step];
    }

    /** Returns the heads that the abattoir's tours have delivered by the end of each step. */
    long[] received(List<ResolvedTour> tours) {
        long[] heads = abattoir.days().stream()
                .flatMapToLong(day -> Arrays.stream(StockRules.received(type, day, tours)))
                .toArray();
        for (int step = 1; step < steps; step++) {
            heads[step] += heads[step - 1];
        }
        return heads;
    }

    /** Returns the counts that differ from those which the problem plans. */
    List<SlaughterChoice> choices(long[] counts) {
        List<SlaughterChoice> choices = new ArrayList<>();
        forEachPeriod((step, day, period) -> {
            if (counts[step] != period.planned(type)) {
                choices.add(choice(day, period, (int) counts[step]));
            }
        });
        return choices;
    }

    private SlaughterChoice choice(OpeningDay day, SlaughterPeriod period, int head) {
        return SlaughterChoice.of(abattoir.id(), day.date(), period.ends(), type, head);
    }

    private interface PeriodAction {
        void accept(int step, OpeningDay day, SlaughterPeriod period);
    }

    private void forEachPeriod(PeriodAction action) {
        int step = 0;
        for (OpeningDay day : abattoir.days()) {
            for (SlaughterPeriod period : day.periods()) {
                action.accept(step++, day, period);
            }
            step++;
        }
    }

    private long[] byStep(ToLongFunction<SlaughterPeriod> heads) {
        return abattoir.days().stream()
                .flatMapToLong(day -> LongStream.concat(day.periods().stream().mapToLong(heads), LongStream.of(0)))
                .toArray();
    }
}
