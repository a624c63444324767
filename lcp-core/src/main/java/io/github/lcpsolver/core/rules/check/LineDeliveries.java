package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Lairage;
import java.util.Arrays;
import java.util.List;

/**
 * The unloadings that bring one type to one abattoir, sorted by their ends. It can be reused, and then allocates
 * nothing.
 */
public final class LineDeliveries {
    /** As last measured: the seconds for which the line waits and the lairage overflows as planned. */
    long idleSeconds;

    long overfullSeconds;
    /**
     * The seconds that the deliveries lack of their reserves: in all and weighted, at most, and the end of the one that
     * does.
     */
    long lackingSeconds;

    long maxLackingSeconds;
    long maxLackingAt;

    private long[] ends = new long[8];
    private long[] heads = new long[8];
    private long[] reserves = new long[8];
    private long[] earlyReserves = new long[8];
    private int[] byLateEnd = new int[8];
    private int size;

    /** Returns the deliveries of a type by an abattoir's tours, without reserves. */
    public static LineDeliveries of(List<ResolvedTour> tours, String type) {
        LineDeliveries deliveries = new LineDeliveries();
        tours.stream()
                .filter(tour -> tour.headsOf(type) > 0)
                .forEach(tour -> deliveries.add(tour.unloadEnd(), tour.headsOf(type), 0, 0));
        return deliveries;
    }

    public void clear() {
        size = 0;
    }

    /** Adds an unloading that ends at some {@link EpochSeconds}, and is to be free to end so much later or sooner. */
    public void add(long end, long count, long reserve, long earlyReserve) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
            heads = Arrays.copyOf(heads, 2 * size);
            reserves = Arrays.copyOf(reserves, 2 * size);
            earlyReserves = Arrays.copyOf(earlyReserves, 2 * size);
            byLateEnd = new int[2 * size];
        }
        int at = size++;
        for (; at > 0 && ends[at - 1] > end; at--) {
            set(at, ends[at - 1], heads[at - 1], reserves[at - 1], earlyReserves[at - 1]);
        }
        set(at, end, count, reserve, earlyReserve);
    }

    private void set(int at, long end, long count, long reserve, long earlyReserve) {
        ends[at] = end;
        heads[at] = count;
        reserves[at] = reserve;
        earlyReserves[at] = earlyReserve;
    }

    public int size() {
        return size;
    }

    public long end(int delivery) {
        return ends[delivery];
    }

    public long heads(int delivery) {
        return heads[delivery];
    }

    /** Returns the heads whose unloading has ended by a moment. */
    public long headsBy(long moment) {
        long sum = 0;
        for (int i = 0; i < size && ends[i] <= moment; i++) {
            sum += heads[i];
        }
        return sum;
    }

    public long lateEnd(int delivery) {
        return ends[delivery] + reserves[delivery];
    }

    public long earlyEnd(int delivery) {
        return ends[delivery] - earlyReserves[delivery];
    }

    /** Returns the deliveries in the order of their late ends, in the first {@link #size()} places of an array. */
    public int[] byLateEnd() {
        for (int next = 0; next < size; next++) {
            int at = next;
            for (; at > 0 && lateEnd(byLateEnd[at - 1]) > lateEnd(next); at--) {
                byLateEnd[at] = byLateEnd[at - 1];
            }
            byLateEnd[at] = next;
        }
        return byLateEnd;
    }

    /** Returns the heads too few and too many, added up over the unloadings, but for what is too late to mend. */
    public long violation(FlowLimits limits, DueCurve due, StockOutlook outlook) {
        long violation = 0;
        long delivered = 0;
        for (int i = 0; i < size && limits.apply(); i++) {
            long shortage = limits.minBefore(due, ends[i]) - delivered;
            violation += shortage > 0 && limits.deadline(due, delivered) > outlook.shortUntil() ? shortage : 0;
            delivered += heads[i];
            violation += ends[i] <= outlook.fullUntil() ? 0 : Math.max(0, delivered - limits.maxAfter(due, ends[i]));
        }
        return violation;
    }

    /** Measures the unloadings that end from a moment on. The reserves hold if all can be used up at once. */
    public Shortfall shortfall(Robustness robustness, Lairage lairage, DueCurve due, long from) {
        FlowLimits steady = FlowLimits.ofSteadyStock(lairage);
        idleSeconds = 0;
        overfullSeconds = 0;
        lackingSeconds = 0;
        maxLackingSeconds = 0;
        long delivered = 0;
        for (int i = 0; i < size && robustness.steady(); i++) {
            long empty = Math.max(steady.deadline(due, delivered), i == 0 ? DueCurve.ALWAYS : ends[i - 1]);
            delivered += heads[i];
            long release = Math.min(steady.release(due, 0, delivered), ends[i] + Units.DAY_SECONDS);
            if (ends[i] >= from) {
                idleSeconds += Math.max(0, ends[i] - empty);
                overfullSeconds += Math.max(0, (i + 1 < size ? Math.min(release, ends[i + 1]) : release) - ends[i]);
                addLacking(i, release - earlyEnd(i), earlyReserves[i]);
            }
        }
        delivered = 0;
        int[] order = byLateEnd();
        for (int rank = 0; rank < size && robustness.hasReserve(); rank++) {
            int i = order[rank];
            long deadline = robustness.steady()
                    ? steady.deadline(due, delivered)
                    : due.firstShortage(lairage.initialStock() + delivered, lairage.safetyStock());
            addLacking(i, ends[i] < from ? 0 : lateEnd(i) - deadline, reserves[i]);
            delivered += heads[i];
        }
        return new Shortfall(idleSeconds + overfullSeconds, lackingSeconds);
    }

    private void addLacking(int delivery, long seconds, long reserve) {
        lackingSeconds += Shortfall.weighted(seconds, reserve);
        if (Math.min(seconds, reserve) > maxLackingSeconds) {
            maxLackingSeconds = Math.min(seconds, reserve);
            maxLackingAt = ends[delivery];
        }
    }
}
