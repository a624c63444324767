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
    private final OpenPens decks = new OpenPens();
    private final PackingBudget effort = new PackingBudget();
    private final GroupPenFiller filler;
    private final int[] firstPen;
    private final int[] fewestPens;
    private final long[] groupFloor;
    private final int[] groupLowest;
    private int lowestLevel;

    public DepthFirstPacker(AnimalKinds animals) {
        load = new TourLoad(animals);
        filler = new GroupPenFiller(load, decks, effort);
        firstPen = new int[load.count.length + 1];
        fewestPens = new int[load.count.length];
        groupFloor = new long[load.count.length];
        groupLowest = new int[load.count.length];
    }

    /** Packs the first {@code size} of the given orders. The answer depends on their animals and the budget alone. */
    public FitVerdict pack(VehicleBody body, int[] orders, int size, int budget) {
        load.set(orders, size);
        decks.reset(body);
        effort.reset(budget);
        if (countPens(body) && placeGroup(0)) {
            return FitVerdict.YES;
        }
        return effort.exhausted() ? FitVerdict.UNDECIDED : FitVerdict.NO;
    }

    /** Returns the pens of the load that was just found to fit, front to back and from the top down. */
    public List<Pen> pens(int[] orders, int size) {
        PenListBuilder pens = new PenListBuilder(load, orders, size);
        for (int group = 0; group < load.groups; group++) {
            effort.reset(Integer.MAX_VALUE);
            filler.fill(group, firstPen[group], firstPen[group + 1]);
            for (int pen = firstPen[group]; pen < firstPen[group + 1]; pen++) {
                for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                    pens.addAnimals(item, filler.taken(pen, item));
                }
                pens.closePen(decks.penSection[pen]);
            }
        }
        return pens.stacked();
    }

    /** Estimates how many animals of the load just refused are too many: those that a greedy loader leaves behind. */
    public int headsLeftOver() {
        decks.reset(decks.body);
        long leftOver = 0;
        for (int group = 0; group < load.groups; group++) {
            int room = 0;
            for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                int heads = load.count[item];
                for (int section = 0; ; ) {
                    int loaded = Math.min(heads, room / load.area[item]);
                    heads -= loaded;
                    room -= loaded * load.area[item];
                    while (section < decks.body.sections && !decks.hasRoom(section, load.level[item])) {
                        section++;
                    }
                    if (heads == 0 || section == decks.body.sections) {
                        break;
                    }
                    decks.open(section, load.level[item]);
                    room = decks.body.area[section];
                }
                leftOver += heads;
            }
        }
        return (int) Math.max(1, leftOver);
    }

    /** Bounds each group's pens from below, and returns false if they are already too many. */
    private boolean countPens(VehicleBody body) {
        long total = 0;
        lowestLevel = TourLoad.WHOLE_SECTION;
        for (int group = 0; group < load.groups; group++) {
            long floor = 0;
            long heads = 0;
            int smallest = Integer.MAX_VALUE;
            groupLowest[group] = Integer.MAX_VALUE;
            for (int item = load.groupStart[group]; item < load.groupEnd[group]; item++) {
                floor += (long) load.count[item] * load.area[item];
                heads += load.count[item];
                smallest = Math.min(smallest, load.area[item]);
                lowestLevel = Math.min(lowestLevel, load.level[item]);
                groupLowest[group] = Math.min(groupLowest[group], load.height(item));
            }
            int perPen = body.largestArea / smallest;
            if (perPen == 0) {
                return false;
            }
            long pens = Math.max((floor - 1) / body.largestArea, (heads - 1) / perPen) + 1;
            total += pens;
            if (total > body.decks) {
                return false;
            }
            groupFloor[group] = floor;
            fewestPens[group] = (int) pens;
        }
        return true;
    }

    private boolean placeGroup(int group) {
        firstPen[group] = decks.pens;
        if (group == load.groups) {
            return true;
        }
        long state = HashCommon.murmurHash3(decks.hash(lowestLevel) + group + 1);
        if (effort.isDeadEnd(state) || !mayHaveRoom(group)) {
            return false;
        }
        if (openPen(group, load.groupStart[group], 0, 0)) {
            return true;
        }
        effort.markDeadEnd(state);
        return false;
    }

    /** The groups down to each one need so many pens, none lower than the lowest of their animals. */
    private boolean mayHaveRoom(int fromGroup) {
        int pens = 0;
        int lowest = Integer.MAX_VALUE;
        boolean allWhole = true;
        for (int group = fromGroup; group < load.groups; group++) {
            pens += fewestPens[group];
            lowest = Math.min(lowest, groupLowest[group]);
            allWhole &= load.level[load.groupEnd[group] - 1] == TourLoad.WHOLE_SECTION;
            boolean nextIsAsTall = !allWhole && group + 1 < load.groups && groupLowest[group + 1] >= lowest;
            if (!nextIsAsTall && decks.roomFor(allWhole ? TourLoad.WHOLE_SECTION : lowest) < pens) {
                return false;
            }
        }
        return true;
    }

    /** Opens one more pen at an item's level. Pens of one level take their sections in ascending order. */
    private boolean openPen(int group, int item, int firstSection, long floor) {
        int level = load.level[item];
        for (int section = firstSection; section < decks.body.sections; section++) {
            if (decks.hasRoom(section, level) && !decks.hasTwin(section, firstSection) && effort.step()) {
                decks.open(section, level);
                if (goOn(group, item, section, floor + decks.body.area[section])) {
                    return true;
                }
                decks.closeLast();
            }
        }
        return false;
    }

    private boolean goOn(int group, int item, int section, long floor) {
        if (floor >= groupFloor[group] && holds(group)) {
            return placeGroup(group + 1);
        }
        // The next pen may be lower, once those that are open could hold all who are too tall for it.
        long tallerFloor = 0;
        for (int lower = load.groupStart[group]; lower < load.groupEnd[group] && tallerFloor <= floor; lower++) {
            if (lower > item && load.level[lower] < load.level[lower - 1] && openPen(group, lower, 0, floor)) {
                return true;
            }
            tallerFloor += (long) load.count[lower] * load.area[lower];
        }
        return openPen(group, item, section, floor);
    }

    private boolean holds(int group) {
        int item = load.groupStart[group];
        if (item + 1 < load.groupEnd[group] || load.level[item] == TourLoad.WHOLE_SECTION) {
            return filler.fill(group, firstPen[group], decks.pens);
        }
        long places = 0;
        for (int pen = firstPen[group]; pen < decks.pens; pen++) {
            places += decks.penArea(pen) / load.area[item];
        }
        return places >= load.count[item];
    }
}
