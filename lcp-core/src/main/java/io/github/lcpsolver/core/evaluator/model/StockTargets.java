package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.slaughter.SlaughterLine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The {@link Robustness} as bounds on cumulative heads, by type and then period. For the lower ones, a tour's animals
 * count only from its <em>late period</em>, in which it unloads if it uses up its reserve.
 */
public final class StockTargets {
    /** The upper bounds leave the early reserve of an unloading of this length. */
    private static final int LONG_UNLOADING_SECONDS = 1_800;

    public final long[][] min;
    public final long[][] max;
    /** By type, then abattoir: about how long its line takes for one head, up to the length of a slice. */
    public final double[][] secondsPerHead;

    private final Instance instance;

    StockTargets(Instance instance) {
        this.instance = instance;
        int types = instance.orders.types.size();
        min = new long[types][instance.periods.length];
        max = new long[types][instance.periods.length];
        secondsPerHead = new double[types][instance.abattoirs.size()];
        for (int type = 0; type < types; type++) {
            Arrays.fill(max[type], FlowLimits.NONE);
            for (AbattoirData abattoir : instance.abattoirs) {
                Lairage lairage = abattoir.source.lairage().get(instance.orders.types.get(type));
                if (lairage != null) {
                    set(type, abattoir, lairage);
                }
            }
        }
        relaxUnreachable();
    }

    private void set(int type, AbattoirData abattoir, Lairage lairage) {
        Robustness robustness = instance.options.robustness();
        SlaughterLine line = new SlaughterLine(abattoir.source, instance.orders.types.get(type))
                .fixPast(instance.options.replanning());
        DueCurve due = line.due(line.planned);
        FlowLimits steady = FlowLimits.ofSteadyStock(lairage);
        for (int p = abattoir.startPeriod; p < abattoir.endPeriod; p++) {
            if (!robustness.steady()) {
                min[type][p] = instance.stockBounds.min[type][p];
            } else {
                min[type][p] =
                        p + 1 < abattoir.endPeriod ? steady.minBefore(due, instance.periods[p + 1].lastMoment()) : 0;
                max[type][p] = steady.maxAfter(
                        due, instance.periods[p].firstMoment() - robustness.earlyReserve(LONG_UNLOADING_SECONDS));
            }
        }
        long seconds = IntStream.range(0, line.steps)
                .filter(step -> line.planned[step] > 0)
                .mapToLong(due::seconds)
                .sum();
        secondsPerHead[type][abattoir.number] = Math.min(
                StockPeriodBuilder.sliceSeconds(seconds), (double) seconds / (double) Math.max(1, due.total()));
    }

    /** Drops what the {@link StockBounds} rule out, and what is past. */
    void relaxUnreachable() {
        StockBounds rules = instance.stockBounds;
        for (int type = 0; type < min.length; type++) {
            long needed = 0;
            for (int p = 0; p < instance.periods.length; p++) {
                StockPeriod period = instance.periods[p];
                needed = Math.max(p == period.abattoir().startPeriod ? 0 : needed, rules.min[type][p]);
                boolean isPast = period.lastMoment() < instance.options.now();
                long supply = Math.min(rules.max[type][p], rules.min[type][period.abattoir().endPeriod - 1]);
                min[type][p] = isPast || p == period.abattoir().endPeriod - 1 ? 0 : Math.min(min[type][p], supply);
                max[type][p] = isPast ? FlowLimits.NONE : Math.max(max[type][p], needed);
            }
        }
    }
}
