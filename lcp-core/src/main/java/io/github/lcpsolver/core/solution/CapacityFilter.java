package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.Compatibility;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.packing.FreePenBound;
import io.github.lcpsolver.core.packing.PenNeeds;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.route.TourPath;
import io.github.lcpsolver.core.timing.WindowSlack;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds the tours that may have room for an order, at a few instructions each. Most tours are too full. It keeps one
 * <em>entry</em> for each tour in dense arrays, and updates those of changed shifts when it is next used.
 */
public final class CapacityFilter {
    /** The entries that are tested in one go before the number that has passed is looked at. */
    private static final int STRIDE = 4;

    private final Instance instance;
    private final Shift[] shifts;
    private final IntArrayList stale = new IntArrayList();
    private final boolean[] isStale;

    /** By shift: its number of entries, and the entry of each turn. */
    private final int[] listed;

    private final int[][] entryOf;
    private int entries;

    /** By entry. A fixed tour has a free weight of -1. */
    private final TourPath[] pathOf;

    private final long[] tourBits;
    private final long[] freeSlots;
    private final long[] spareAreas;
    private final long[] freeKg;
    private final long[] testedAt;

    /** For the current order: the entries that have passed, and what it needs. */
    private final int[] passed;

    private int size;
    private long stamp;
    private long barredBits;
    private PenNeeds.Need need = PenNeeds.Need.NONE;
    private long weightKg;

    CapacityFilter(Instance instance, Shift[] shifts) {
        this.instance = instance;
        this.shifts = shifts;
        isStale = new boolean[shifts.length];
        listed = new int[shifts.length];
        entryOf = Arrays.stream(instance.shiftMaxTours).mapToObj(int[]::new).toArray(int[][]::new);
        int maxTours = instance.orders.count;
        pathOf = new TourPath[maxTours];
        tourBits = new long[maxTours];
        freeSlots = new long[maxTours];
        spareAreas = new long[maxTours];
        freeKg = new long[maxTours];
        testedAt = new long[maxTours];
        passed = new int[maxTours + 1];
    }

    void invalidate(int shift) {
        if (!isStale[shift]) {
            isStale[shift] = true;
            stale.add(shift);
        }
    }

    /**
     * Starts an empty list for an order, to which tours to the abattoirs of these {@link Compatibility} bits may pass.
     * If it may overload them, they need no room.
     */
    public void begin(int order, long abattoirBits, boolean mayOverload) {
        for (int i = 0; i < stale.size(); i++) {
            removeEntries(shifts[stale.getInt(i)]);
        }
        while (!stale.isEmpty()) {
            updateEntries(shifts[stale.popInt()]);
        }
        stamp++;
        size = 0;
        barredBits = instance.compatibility.barredBits[order] | (Compatibility.ABATTOIR_BITS & ~abattoirBits);
        need = mayOverload ? PenNeeds.Need.NONE : instance.penNeeds.of(order);
        weightKg = mayOverload ? 0 : instance.orders.weightKg[order];
    }

    /** Tests one tour, unless it has been tested. */
    public void filter(Shift shift, int turn) {
        int entry = entryOf[shift.number][turn];
        if (testedAt[entry] != stamp) {
            filter(entry, entry + 1);
            testedAt[entry] = stamp;
        }
    }

    /** Tests up to {@code maxTours} consecutive entries from a random one on, until the list has about enough. */
    public void filter(SeededRandom random, int maxTours, int enough) {
        int from = entries <= enough ? 0 : random.below(entries);
        for (int left = Math.min(entries, maxTours); left > 0 && size < enough; ) {
            int to = Math.min(entries, from + Math.min(left, Math.max(STRIDE, enough - size)));
            filter(from, to);
            left -= to - from;
            from = to == entries ? 0 : to;
        }
    }

    /** Returns how many tours have passed. */
    public int size() {
        return size;
    }

    public TourPath path(int which) {
        return pathOf[passed[which]];
    }

    /** Each reason to refuse a tour sets the sign bit. A branch on it could not be predicted, so there is none. */
    private void filter(int from, int to) {
        int end = size;
        for (int entry = from; entry < to; entry++) {
            long refused = isNonZero(need.exceeds(freeSlots[entry], spareAreas[entry]))
                    | (freeKg[entry] - weightKg)
                    | isNonZero(tourBits[entry] & barredBits)
                    | (stamp - 1 - testedAt[entry]);
            passed[end] = entry;
            end += (int) (~refused >>> 63);
        }
        size = end;
    }

    private static long isNonZero(long bits) {
        return bits | -bits;
    }

    /** Drops the entries of the tours that a shift no longer has, and fills each gap with the last entry. */
    private void removeEntries(Shift shift) {
        while (listed[shift.number] > shift.tours) {
            int gap = entryOf[shift.number][--listed[shift.number]];
            int last = --entries;
            pathOf[gap] = pathOf[last];
            tourBits[gap] = tourBits[last];
            freeSlots[gap] = freeSlots[last];
            spareAreas[gap] = spareAreas[last];
            freeKg[gap] = freeKg[last];
            entryOf[pathOf[gap].shift.number][pathOf[gap].turn] = gap;
        }
    }

    private void updateEntries(Shift shift) {
        isStale[shift.number] = false;
        if (instance.windows.any) {
            WindowSlack.update(instance, shift);
        }
        while (listed[shift.number] < shift.tours) {
            entryOf[shift.number][listed[shift.number]++] = entries++;
        }
        for (int turn = 0; turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            FreePenBound freePens = route.freePens(shift.vehicle);
            int entry = entryOf[shift.number][turn];
            pathOf[entry] = shift.paths[turn];
            tourBits[entry] = shift.tourBits(turn);
            freeSlots[entry] = freePens.freeSlots();
            spareAreas[entry] = freePens.spareAreas();
            freeKg[entry] = route.summary.isFixed ? -1 : shift.vehicle.payloadKg - route.summary.weightKg;
        }
    }
}
