package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.route.TourPath;
import io.github.lcpsolver.core.evaluator.timing.WindowSlack;
import io.github.lcpsolver.core.rules.packing.FreePenBound;
import io.github.lcpsolver.core.rules.packing.PenNeeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the tours that may have room for an order, at a few instructions each. Most tours are too full. It keeps one
 * <em>entry</em> for each tour in dense arrays, and updates those of changed shifts when it is next used.
 */
public final class CapacityFilter {
    private static final long UNLIMITED_KG = 1L << 50;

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

    /** By entry. A fixed tour has less free weight than any order needs. */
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
        freeKg[capacity - 1] = -2 * UNLIMITED_KG;
    }

    void invalidate(int shift) {
        if (!isStale[shift]) {
            isStale[shift] = true;
            stale.add(shift);
        }
    }

    /**
     * Starts an empty list for an order, to which tours to the abattoirs of these {@link Compatibility} bits may pass.
     */
    public void begin(int order, long abattoirBits, Overload overload) {
        update();
        stamp++;
        size = 0;
        barredBits = instance.compatibility.barredBits[order] | (Compatibility.ABATTOIR_BITS & ~abattoirBits);
        allow(order, overload);
    }

    /** Brings the entries up to date, and with them the {@link WindowSlack}. */
    public void update() {
        for (int i = 0; i < stale.size(); i++) {
            removeEntries(shifts[stale.getInt(i)]);
        }
        while (!stale.isEmpty()) {
            updateEntries(shifts[stale.popInt()]);
        }
    }

    /** Says what the order may overload in the tours that are tested from now on. */
    public void allow(int order, Overload overload) {
        need = overload == Overload.ANYTHING ? PenNeeds.Need.NONE : instance.penNeeds.of(order);
        weightKg = overload == Overload.NOTHING ? instance.orders.weightKg[order] : -UNLIMITED_KG;
    }

    /** Tests the tours of the first {@code count} orders, each once, until the list has enough. */
    public void filterToursOf(int[] orders, int count, int enough) {
        for (int i = 0; i < count && size < enough; i++) {
            int entry = entryOf[turnNumberOf[orders[i]]];
            test(entry);
            testedAt[entry] = stamp;
        }
    }

    /** Tests up to {@code maxTours} further tours, from one of them on, until the list has enough. */
    public void filterSample(int first, int maxTours, int enough) {
        int entry = first;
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
            tourBits[entry] = shift.paths[turn].tourBits;
            freeSlots[entry] = freePens.freeSlots();
            spareAreas[entry] = freePens.spareAreas();
            freeKg[entry] = route.summary.isFixed
                    ? -2 * UNLIMITED_KG
                    : Math.min(UNLIMITED_KG, shift.vehicle.payloadKg) - route.summary.weightKg;
        }
    }
}
