package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * Until when a lairage is sure to break its limits, whatever is done from the present on. It is short at a moment of
 * today if the line needs more than the <em>most</em> that can have arrived: every order by the vehicle that is
 * quickest, whatever its pens. It is overfull if the <em>least</em> is too much: the animals on board, after all the
 * waiting that they may do. Moments are {@link EpochSeconds}.
 *
 * @param shortUntil breaches of rules S1 and S6 that begin by then are too late to mend
 * @param fullUntil the same for rules S2, S3, S5 and S7
 */
public record StockOutlook(long shortUntil, long fullUntil) {
    /** That of a plan without a present moment. */
    public static final StockOutlook OPEN = new StockOutlook(DueCurve.ALWAYS, DueCurve.ALWAYS);

    /** Takes an abattoir whose past head counts are the true ones. */
    static StockOutlook of(Present present, Abattoir abattoir, String type) {
        long now = present.now;
        LocalDate today = EpochSeconds.at(now).toLocalDate();
        OpeningDay day = ProblemIndex.openingDay(abattoir, today).orElse(null);
        Lairage lairage = abattoir.lairage().get(type);
        if (day == null || lairage == null) {
            return new StockOutlook(now, now);
        }
        FlowLimits limits = FlowLimits.ofRules(present.index.problem().rules(), lairage);
        return new StockOutlook(
                shortUntil(
                        present.earliestDeliveries(abattoir, type),
                        due(abattoir, type, now, HeadRange::min),
                        day,
                        lairage,
                        limits,
                        now),
                fullUntil(
                        present.latestDeliveries(abattoir, type),
                        due(abattoir, type, now, HeadRange::max),
                        day,
                        lairage,
                        limits,
                        now));
    }

    private static DueCurve due(Abattoir abattoir, String type, long now, ToLongFunction<HeadRange> end) {
        LongStream.Builder counts = LongStream.builder();
        for (OpeningDay day : abattoir.days()) {
            for (SlaughterPeriod period : day.periods()) {
                boolean hasEnded = EpochSeconds.of(day.date(), period.ends()) <= now;
                counts.add(hasEnded ? period.planned(type) : end.applyAsLong(period.rangeOf(type)));
            }
            counts.add(0);
        }
        return new DueCurve(abattoir, counts.build().toArray());
    }

    /** A shortage that no later delivery ends is one of orders, and not of time. */
    private static long shortUntil(
            LineDeliveries most, DueCurve due, OpeningDay day, Lairage lairage, FlowLimits limits, long now) {
        long until = now;
        long midnight = EpochSeconds.of(day.date(), LocalTime.MAX);
        long all = lairage.initialStock() + most.headsBy(DueCurve.NEVER);
        for (int period = 0; period < day.periods().size(); period++) {
            long end = EpochSeconds.periodEnd(day, period);
            long next = due.floorAt(EpochSeconds.periodEnd(day, period + 1)) - due.floorAt(end);
            long needed = due.floorAt(end) + Math.min(lairage.safetyStock(), next);
            until = needed > lairage.initialStock() + most.headsBy(end) && needed <= all ? Math.max(until, end) : until;
        }
        long delivered = 0;
        for (int i = 0; i < most.size(); delivered += most.heads(i++)) {
            long deadline = limits.deadline(due, delivered);
            until = most.end(i) > deadline && deadline <= midnight ? Math.max(until, deadline) : until;
        }
        return until;
    }

    private static long fullUntil(
            LineDeliveries least, DueCurve due, OpeningDay day, Lairage lairage, FlowLimits limits, long now) {
        long until = now;
        for (int period = 0; period <= day.periods().size(); period++) {
            long end = EpochSeconds.periodEnd(day, period);
            long stock = lairage.initialStock() + least.headsBy(end) - due.floorAt(end);
            long room = lairage.capacity().orElse(Integer.MAX_VALUE);
            if (period == day.periods().size()) {
                long tomorrow = due.floorAt(end + Units.DAY_SECONDS) - due.floorAt(end);
                room = Math.min(room, due.stepAt(end) == due.stepAt(DueCurve.NEVER) ? lairage.finalStock() : tomorrow);
            }
            until = stock > room ? Math.max(until, end) : until;
        }
        for (int i = 0; i < least.size(); i++) {
            until = least.headsBy(least.end(i)) > limits.maxAfter(due, least.end(i))
                    ? Math.max(until, least.end(i))
                    : until;
        }
        return until;
    }
}
