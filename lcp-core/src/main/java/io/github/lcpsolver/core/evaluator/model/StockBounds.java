package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rules S1 to S3 as bounds on the cumulative heads that an abattoir has received by the end of each period. Where head
 * counts may be chosen, they are either those that hold for any choice, or those of the planned counts. The latter also
 * keep rules S5 to S7 at whatever moment of their periods the tours unload, and so are tighter than those rules.
 */
public final class StockBounds {
    private static final long UNBOUNDED = 1L << 40;

    /** By type, then period. */
    public final long[][] min;

    public final long[][] max;

    /** The slaughter so far less the initial stock, so that stock = received − consumed. */
    public final long[][] consumed;

    /** By type, then abattoir: its line if head counts may be chosen there. */
    public final @Nullable SlaughterLine[][] flexibleLines;

    private final OrderData orders;
    private final List<AbattoirData> abattoirs;
    private final StockPeriod[] periods;

    /** Whether the bounds are those of the planned counts, and not those that hold for any choice. */
    private final boolean ignoresRanges;

    StockBounds(Instance instance, boolean ignoresRanges) {
        this.ignoresRanges = ignoresRanges;
        orders = instance.orders;
        abattoirs = instance.abattoirs;
        periods = instance.periods;
        min = new long[orders.types.size()][periods.length];
        max = new long[orders.types.size()][periods.length];
        consumed = new long[orders.types.size()][periods.length];
        flexibleLines = new SlaughterLine[orders.types.size()][abattoirs.size()];
        Arrays.stream(max).forEach(ofType -> Arrays.fill(ofType, UNBOUNDED));
        for (int type = 0; type < orders.types.size(); type++) {
            for (AbattoirData abattoir : abattoirs) {
                Lairage lairage = abattoir.source.lairage().get(orders.types.get(type));
                if (lairage != null) {
                    SlaughterLine line = new SlaughterLine(abattoir.source, orders.types.get(type));
                    flexibleLines[type][abattoir.number] = line.isFlexible() ? line : null;
                    line.fixPast(instance.options.replanning())
                            .excuse(instance.options.outlook(abattoir, orders.types.get(type)));
                    setBounds(type, abattoir, lairage, line);
                    if (ignoresRanges) {
                        tighten(
                                type,
                                abattoir,
                                FlowLimits.ofRules(instance.problem.rules(), lairage),
                                line.due(line.planned));
                    }
                }
            }
        }
    }

    private void setBounds(int type, AbattoirData abattoir, Lairage lairage, SlaughterLine line) {
        SlaughterDemand demand = new SlaughterDemand(abattoir.source, line.planned);
        SlaughterDemand least = ignoresRanges ? demand : new SlaughterDemand(abattoir.source, line.min);
        SlaughterDemand most = ignoresRanges ? demand : new SlaughterDemand(abattoir.source, line.max);
        for (int p = abattoir.startPeriod; p < abattoir.endPeriod; p++) {
            if (periods[p].endsStep()) {
                consumed[type][p] = demand.headsThrough(periods[p].openingDay(), periods[p].slaughterPeriod())
                        - lairage.initialStock();
                setRuleBounds(type, p, lairage, least, most);
            }
        }
    }

    private void setRuleBounds(int type, int p, Lairage lairage, SlaughterDemand least, SlaughterDemand most) {
        StockPeriod period = periods[p];
        int day = period.openingDay();
        boolean last = period.evening() + 1 == period.abattoir().endPeriod;
        boolean openTomorrow = !last
                && periods[period.evening() + 1].date().equals(period.date().plusDays(1));
        long room = lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : UNBOUNDED;
        long next;
        if (p == period.evening()) {
            next = openTomorrow ? least.headsIn(day + 1, 0) : 0;
            room = Math.min(room, last ? lairage.finalStock() : openTomorrow ? most.headsInDay(day + 1) : 0);
        } else {
            next = least.headsIn(day, period.slaughterPeriod() + 1);
        }
        min[type][p] = least.headsThrough(day, period.slaughterPeriod())
                - lairage.initialStock()
                + Math.min(lairage.safetyStock(), next);
        max[type][p] = most.headsThrough(day, period.slaughterPeriod()) - lairage.initialStock() + room;
    }

    /** What has arrived by the end of a period must do for the whole next one, and must have had room when it began. */
    private void tighten(int type, AbattoirData abattoir, FlowLimits limits, DueCurve due) {
        long needed = 0;
        for (int p = abattoir.startPeriod; p < abattoir.endPeriod && limits.apply(); p++) {
            needed = Math.max(needed, min[type][p]);
            max[type][p] = Math.min(max[type][p], Math.max(needed, limits.maxAfter(due, periods[p].firstMoment())));
            if (p + 1 < abattoir.endPeriod) {
                min[type][p] = Math.max(
                        min[type][p], Math.min(max[type][p], limits.minBefore(due, periods[p + 1].lastMoment())));
            }
        }
    }

    /**
     * Relaxes the bounds that no plan can keep, so that the search does not sacrifice everything else to them. A
     * shortage or a surplus of the whole horizon is allowed at its end, and so is what is too late to mend.
     */
    void relaxUnreachable(SolveOptions options) {
        for (int type = 0; type < min.length; type++) {
            long shortage = 0;
            long surplus = 0;
            for (int order = 0; order < orders.count; order++) {
                shortage -= orders.heads[order][type];
                surplus += orders.optional[order] ? 0 : orders.heads[order][type];
            }
            for (AbattoirData abattoir : abattoirs) {
                if (abattoir.endPeriod > abattoir.startPeriod && abattoir.source.accepts(orders.types.get(type))) {
                    shortage += Math.max(0, min[type][abattoir.endPeriod - 1]);
                    surplus -= Math.max(0, max[type][abattoir.endPeriod - 1]);
                }
            }
            for (SlaughterLine line : flexibleLines[type]) {
                if (line != null) {
                    line.relax(Math.max(0, shortage), Math.max(0, surplus));
                }
            }
            for (int p = 0; p < periods.length; p++) {
                relaxUnreachable(type, p, Math.max(0, shortage), Math.max(0, surplus));
            }
            for (AbattoirData abattoir : abattoirs) {
                relaxTooLate(type, abattoir, options);
            }
        }
    }

    /** Where a breach is sure, the bounds only demand that the tours under way come at once, and that no other does. */
    private void relaxTooLate(int type, AbattoirData abattoir, SolveOptions options) {
        if (options.remainder().isEmpty()) {
            return;
        }
        StockOutlook outlook = options.outlook(abattoir, orders.types.get(type));
        LongUnaryOperator onTheWay = options.remainder().get().stock.onTheWay(abattoir.source, orders.types.get(type));
        for (int p = abattoir.startPeriod; p < abattoir.endPeriod; p++) {
            long end = Seconds.midnight(periods[p].date()) + Math.min(periods[p].ends(), Units.DAY_SECONDS);
            if (end <= outlook.shortUntil()) {
                min[type][p] = Math.min(min[type][p], onTheWay.applyAsLong(end));
            }
            if (end <= outlook.fullUntil()) {
                max[type][p] = Math.max(max[type][p], onTheWay.applyAsLong(DueCurve.NEVER));
            }
        }
    }

    private void relaxUnreachable(int type, int p, long shortage, long surplus) {
        int last = periods[p].abattoir().endPeriod - 1;
        long supply = shortage > 0 ? min[type][last] - shortage : UNBOUNDED;
        max[type][p] = Math.max(0, max[type][p]);
        min[type][p] = Math.min(min[type][p], Math.min(supply, max[type][p]));
        max[type][p] += periods[p].evening() == last ? surplus : 0;
    }

    /** Returns whether some head count may be chosen. */
    public boolean isFlexible() {
        return Arrays.stream(flexibleLines).flatMap(Arrays::stream).anyMatch(Objects::nonNull);
    }
}
