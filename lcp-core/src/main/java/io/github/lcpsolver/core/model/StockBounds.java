package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Lairage;
import java.util.Arrays;
import java.util.List;

/** Bounds on the heads that an abattoir has received by the end of each period. */
public final class StockBounds {
    private static final long FAR = 1L << 40;

    /** By type, then period. */
    public final long[][] least;

    public final long[][] most;

    /** The heads that must have been received for a stock of none. */
    public final long[][] used;

    private final OrderData orders;
    private final List<AbattoirData> sites;
    private final StockPeriod[] periods;

    private StockBounds(OrderData orders, List<AbattoirData> sites, StockPeriod[] periods) {
        this.orders = orders;
        this.sites = sites;
        this.periods = periods;
        least = new long[orders.types.size()][periods.length];
        most = new long[orders.types.size()][periods.length];
        used = new long[orders.types.size()][periods.length];
        Arrays.stream(most).forEach(ofType -> Arrays.fill(ofType, FAR));
    }

    /** Returns rules S1 to S3, tightened by what the brief asks for. */
    static StockBounds of(OrderData orders, List<AbattoirData> sites, StockPeriod[] periods, SolveOptions brief) {
        StockBounds bounds = new StockBounds(orders, sites, periods);
        for (int type = 0; type < orders.types.size(); type++) {
            for (AbattoirData site : sites) {
                Lairage lairage = site.source.lairage().get(orders.types.get(type));
                if (lairage != null) {
                    bounds.bound(type, site, lairage, brief);
                }
            }
        }
        return bounds;
    }

    private void bound(int type, AbattoirData site, Lairage lairage, SolveOptions brief) {
        SlaughterDemand demand = new SlaughterDemand(site.source, orders.types.get(type));
        for (int p = site.startPeriod; p < site.endPeriod; p++) {
            if (periods[p].ends() == periods[p].due()) {
                followRules(type, p, lairage, demand);
            }
        }
        for (int p = site.startPeriod; p < site.endPeriod && brief.hasStockAims(); p++) {
            StockPeriod period = periods[p];
            for (int later = p;
                    later < period.evening() && periods[later].ends() - brief.reserveSeconds() <= period.ends();
                    later++) {
                least[type][p] = Math.max(
                        least[type][p], periods[later].ends() == periods[later].due() ? least[type][later] : 0);
            }
            if (brief.steady()) {
                holdSteady(type, p, lairage, demand, brief.reserveSeconds());
            }
            least[type][p] = Math.min(least[type][p], most[type][p]);
        }
    }

    private void followRules(int type, int p, Lairage lairage, SlaughterDemand demand) {
        StockPeriod period = periods[p];
        int day = period.opening();
        boolean last = period.evening() + 1 == period.site().endPeriod;
        boolean openTomorrow = !last
                && periods[period.evening() + 1].date().equals(period.date().plusDays(1));
        long room = lairage.capacity().isPresent() ? lairage.capacity().getAsInt() : FAR;
        long next;
        if (p == period.evening()) {
            next = openTomorrow ? demand.in(day + 1, 0) : 0;
            room = Math.min(room, last ? lairage.finalStock() : openTomorrow ? demand.inDay(day + 1) : 0);
        } else {
            next = demand.in(day, period.listed() + 1);
        }
        used[type][p] = demand.through(day, period.listed()) - lairage.initialStock();
        least[type][p] = used[type][p] + Math.min(lairage.safetyStock(), next);
        most[type][p] = used[type][p] + room;
    }

    /**
     * What has come by the end of a slice must feed the line through the next, and must have had room when the slice
     * began. Then the stock holds whenever in their slices the tours unload.
     */
    private void holdSteady(int type, int p, Lairage lairage, SlaughterDemand demand, int reserveSeconds) {
        StockPeriod period = periods[p];
        if (p + 1 < period.site().endPeriod) {
            StockPeriod next = periods[p + 1];
            double needed = demand.by(next.opening(), (long) next.ends() + reserveSeconds);
            least[type][p] = Math.max(least[type][p], (long) Math.ceil(needed) - lairage.initialStock());
        }
        if (lairage.capacity().isPresent()) {
            long gone = (long) demand.by(period.opening(), period.begins());
            most[type][p] = Math.min(
                    most[type][p],
                    gone - lairage.initialStock() + lairage.capacity().getAsInt());
        }
    }

    /**
     * Gives way where no plan can keep the bounds, so that the search does not sacrifice everything else to them. A
     * shortage is left for the end of the horizon, and so is a surplus. What is past cannot be mended. Bounds that can
     * be kept do not change.
     */
    void concede(SolveOptions brief) {
        for (int type = 0; type < least.length; type++) {
            long shortage = 0;
            long surplus = 0;
            for (int order = 0; order < orders.count; order++) {
                shortage -= orders.heads[order][type];
                surplus += orders.optional[order] ? 0 : orders.heads[order][type];
            }
            for (AbattoirData site : sites) {
                if (site.endPeriod > site.startPeriod && site.source.accepts(orders.types.get(type))) {
                    shortage += Math.max(0, least[type][site.endPeriod - 1]);
                    surplus -= Math.max(0, most[type][site.endPeriod - 1]);
                }
            }
            for (int p = 0; p < periods.length; p++) {
                concede(type, p, Math.max(0, shortage), Math.max(0, surplus));
                if (brief.now(periods[p].date()) > Math.min(periods[p].ends(), Units.DAY_SECONDS)) {
                    least[type][p] = 0;
                    most[type][p] = FAR;
                }
            }
        }
    }

    private void concede(int type, int p, long shortage, long surplus) {
        int last = periods[p].site().endPeriod - 1;
        long supply = shortage > 0 ? least[type][last] - shortage : FAR;
        most[type][p] = Math.max(0, most[type][p]);
        least[type][p] = Math.min(least[type][p], Math.min(supply, most[type][p]));
        most[type][p] += periods[p].evening() == last ? surplus : 0;
    }
}
