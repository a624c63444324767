package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.packing.FreePenBound;
import io.github.lcpsolver.core.packing.PenRequirements;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Passes over the tours that are too full for an order, at a few instructions each. Most tours are. It keeps a digest
 * of each tour's room in dense arrays, which it brings up to date when it is asked.
 */
public final class CapacityFilter {
    private static final int STRIDE = 32;
    private static final long TRAILER = Long.MIN_VALUE;

    private final Instance instance;
    private final Shift[] shifts;
    private final IntArrayList stale = new IntArrayList();
    private final boolean[] isStale;

    /** By shift, then rank: the tour's entry. */
    private final int[][] entryOf;

    private final int[] listed;
    private int entries;

    /** By entry. A tour's whereabouts are a bit for its day, one for its abattoir, and one for a trailer. */
    private final int[] shiftOf;

    private final int[] turnOf;
    private final long[] tourBits;
    private final long[] room;
    private final long[] openGroups;
    private final long[] freeKg;
    private final long[] passedIn;
    private final int[] passed;
    private int size;

    /** For the order in hand. */
    private long round;

    private long barred;
    private long need;
    private long groups;
    private long weightKg;

    CapacityFilter(Instance instance, Shift[] shifts) {
        this.instance = instance;
        this.shifts = shifts;
        isStale = new boolean[shifts.length];
        listed = new int[shifts.length];
        entryOf = Arrays.stream(instance.shiftMaxTours).mapToObj(int[]::new).toArray(int[][]::new);
        int max = instance.orders.count;
        shiftOf = new int[max];
        turnOf = new int[max];
        tourBits = new long[max];
        room = new long[max];
        openGroups = new long[max];
        freeKg = new long[max];
        passedIn = new long[max];
        passed = new int[max + 1];
    }

    public static long dayBit(int day) {
        return 1L << day % Integer.SIZE;
    }

    public static long abattoirBit(AbattoirData abattoir) {
        return 1L << (Integer.SIZE + abattoir.number % (Integer.SIZE - 1));
    }

    void invalidate(int shift) {
        if (!isStale[shift]) {
            isStale[shift] = true;
            stale.add(shift);
        }
    }

    /**
     * Turns to an order, which may go to some days and abattoirs. Others may pass too, where there are more than 31.
     */
    public void begin(int order, long wanted) {
        for (int i = 0; i < stale.size(); i++) {
            removeEntries(shifts[stale.getInt(i)]);
        }
        while (!stale.isEmpty()) {
            updateEntries(shifts[stale.popInt()]);
        }
        round++;
        size = 0;
        barred = (~wanted & ~TRAILER) | (instance.orders.noTrailerAccess[order] ? TRAILER : 0);
        need = instance.penRequirements.ofOrder[order];
        groups = instance.penRequirements.groups[order];
        weightKg = instance.orders.weightKg[order];
    }

    /** Lets one tour pass if it may have room. */
    public void filter(Shift shift, int turn) {
        int entry = entryOf[shift.number][turn];
        if (passedIn[entry] != round) {
            filter(entry, entry + 1);
            passedIn[entry] = round;
        }
    }

    /** Does so for a stretch of all tours, until about enough have passed. */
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

    public Shift shift(int which) {
        return shifts[shiftOf[passed[which]]];
    }

    public int turn(int which) {
        return turnOf[passed[which]];
    }
    /** It has no branch that depends on a tour, since those could not be predicted. A set sign bit means no. */
    private void filter(int from, int to) {
        int end = size;
        for (int entry = from; entry < to; entry++) {
            long noPens = ~isNonZero(groups & openGroups[entry]) & isNonZero(PenRequirements.unmet(need, room[entry]));
            long no = noPens
                    | (freeKg[entry] - weightKg)
                    | isNonZero(tourBits[entry] & barred)
                    | (round - 1 - passedIn[entry]);
            passed[end] = entry;
            end += (int) (~no >>> 63);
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
            shiftOf[gap] = shiftOf[last];
            turnOf[gap] = turnOf[last];
            tourBits[gap] = tourBits[last];
            room[gap] = room[last];
            openGroups[gap] = openGroups[last];
            freeKg[gap] = freeKg[last];
            entryOf[shiftOf[gap]][turnOf[gap]] = gap;
        }
    }

    private void updateEntries(Shift shift) {
        isStale[shift.number] = false;
        while (listed[shift.number] < shift.tours) {
            entryOf[shift.number][listed[shift.number]++] = entries++;
        }
        for (int turn = 0; turn < shift.tours; turn++) {
            Route route = shift.routes[turn];
            FreePenBound vacancy = route.freePens(instance.orders.animals, shift.vehicle);
            int entry = entryOf[shift.number][turn];
            shiftOf[entry] = shift.number;
            turnOf[entry] = turn;
            tourBits[entry] = dayBit(shift.day)
                    | abattoirBit(instance.periods[shift.earliestPeriod[turn]].abattoir())
                    | (shift.vehicle.hasTrailer ? TRAILER : 0);
            room[entry] = vacancy.room();
            openGroups[entry] = vacancy.openGroups();
            freeKg[entry] = route.isFixed() ? -1 : shift.vehicle.payloadKg - route.weightKg;
        }
    }
}
