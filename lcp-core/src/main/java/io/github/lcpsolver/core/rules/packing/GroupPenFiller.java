package io.github.lcpsolver.core.rules.packing;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Distributes one group's animals over the pens that were opened for it: bin packing by depth-first search. Pen by pen,
 * it enumerates the maximal fillings, to which no remaining animal could be added. With slack = pen area − animal area
 * over the whole group, a branch is pruned once the filled pens waste more than the slack.
 */
final class GroupPenFiller {

    /** Limits pens × items, which is the recursion depth. Beyond it the answer is undecided. */
    private static final int MAX_CELLS = 1_500;

    private final TourLoad load;
    private final OpenPens openPens;
    private final StepLimitAndDeadEnds search;
    private final int[] headsLeft;
    private final int[] headsInPen = new int[MAX_CELLS];
    private int start;
    private int end;
    private int firstPen;
    private int lastPen;
    private long pensHash;

    GroupPenFiller(TourLoad load, OpenPens openPens, StepLimitAndDeadEnds search) {
        this.load = load;
        this.openPens = openPens;
        this.search = search;
        this.headsLeft = new int[load.count.length];
    }

    /** Returns whether the group fits the pens from {@code from} to before {@code to}. */
    boolean fill(int group, int from, int to) {
        start = load.groupStart[group];
        end = load.groupEnd[group];
        firstPen = from;
        lastPen = to - 1;
        if ((long) (to - from) * (end - start) > MAX_CELLS) {
            search.reset(-1);
            return false;
        }
        long slack = 0;
        pensHash = group;
        for (int pen = from; pen < to; pen++) {
            slack += openPens.penArea(pen);
            pensHash = HashCommon.murmurHash3(pensHash
                    + ((long) openPens.penArea(pen) << 20)
                    + 2L * openPens.penHeight[pen]
                    + (openPens.penIsWholeSection[pen] ? 1 : 0));
        }
        for (int item = start; item < end; item++) {
            headsLeft[item] = load.count[item];
            slack -= (long) load.count[item] * load.area[item];
        }
        return slack >= 0 && fillFrom(from, slack);
    }

    /** Returns how many of an item the last successful {@link #fill} put in a pen. */
    int headsInPen(int pen, int item) {
        return headsInPen[cell(pen, item)];
    }

    private int cell(int pen, int item) {
        return (pen - firstPen) * (end - start) + item - start;
    }

    private boolean fillFrom(int pen, long slack) {
        if (pen > lastPen) {
            // The waste is at most the slack, so every animal is in a pen.
            return true;
        }
        long state = pensHash + pen;
        for (int item = start; item < end; item++) {
            state = HashCommon.murmurHash3(state * 31 + headsLeft[item]);
        }
        if (search.isDeadEnd(state)) {
            return false;
        }
        if (tryHeadCounts(pen, start, openPens.penArea(pen), slack, AnimalKinds.EMPTY_PEN)) {
            return true;
        }
        search.markDeadEnd(state);
        return false;
    }

    /** Branches on how many animals of an item enter a pen, the most first. */
    private boolean tryHeadCounts(int pen, int item, int freeArea, long slack, int herdState) {
        if (item == end) {
            return freeArea <= slack && isMaximal(pen, freeArea, herdState) && fillFrom(pen + 1, slack - freeArea);
        }
        AnimalKinds.Kind kind = load.kindOf(item);
        int maxHeads = mayEnter(pen, kind, herdState) ? Math.min(headsLeft[item], freeArea / kind.area()) : 0;
        // With fewer of the last item the filling would not be maximal, unless herds matter.
        int minHeads = item == end - 1 && kind.herd() == AnimalKinds.ANY_HERD ? maxHeads : 0;
        for (int heads = maxHeads; heads >= minHeads && search.tryStep(); heads--) {
            headsInPen[cell(pen, item)] = heads;
            headsLeft[item] -= heads;
            int nextState = heads == 0 ? herdState : kind.join(herdState);
            boolean done = tryHeadCounts(pen, item + 1, freeArea - heads * kind.area(), slack, nextState);
            headsLeft[item] += heads;
            if (done) {
                return true;
            }
        }
        return false;
    }

    private boolean isMaximal(int pen, int freeArea, int herdState) {
        for (int item = start; item < end; item++) {
            if (headsLeft[item] > 0 && load.area[item] <= freeArea && mayEnter(pen, load.kindOf(item), herdState)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayEnter(int pen, AnimalKinds.Kind kind, int herdState) {
        return openPens.admits(pen, kind) && kind.mayJoin(herdState);
    }
}
