package io.github.lcpsolver.core.rules.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/**
 * One slaughter line as its events leave it. Each event says how many heads the line has drawn when it goes on. The
 * periods until then lose the heads that it is behind, the later ones keep theirs, and the line catches up in
 * <em>overtime</em> after the day's last period, at its mean rate. What would pass 24:00 goes to the overtime of its
 * next day, or stays in stock. A line that is ahead ends its day earlier.
 */
final class ReportedLine {
    long initialStock;
    long finalStock;

    /** The index of the last day that an event has changed. */
    int lastDay = -1;

    /** By day: the heads of each period, and then those of the overtime. */
    final long[][] heads;

    /** By day: the same for their ends, in {@link EpochSeconds}. */
    final long[][] ends;

    private final List<OpeningDay> days;
    private final DueCurve planned;
    private final double secondsPerHead;

    /**
     * @param chosen the abattoir with the plan's head counts
     * @param stated the same with the problem's
     */
    ReportedLine(Abattoir chosen, Abattoir stated, String type) {
        days = chosen.days();
        Lairage lairage = requireNonNull(chosen.lairage().get(type));
        initialStock = lairage.initialStock();
        finalStock = lairage.finalStock();
        planned = DueCurve.of(chosen, type);
        heads = days.stream().map(day -> StockRules.slaughter(type, day)).toArray(long[][]::new);
        ends = new long[days.size()][];
        DueCurve due = DueCurve.of(stated, type);
        long seconds = 0;
        for (int day = 0; day < ends.length; day++) {
            ends[day] = new long[heads[day].length];
            for (int period = 0; period < ends[day].length; period++) {
                long begins = begins(day, period);
                ends[day][period] =
                        period + 1 < ends[day].length ? EpochSeconds.periodEnd(days.get(day), period) : begins;
                seconds += due.floorAt(ends[day][period]) > due.floorAt(begins) ? ends[day][period] - begins : 0;
            }
        }
        secondsPerHead = (double) seconds / (double) Math.max(1, due.total());
    }

    private long begins(int day, int period) {
        return period == 0 ? EpochSeconds.of(days.get(day).date(), days.get(day).opens()) : ends[day][period - 1];
    }

    /** Applies an event, given the heads that have been delivered by then. Events come in order. */
    void apply(Event event, long delivered) {
        long moment = EpochSeconds.of(event.moment());
        LocalDate date = event.moment().toLocalDate();
        long midnight = EpochSeconds.of(date, LocalTime.MAX);
        long seconds = event.duration().map(Duration::toSeconds).orElse((long) Units.DAY_SECONDS);
        switch (event.kind()) {
            case COUNTED ->
                goOn(date, moment, initialStock + delivered - event.heads().orElseThrow());
            case DELAYED -> goOn(date, moment, Math.min(drawnBy(moment), planned.floorAt(moment - seconds)));
            default -> goOn(date, Math.min(midnight, moment + seconds), drawnBy(moment));
        }
    }

    private long drawnBy(long moment) {
        long drawn = 0;
        for (int day = 0; day < heads.length; day++) {
            for (int period = 0; period < heads[day].length; period++) {
                drawn += drawnIn(day, period, moment);
            }
        }
        return drawn;
    }

    long drawnIn(int day, int period, long moment) {
        long begins = begins(day, period);
        long end = ends[day][period];
        return moment >= end
                ? heads[day][period]
                : heads[day][period] * Math.max(0, moment - begins) / Math.max(1, end - begins);
    }

    private void goOn(LocalDate date, long moment, long drawn) {
        long behind = drawnBy(moment) - drawn;
        int today = (int) days.stream().filter(day -> day.date().isBefore(date)).count();
        lastDay = Math.max(lastDay, Math.min(today, heads.length - 1));
        long left = behind;
        for (int day = lastDay; day >= 0; day--) {
            for (int period = heads[day].length - 1; period >= 0; period--) {
                if (begins(day, period) < Math.min(moment, ends[day][period])) {
                    long taken = Math.min(left, drawnIn(day, period, moment));
                    heads[day][period] -= taken;
                    left -= taken;
                }
            }
        }
        initialStock = Math.max(0, initialStock + left);
        if (behind >= 0) {
            catchUp(today, moment, behind);
        } else {
            endEarlier(today, moment, -behind);
        }
    }

    private void catchUp(int today, long moment, long behind) {
        long left = behind;
        for (int day = today; day < heads.length && left > 0 && secondsPerHead > 0; day++) {
            int overtime = heads[day].length - 1;
            long from = Math.max(moment, ends[day][overtime]);
            long room =
                    (long) ((double) (EpochSeconds.of(days.get(day).date(), LocalTime.MAX) - from) / secondsPerHead);
            long added = overtime == 0 ? 0 : Math.min(left, room);
            if (added > 0) {
                heads[day][overtime] += added;
                // Whole minutes, so that the period can be read.
                ends[day][overtime] = (from + Math.max(1, (long) ((double) added * secondsPerHead)) + 59) / 60 * 60;
                left -= added;
                lastDay = Math.max(lastDay, day);
            }
        }
        finalStock += left;
    }

    private void endEarlier(int today, long moment, long ahead) {
        long left = ahead;
        for (int day = today; day < heads.length && left > 0; day++) {
            lastDay = Math.max(lastDay, day);
            for (int period = heads[day].length - 1; period >= 0; period--) {
                long taken = Math.min(left, heads[day][period] - drawnIn(day, period, moment));
                heads[day][period] -= taken;
                left -= taken;
            }
        }
    }
}
