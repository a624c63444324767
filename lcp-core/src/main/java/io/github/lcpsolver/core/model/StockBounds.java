package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Rules S1 to S3 as bounds on the heads that an abattoir has received by the end of each period. */
public final class StockBounds {
    private static final long FAR = 1L << 40;

    /** By type, then period. */
    public final long[][] least;

    public final long[][] most;

    StockBounds(Orders orders, List<Site> sites, int periods) {
        least = new long[orders.types.size()][periods];
        most = new long[orders.types.size()][periods];
        for (int type = 0; type < least.length; type++) {
            Arrays.fill(most[type], FAR);
            int period = 0;
            for (Site site : sites) {
                Lairage lairage = site.source.lairage().get(orders.types.get(type));
                if (lairage != null) {
                    bound(type, orders.types.get(type), lairage, site.source.days(), period);
                }
                period += site.source.days().stream()
                        .mapToInt(day -> Instance.periodsOf(site.source, day).size() + 1)
                        .sum();
            }
        }
    }

    private void bound(int type, String name, Lairage lairage, List<OpeningDay> days, int firstPeriod) {
        long capacity = lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : FAR;
        long used = -lairage.initialStock();
        int period = firstPeriod;
        for (int d = 0; d < days.size(); d++) {
            boolean last = d + 1 == days.size();
            boolean openTomorrow =
                    !last && days.get(d + 1).date().equals(days.get(d).date().plusDays(1));
            long[] today = slaughter(days.get(d), name);
            long[] tomorrow = openTomorrow ? slaughter(days.get(d + 1), name) : new long[1];
            long overnight =
                    last ? lairage.finalStock() : Arrays.stream(tomorrow).sum();
            for (int p = 0; p < today.length; p++, period++) {
                boolean evening = p + 1 == today.length;
                used += today[p];
                least[type][period] = used + Math.min(lairage.safetyStock(), evening ? tomorrow[0] : today[p + 1]);
                most[type][period] = used + (evening ? Math.min(capacity, overnight) : capacity);
            }
        }
    }

    private static long[] slaughter(OpeningDay day, String type) {
        return LongStream.concat(
                        day.periods().stream()
                                .mapToLong(period -> period.slaughter().getOrDefault(type, 0)),
                        LongStream.of(0))
                .toArray();
    }

    /**
     * Gives way where no plan can keep the bounds, so that the search does not sacrifice everything else to them. A
     * shortage is left for the end of the horizon, and so is a surplus. Bounds that can be kept do not change.
     */
    void concede(Orders orders, Period[] periods) {
        for (int type = 0; type < least.length; type++) {
            long heads = 0;
            for (int[] ofOrder : orders.heads) {
                heads += ofOrder[type];
            }
            long surplus = heads;
            for (int p = 0; p < periods.length; p++) {
                most[type][p] = Math.max(0, most[type][p]);
                least[type][p] = Math.min(least[type][p], Math.min(heads, most[type][p]));
                boolean accepted = periods[p].site().source.accepts(orders.types.get(type));
                surplus -= accepted && isLast(periods, p) ? most[type][p] : 0;
            }
            for (int p = 0; p < periods.length && surplus > 0; p++) {
                most[type][p] += isLast(periods, periods[p].evening()) ? surplus : 0;
            }
        }
    }

    private static boolean isLast(Period[] periods, int period) {
        return period + 1 == periods.length || periods[period + 1].site().number != periods[period].site().number;
    }
}
