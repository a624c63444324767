package io.github.lcpsolver.core.packing;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Shares one group's animals out over the pens that were opened for it. The search is complete: it tries, pen by pen,
 * every filling to which no further animal could be added, and gives up a branch once more floor is wasted than the
 * pens have to spare.
 */
final class GroupPenFiller {
    private static final int NO_HERD = -2;
    private static final int MIXED_HERDS = -3;
    /** Each step goes one call deeper, and the stack must hold them all. */
    private static final int MOST_CELLS = 1_500;

    private final TourLoad load;
    private final OpenPens decks;
    private final PackingBudget effort;
    private final int[] left;
    private final int[] taken = new int[MOST_CELLS];
    private int start;
    private int end;
    private int firstPen;
    private int lastPen;
    private long pensHash;

    GroupPenFiller(TourLoad load, OpenPens decks, PackingBudget effort) {
        this.load = load;
        this.decks = decks;
        this.effort = effort;
        this.left = new int[load.count.length];
    }

    /** Returns whether the group fits the pens from {@code from} to before {@code to}. */
    boolean fill(int group, int from, int to) {
        start = load.groupStart[group];
        end = load.groupEnd[group];
        firstPen = from;
        lastPen = to - 1;
        if ((long) (to - from) * (end - start) > MOST_CELLS) {
            effort.reset(-1);
            return false;
        }
        long spare = 0;
        pensHash = group;
        for (int pen = from; pen < to; pen++) {
            spare += decks.penArea(pen);
            pensHash = HashCommon.murmurHash3(pensHash
                    + ((long) decks.penArea(pen) << 20)
                    + 2L * decks.penHeight[pen]
                    + (decks.penIsWholeSection[pen] ? 1 : 0));
        }
        for (int item = start; item < end; item++) {
            left[item] = load.count[item];
            spare -= (long) load.count[item] * load.area[item];
        }
        return spare >= 0 && fillFrom(from, spare);
    }

    /** Returns how many of an item the last successful {@link #fill} put in a pen. */
    int taken(int pen, int item) {
        return taken[cell(pen, item)];
    }

    private int cell(int pen, int item) {
        return (pen - firstPen) * (end - start) + item - start;
    }

    private boolean fillFrom(int pen, long spare) {
        if (pen > lastPen) {
            // No more was wasted than there was to spare, so every animal is in.
            return true;
        }
        long state = pensHash + pen;
        for (int item = start; item < end; item++) {
            state = HashCommon.murmurHash3(state * 31 + left[item]);
        }
        if (effort.isDeadEnd(state)) {
            return false;
        }
        if (take(pen, start, decks.penArea(pen), spare, NO_HERD, false)) {
            return true;
        }
        effort.markDeadEnd(state);
        return false;
    }

    private boolean take(int pen, int item, int room, long spare, int herd, boolean closed) {
        if (item == end) {
            return room <= spare && isFull(pen, room, herd, closed) && fillFrom(pen + 1, spare - room);
        }
        int kind = load.kind[item];
        int own = load.animals.herd[kind];
        int most = mayEnter(pen, item, herd, closed) ? Math.min(left[item], room / load.area[item]) : 0;
        int least = item == end - 1 && own == AnimalKinds.ANY_HERD ? most : 0;
        for (int heads = most; heads >= least && effort.step(); heads--) {
            taken[cell(pen, item)] = heads;
            left[item] -= heads;
            boolean done = heads == 0
                    ? take(pen, item + 1, room, spare, herd, closed)
                    : take(
                            pen,
                            item + 1,
                            room - heads * load.area[item],
                            spare,
                            herd == NO_HERD || herd == own ? own : MIXED_HERDS,
                            closed || load.animals.keepsToHerd[kind]);
            left[item] += heads;
            if (done) {
                return true;
            }
        }
        return false;
    }

    private boolean isFull(int pen, int room, int herd, boolean closed) {
        for (int item = start; item < end; item++) {
            if (left[item] > 0 && load.area[item] <= room && mayEnter(pen, item, herd, closed)) {
                return false;
            }
        }
        return true;
    }

    /** A pen is closed to other herds once it holds an animal that keeps to its own. */
    private boolean mayEnter(int pen, int item, int herd, boolean closed) {
        int kind = load.kind[item];
        boolean sameHerd = herd == NO_HERD || herd == load.animals.herd[kind];
        return decks.admits(pen, load, item) && (sameHerd || !(closed || load.animals.keepsToHerd[kind]));
    }
}
