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

/**
 * Finds the tours that may have room for an order, at a few instructions each. Most tours are too full. It keeps one
 * <em>entry</em> for each tour in dense arrays, and updates those of changed shifts when it is next used.
 */
public final class CapacityFilter {
    private final Instance instance;
    private final Shift[] shifts;
    private final IntArrayList stale = new IntArrayList();
    private final boolean[] isStale;

    /** By shift: its number of entries. */
    private final int[] listed;

    /** By {@link Instance#turnNumber}: its entry. The number 0 has one that never passes. */
    private final int[] entryOf;

    /** By order: the number of its turn, which the solution keeps up to date. */
    private final int[] turnNumberOf;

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

    CapacityFilter(Instance instance, Shift[] shifts, int[] turnNumberOf) {
        this.turnNumberOf = turnNumberOf;
        this.instance = instance;
        this.shifts = shifts;
        isStale = new boolean[shifts.length];
        listed = new int[shifts.length];
        entryOf = new int[instance.turnNumber(shifts.length, 0)];
        int capacity = instance.orders.count + 1;
        pathOf = new TourPath[capacity];
        tourBits = new long[capacity];
        freeSlots = new long[capacity];
        spareAreas = new long[capacity];
        freeKg = new long[capacity];
        testedAt = new long[capacity];
        passed = new int[capacity];
        entryOf[0] = capacity - 1;
        freeKg[capacity - 1] = -1;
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

    /** Tests the tours of the first {@code count} orders, each once, until the list has enough. */
    public void filterToursOf(int[] orders, int count, int enough) {
        for (int i = 0; i < count && size < enough; i++) {
            int entry = entryOf[turnNumberOf[orders[i]]];
            test(entry);
            testedAt[entry] = stamp;
        }
    }

    /** Tests up to {@code maxTours} further tours, from a random one on, until the list has enough. */
    public void filterSample(SeededRandom random, int maxTours, int enough) {
        int entry = entries <= enough ? 0 : random.below(entries);
        for (int left = Math.min(entries, maxTours); left > 0 && size < enough; left--) {
            test(entry);
            entry = entry + 1 == entries ? 0 : entry + 1;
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
    private void test(int entry) {
        long refused = isNonZero(need.exceeds(freeSlots[entry], spareAreas[entry]) | (tourBits[entry] & barredBits))
                | (freeKg[entry] - weightKg)
                | (stamp - 1 - testedAt[entry]);
        passed[size] = entry;
        size += (int) (~refused >>> 63);
    }

    private static long isNonZero(long bits) {
        return bits | -bits;
    }

    /** Drops the entries of the tours that a shift no longer has, and fills each gap with the last entry. */
    private void removeEntries(Shift shift) {
        while (listed[shift.number] > shift.tours) {
            int gap = entryOf[instance.turnNumber(shift.number, --listed[shift.number])];
            int last = --entries;
            pathOf[gap] = pathOf[last];
            tourBits[gap] = tourBits[last];
            freeSlots[gap] = freeSlots[last];
            spareAreas[gap] = spareAreas[last];
            freeKg[gap] = freeKg[last];
            entryOf[instance.turnNumber(pathOf[gap].shift.number, pathOf[gap].turn)] = gap;
        }
    }

    private void updateEntries(Shift shift) {
        isStale[shift.number] = false;
        if (instance.windows.any) {
            WindowSlack.update(instance, shift);
        }
        while (listed[shift.number] < shift.tours) {
            entryOf[instance.turnNumber(shift.number, listed[shift.number]++)] = entries++;
        }
        for (int turn = 0; turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            FreePenBound freePens = route.freePens(shift.vehicle);
            int entry = entryOf[instance.turnNumber(shift.number, turn)];
            pathOf[entry] = shift.paths[turn];
            tourBits[entry] = shift.tourBits(turn);
            freeSlots[entry] = freePens.freeSlots();
            spareAreas[entry] = freePens.spareAreas();
            freeKg[entry] = route.summary.isFixed ? -1 : shift.vehicle.payloadKg - route.summary.weightKg;
        }
    }
}
