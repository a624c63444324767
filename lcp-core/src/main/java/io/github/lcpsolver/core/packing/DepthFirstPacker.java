package io.github.lcpsolver.core.packing;

import io.github.lcpsolver.api.plan.Pen;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;

/**
 * Decides whether a load fits a body, by a complete depth-first search within a budget of steps.
 *
 * <p>Groups take their turn, the tallest first. A group opens pens, from its tallest level down, until
 * {@link GroupPenFiller} finds that they hold it. Only the sum of a section's pen heights matters, because the pens can
 * be restacked afterwards. One instance serves one thread, and allocates nothing until pens are asked for.
 */
public final class DepthFirstPacker {
    /** A budget that settles any ordinary load, and still ends within a fraction of a second. */
    public static final int THOROUGH = 2_000_000;

    private final TourLoad load;
    private final OpenPens openPens = new OpenPens();
    private final BacktrackingState search = new BacktrackingState();
    private final GroupPenFiller filler;
    private final int[] firstPen;
    private final int[] minPens;
    private final long[] groupArea;
    private final int[] groupMinHeight;
    private int minLevel;

    public DepthFirstPacker(AnimalKinds animals) {
        load = new TourLoad(animals);
        filler = new GroupPenFiller(load, openPens, search);
        firstPen = new int[load.count.length + 1];
        minPens = new int[load.count.length];
        groupArea = new long[load.count.length];
        groupMinHeight = new int[load.count.length];
    }

    /** Packs the first {@code size} of the given orders. The answer depends on their animals and the budget alone. */
    public FitVerdict pack(VehicleBody body, int[] orders, int size, int maxSteps) {
        load.set(orders, size);
        openPens.reset(body);
        search.reset(maxSteps);
        if (computeMinPens(body) && placeGroup(0)) {
            return FitVerdict.YES;
        }
        return search.exhausted() ? FitVerdict.UNDECIDED : FitVerdict.NO;
    }

    /** Returns the pens of the load that was just found to fit, front to back and from the top down. */
    public List<Pen> pens(int[] orders, int size) {
        PenListBuilder pens = new PenListBuilder(load, orders, size);
        for (int group = 0; group < load.groups; group++) {
            search.reset(Integer.MAX_VALUE);
            filler.fill(group, firstPen[group], firstPen[group + 1]);
            for (int pen = firstPen[group]; pen < firstPen[group + 1]; pen++) {
                for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                    pens.addAnimals(item, filler.headsInPen(pen, item));
                }
                pens.closePen(openPens.penSection[pen]);
            }
        }
        return pens.build();
    }

    /** Estimates how many animals of the load just refused are too many: those that a greedy loader leaves behind. */
    public int headsLeftOver() {
        openPens.reset(openPens.body);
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
                    openPens.open(section, load.level[item]);
                    freeArea = openPens.body.area[section];
                }
                leftOver += heads;
            }
        }
        return (int) Math.max(1, leftOver);
    }

    /** Bounds each group's pens from below, and returns false if they are already too many. */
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
                groupMinHeight[group] = Math.min(groupMinHeight[group], load.height(item));
            }
            int perPen = body.maxArea / minArea;
            if (perPen == 0) {
                return false;
            }
            long pens = Math.max((area - 1) / body.maxArea, (heads - 1) / perPen) + 1;
            total += pens;
            if (total > body.maxPens) {
                return false;
            }
            groupArea[group] = area;
            minPens[group] = (int) pens;
        }
        return true;
    }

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

    /** The groups down to each one need so many pens, none lower than the lowest of their animals. */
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

    /** Opens one more pen at an item's level. Pens of one level take their sections in ascending order. */
    private boolean openPen(int group, int item, int firstSection, long area) {
        int level = load.level[item];
        for (int section = firstSection; section < openPens.body.sections; section++) {
            if (openPens.hasRoom(section, level)
                    && !openPens.hasEquivalentSection(section, firstSection)
                    && search.tryStep()) {
                openPens.open(section, level);
                if (continueGroup(group, item, section, area + openPens.body.area[section])) {
                    return true;
                }
                openPens.closeLast();
            }
        }
        return false;
    }

    private boolean continueGroup(int group, int item, int section, long area) {
        if (area >= groupArea[group] && groupFitsItsPens(group)) {
            return placeGroup(group + 1);
        }
        // The next pen may be lower, once those that are open could hold all who are too tall for it.
        long tallerArea = 0;
        for (int lower = load.groupStart[group]; lower < load.groupEnd[group] && tallerArea <= area; lower++) {
            if (lower > item && load.level[lower] < load.level[lower - 1] && openPen(group, lower, 0, area)) {
                return true;
            }
            tallerArea += (long) load.count[lower] * load.area[lower];
        }
        return openPen(group, item, section, area);
    }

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
