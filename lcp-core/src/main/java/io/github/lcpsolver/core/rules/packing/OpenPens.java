package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.api.problem.Limits;
import it.unimi.dsi.fastutil.HashCommon;

/** The stack of pens that the search has opened, and the height and tiers that they leave in each section. */
final class OpenPens {
    private static final int MAX_SECTIONS = 2 * Limits.SECTIONS;
    static final int MAX_PENS = MAX_SECTIONS * Limits.TIERS;

    VehicleBody body = VehicleBody.NONE;
    int count;
    final int[] penSection = new int[MAX_PENS];
    final int[] penHeight = new int[MAX_PENS];
    private final int[] usableArea = new int[MAX_PENS];

    final boolean[] penIsWholeSection = new boolean[MAX_PENS];
    private final int[] heightLeft = new int[MAX_SECTIONS];
    private final int[] tiersLeft = new int[MAX_SECTIONS];

    void reset(VehicleBody newBody) {
        body = newBody;
        count = 0;
        for (int s = 0; s < body.sections; s++) {
            heightLeft[s] = body.height[s];
            tiersLeft[s] = body.tiers[s];
        }
    }

    boolean hasRoom(int section, int level) {
        return level == TourLoad.WHOLE_SECTION
                ? tiersLeft[section] == body.tiers[section]
                : tiersLeft[section] > 0 && heightLeft[section] >= level;
    }

    /** Opens a pen for the group of a kind, and returns its {@link #penArea}. */
    int open(int section, int level, AnimalKinds.Kind kind) {
        boolean whole = level == TourLoad.WHOLE_SECTION;
        penSection[count] = section;
        penHeight[count] = whole ? body.height[section] : level;
        usableArea[count] = kind.usableArea(body.area[section]);
        penIsWholeSection[count] = whole;
        heightLeft[section] -= penHeight[count];
        tiersLeft[section] -= whole ? body.tiers[section] : 1;
        return usableArea[count++];
    }

    void closeLast() {
        int section = penSection[--count];
        heightLeft[section] += penHeight[count];
        tiersLeft[section] += penIsWholeSection[count] ? body.tiers[section] : 1;
    }

    /** Returns the floor that the group of a pen can use. */
    int penArea(int pen) {
        return usableArea[pen];
    }

    boolean admits(int pen, AnimalKinds.Kind kind) {
        return kind.height() <= penHeight[pen] && (penIsWholeSection[pen] || !kind.fullHeight());
    }

    /** Returns whether a section from {@code first} on, before this one, is in the same state. */
    boolean hasEquivalentSection(int section, int first) {
        for (int s = first; s < section; s++) {
            if (body.area[s] == body.area[section]
                    && heightLeft[s] == heightLeft[section]
                    && tiersLeft[s] == tiersLeft[section]
                    && body.tiers[s] == body.tiers[section]) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many more pens of this level could be opened. */
    int maxNewPens(int level) {
        int pens = 0;
        for (int s = 0; s < body.sections; s++) {
            if (level == TourLoad.WHOLE_SECTION) {
                pens += hasRoom(s, level) ? 1 : 0;
            } else {
                for (int tier = 1; tier <= tiersLeft[s] && tier * level <= heightLeft[s]; tier++) {
                    pens++;
                }
            }
        }
        return pens;
    }

    /**
     * Returns a hash of the remaining capacity. It ignores the order of the sections, and those too full for a pen of
     * {@code minLevel}.
     */
    long hash(int minLevel) {
        long hash = 0;
        for (int s = 0; s < body.sections; s++) {
            if (tiersLeft[s] > 0 && heightLeft[s] >= Math.min(minLevel, body.height[s])) {
                long state = (long) body.area[s] << 30
                        | (long) heightLeft[s] << 10
                        | (long) tiersLeft[s] << 5
                        | body.tiers[s];
                hash += HashCommon.murmurHash3(state);
            }
        }
        return hash;
    }
}
