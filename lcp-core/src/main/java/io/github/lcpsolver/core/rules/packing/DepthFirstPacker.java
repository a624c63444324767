package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.core.jit.InliningBarrier;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Decides whether a load fits a vehicle by rules L1 to L4: a depth-first search that is complete unless it runs out of
 * steps. {@link TourLoad} defines item and level, and {@link AnimalKinds} group.
 *
 * <p><b>Branching.</b> Groups share no pens, so they are placed one by one, the tallest first. A branch opens one pen
 * for the current group: a section and a level. Once {@link GroupPenFiller} can distribute the group over its pens, the
 * next group starts. Only the sum of a section's pen heights matters, because pens can be sorted by height afterwards.
 *
 * <p><b>Symmetry breaking.</b> A group opens its pens by descending level, and those of one level by ascending section.
 * Of several sections in the same state only the first is tried.
 *
 * <p><b>Pruning.</b> Each group has a lower bound on its pens, which is compared with the pens that can still be
 * opened. A failed pair of (group, remaining capacity) is remembered.
 *
 * <p>Not thread-safe. Only {@link #pens} allocates.
 */
public final class DepthFirstPacker {
    /** A step limit that decides any ordinary load, and is reached within a fraction of a second. */
    public static final int FULL_STEP_LIMIT = 2_000_000;

    private final TourLoad load;
    private final OpenPens openPens = new OpenPens();
    private final StepLimitAndDeadEnds search = new StepLimitAndDeadEnds();
    private final GroupPenFiller filler;
    private final int[] firstPen;
    private final int[] minPens;
    private final long[] groupArea;
    private final int[] groupMinHeight;
    private final IntPredicate placeGroup = InliningBarrier.aroundTest(this::placeGroup);
    private final IntPredicate groupFitsItsPens = InliningBarrier.aroundTest(this::groupFitsItsPens);
    private int minLevel;

    public DepthFirstPacker(AnimalKinds animals) {
        load = new TourLoad(animals);
        filler = new GroupPenFiller(load, openPens, search);
        firstPen = new int[load.count.length + 1];
        minPens = new int[load.count.length];
        groupArea = new long[load.count.length];
        groupMinHeight = new int[load.count.length];
    }

    /** Packs the first {@code size} orders. The answer depends only on the body, their animals and the step limit. */
    public FitVerdict pack(VehicleBody body, int[] orders, int size, int maxSteps) {
        load.set(orders, size);
        return search(body, maxSteps);
    }

    private FitVerdict search(VehicleBody body, int maxSteps) {
        openPens.reset(body);
        search.reset(maxSteps);
        if (computeMinPens(body) && placeGroup.test(0)) {
            return FitVerdict.YES;
        }
        return search.exhausted() ? FitVerdict.UNDECIDED : FitVerdict.NO;
    }

    /** Returns the pens of the load that was just found to fit, front to back and from the top down. */
    public List<Pen> pens(int[] orders, int size) {
        record StackedPen(int section, int height, List<PennedLot> lots) {}
        int[][] headsLeft = new int[size][];
        Arrays.setAll(headsLeft, stop -> load.animals.lotCount[orders[stop]].clone());
        List<StackedPen> pens = new ArrayList<>();
        for (int group = 0; group < load.groups; group++) {
            search.reset(Integer.MAX_VALUE);
            filler.fill(group, firstPen[group], firstPen[group + 1]);
            for (int pen = firstPen[group]; pen < firstPen[group + 1]; pen++) {
                List<PennedLot> lots = new ArrayList<>();
                int height = 0;
                for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                    int heads = filler.headsInPen(pen, item);
                    takeFromLots(orders, headsLeft, load.kind[item], heads, lots);
                    height = heads > 0 ? Math.max(height, load.kindOf(item).height()) : height;
                }
                pens.add(new StackedPen(openPens.penSection[pen], height, lots));
            }
        }
        return pens.stream()
                .filter(pen -> !pen.lots().isEmpty())
                .sorted(Comparator.comparingInt(StackedPen::section).thenComparingInt(StackedPen::height))
                .map(pen -> Pen.of(pen.section() + 1, pen.lots()))
                .toList();
    }

    /** Moves animals of a kind from {@code headsLeft}, by stop and lot, into a pen. */
    private void takeFromLots(int[] orders, int[][] headsLeft, int kind, int heads, List<PennedLot> pen) {
        int wanted = heads;
        for (int stop = 0; stop < headsLeft.length; stop++) {
            for (int lot = 0; lot < headsLeft[stop].length; lot++) {
                int taken = Math.min(wanted, headsLeft[stop][lot]);
                if (taken > 0 && load.animals.lotKind[orders[stop]][lot] == kind) {
                    pen.add(load.animals.penned(orders[stop], lot, taken));
                    headsLeft[stop][lot] -= taken;
                    wanted -= taken;
                }
            }
        }
    }

    /**
     * Returns 0 if the first {@code size} orders are found to fit. Otherwise it returns the animals, at least 1, that
     * first-fit loading leaves out. Most loads that fit do so by first fit, and need no search.
     */
    public int excessHeads(VehicleBody body, int[] orders, int size, int maxSteps) {
        load.set(orders, size);
        int leftOver = loadByFirstFit(body);
        boolean fits = (leftOver == 0 && load.isPlain) || search(body, maxSteps) == FitVerdict.YES;
        return fits ? 0 : Math.max(1, leftOver);
    }

    /** Returns the animals, at least 1, that first-fit loading leaves out of the load that has just failed to pack. */
    public int leftOverOfLastLoad(VehicleBody body) {
        return Math.max(1, loadByFirstFit(body));
    }

    /** Returns the animals that are left over. Its pens are sure to keep the rules only if the load is plain. */
    private int loadByFirstFit(VehicleBody body) {
        openPens.reset(body);
        long leftOver = 0;
        for (int group = 0; group < load.groups; group++) {
            int freeArea = 0;
            for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                int heads = load.count[item];
                for (int section = 0; ; ) {
                    int loaded = Math.min(heads, freeArea / load.area[item]);
                    heads -= loaded;
                    freeArea -= loaded * load.area[item];
                    while (section < openPens.body.sections && !openPens.hasRoom(section, load.level[item])) {
                        section++;
                    }
                    if (heads == 0 || section == openPens.body.sections) {
                        break;
                    }
                    freeArea = openPens.open(section, load.level[item], load.kindOf(item));
                }
                leftOver += heads;
            }
        }
        return (int) leftOver;
    }

    /**
     * Sets minPens = max(⌈group area / A⌉, ⌈heads / ⌊A / smallest animal⌋⌉) for each group, where A is what it can use
     * of the largest section. Returns false if their sum exceeds the vehicle's pens.
     */
    private boolean computeMinPens(VehicleBody body) {
        long total = 0;
        minLevel = TourLoad.WHOLE_SECTION;
        for (int group = 0; group < load.groups; group++) {
            long area = 0;
            long heads = 0;
            int minArea = Integer.MAX_VALUE;
            groupMinHeight[group] = Integer.MAX_VALUE;
            for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                area += (long) load.count[item] * load.area[item];
                heads += load.count[item];
                minArea = Math.min(minArea, load.area[item]);
                minLevel = Math.min(minLevel, load.level[item]);
                groupMinHeight[group] =
                        Math.min(groupMinHeight[group], load.kindOf(item).height());
            }
            int penArea = load.kindOf(load.groupStart[group]).usableArea(body.maxArea);
            int perPen = penArea / minArea;
            if (perPen == 0) {
                return false;
            }
            long pens = Math.max((area - 1) / penArea, (heads - 1) / perPen) + 1;
            total += pens;
            if (total > body.maxPens) {
                return false;
            }
            groupArea[group] = area;
            minPens[group] = (int) pens;
        }
        return true;
    }

    /** Returns whether this group and all later ones fit the remaining capacity. */
    private boolean placeGroup(int group) {
        firstPen[group] = openPens.count;
        if (group == load.groups) {
            return true;
        }
        long state = HashCommon.murmurHash3(openPens.hash(minLevel) + group + 1);
        if (search.isDeadEnd(state) || !remainingGroupsMayFit(group)) {
            return false;
        }
        if (openPen(group, load.groupStart[group], 0, 0)) {
            return true;
        }
        search.markDeadEnd(state);
        return false;
    }

    /**
     * Bound: for each g, the groups from {@code fromGroup} to g need Σ minPens pens, each at least as high as their
     * lowest animal, or each a whole section if all their animals need one. The test for g is skipped where that for g
     * + 1 implies it.
     */
    private boolean remainingGroupsMayFit(int fromGroup) {
        int pens = 0;
        int minHeight = Integer.MAX_VALUE;
        boolean allWhole = true;
        for (int group = fromGroup; group < load.groups; group++) {
            pens += minPens[group];
            minHeight = Math.min(minHeight, groupMinHeight[group]);
            allWhole &= load.level[load.groupEnd[group] - 1] == TourLoad.WHOLE_SECTION;
            boolean nextIsAsTall = !allWhole && group + 1 < load.groups && groupMinHeight[group + 1] >= minHeight;
            if (!nextIsAsTall && openPens.maxNewPens(allWhole ? TourLoad.WHOLE_SECTION : minHeight) < pens) {
                return false;
            }
        }
        return true;
    }

    /**
     * Branches on the section of the group's next pen, which has the item's level.
     *
     * @param area of the pens that the group has so far
     */
    private boolean openPen(int group, int item, int firstSection, long area) {
        int level = load.level[item];
        for (int section = firstSection; section < openPens.body.sections; section++) {
            if (openPens.hasRoom(section, level)
                    && !openPens.hasEquivalentSection(section, firstSection)
                    && search.tryStep()) {
                int penArea = openPens.open(section, level, load.kindOf(item));
                if (continueGroup(group, item, section, area + penArea)) {
                    return true;
                }
                openPens.closeLast();
            }
        }
        return false;
    }

    /** After a pen was opened: goes to the next group if this one fits, else branches on the level of its next pen. */
    private boolean continueGroup(int group, int item, int section, long area) {
        if (area >= groupArea[group] && groupFitsItsPens.test(group)) {
            return placeGroup.test(group + 1);
        }
        // The next pen may have a lower level only if the open pens have the area for all taller animals.
        long tallerArea = 0;
        for (int lower = load.groupStart[group]; lower < load.groupEnd[group] && tallerArea <= area; lower++) {
            if (lower > item && load.level[lower] < load.level[lower - 1] && openPen(group, lower, 0, area)) {
                return true;
            }
            tallerArea += (long) load.count[lower] * load.area[lower];
        }
        return openPen(group, item, section, area);
    }

    /** A group of one item needs no search: it fits if Σ ⌊pen area / animal area⌋ ≥ heads. */
    private boolean groupFitsItsPens(int group) {
        int item = load.groupStart[group];
        if (item + 1 < load.groupEnd[group] || load.level[item] == TourLoad.WHOLE_SECTION) {
            return filler.fill(group, firstPen[group], openPens.count);
        }
        long places = 0;
        for (int pen = firstPen[group]; pen < openPens.count; pen++) {
            places += openPens.penArea(pen) / load.area[item];
        }
        return places >= load.count[item];
    }
}
