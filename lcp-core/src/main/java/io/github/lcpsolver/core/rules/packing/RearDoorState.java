package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.core.rules.packing.AnimalKinds.Kind;
import it.unimi.dsi.fastutil.HashCommon;

/** The state of loading through one rear door: the current pen, and the pens above it in its section. */
final class RearDoorState {
    private static final int NO_PEN = -1;
    private static final RearDoorState INITIAL = new RearDoorState();

    int section;

    /** One past the last section behind this door. */
    int endSection;

    /** Of the current pen, in cm²: what its group can still use. */
    int freeArea;

    private int group = NO_PEN;
    private int herdState = AnimalKinds.EMPTY_PEN;
    private int pensInSection;
    private int height;
    private boolean fullHeight;

    /** The height of the pen directly above the current one. */
    private int heightAbove;

    private int totalHeightAbove;

    void reset(int firstSection, int end) {
        set(INITIAL);
        section = firstSection;
        endSection = end;
    }

    RearDoorState set(RearDoorState other) {
        section = other.section;
        endSection = other.endSection;
        freeArea = other.freeArea;
        group = other.group;
        herdState = other.herdState;
        pensInSection = other.pensInSection;
        height = other.height;
        fullHeight = other.fullHeight;
        heightAbove = other.heightAbove;
        totalHeightAbove = other.totalHeightAbove;
        return this;
    }

    /** Returns whether the pen takes one more animal of a kind. */
    boolean admits(VehicleBody body, Kind kind) {
        return group == kind.group()
                && freeArea >= kind.area()
                && totalHeightAbove + kind.height() <= body.height[section]
                && (pensInSection == 1 || !kind.fullHeight())
                && kind.mayJoin(herdState);
    }

    /** Returns whether an admitted animal leaves the pen's height unchanged, and is of its only herd. */
    boolean takesOnlyArea(Kind kind) {
        return kind.height() <= height
                && (fullHeight || !kind.fullHeight())
                && herdState != AnimalKinds.MIXED_HERDS
                && kind.join(herdState) == herdState;
    }

    /** Rule L4: returns whether the pen, with an animal of this height, is at least as high as the one above. */
    boolean isAsHighAsPenAbove(int animalHeight) {
        return Math.max(height, animalHeight) >= heightAbove;
    }

    /** Closes the pen, and opens the next one in a section for a kind. Returns false if that cannot be done. */
    boolean open(VehicleBody body, int inSection, Kind kind) {
        boolean beneath = inSection == section && pensInSection > 0;
        if (!isAsHighAsPenAbove(0) || (beneath && (fullHeight || pensInSection == body.tiers[section]))) {
            return false;
        }
        heightAbove = beneath ? height : 0;
        totalHeightAbove = beneath ? totalHeightAbove + height : 0;
        pensInSection = beneath ? pensInSection + 1 : 1;
        section = inSection;
        group = kind.group();
        freeArea = kind.usableArea(body.area[section]);
        herdState = AnimalKinds.EMPTY_PEN;
        height = 0;
        fullHeight = false;
        return admits(body, kind);
    }

    void put(Kind kind, int heads) {
        freeArea -= heads * kind.area();
        height = Math.max(height, kind.height());
        fullHeight |= kind.fullHeight();
        herdState = kind.join(herdState);
    }

    /** Returns an upper bound on the area that can still be loaded through this door. */
    long maxAreaLeft(VehicleBody body) {
        long area = freeArea;
        for (int s = section; s < endSection; s++) {
            area += (long) body.area[s]
                    * (s > section ? body.tiers[s] : fullHeight ? 0 : body.tiers[s] - pensInSection);
        }
        return area;
    }

    long hash() {
        long pen = HashCommon.murmurHash3((long) group << 32 | freeArea) + 2L * herdState + (fullHeight ? 1 : 0);
        long position =
                ((((long) section << 5 | pensInSection) << 17 | height) << 17 | heightAbove) << 17 | totalHeightAbove;
        return HashCommon.murmurHash3(HashCommon.murmurHash3(pen) + position);
    }
}
