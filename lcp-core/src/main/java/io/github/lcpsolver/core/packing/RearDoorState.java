package io.github.lcpsolver.core.packing;

import it.unimi.dsi.fastutil.HashCommon;

/** The state of loading through one rear door: the current pen, and the pens above it in its section. */
final class RearDoorState {
    private static final int NO_PEN = -1;
    private static final int EMPTY_PEN = -2;
    private static final int MIXED_HERDS = -3;

    int section;

    /** One past the last section behind this door. */
    int endSection;

    /** Of the current pen, in cm². */
    int freeArea;

    private int group;
    private int herd;
    private boolean singleHerd;
    private int pensInSection;
    private int height;
    private boolean fullHeight;

    /** The height of the pen directly above the current one. */
    private int heightAbove;

    private int totalHeightAbove;

    void reset(int firstSection, int end) {
        section = firstSection;
        endSection = end;
        group = NO_PEN;
        herd = EMPTY_PEN;
        freeArea = 0;
        singleHerd = false;
        pensInSection = 0;
        height = 0;
        fullHeight = false;
        heightAbove = 0;
        totalHeightAbove = 0;
    }

    RearDoorState set(RearDoorState other) {
        section = other.section;
        endSection = other.endSection;
        freeArea = other.freeArea;
        group = other.group;
        herd = other.herd;
        singleHerd = other.singleHerd;
        pensInSection = other.pensInSection;
        height = other.height;
        fullHeight = other.fullHeight;
        heightAbove = other.heightAbove;
        totalHeightAbove = other.totalHeightAbove;
        return this;
    }

    /** Returns whether the pen takes one more animal of a kind. */
    boolean admits(AnimalKinds animals, VehicleBody body, int kind) {
        boolean sameHerd = herd == EMPTY_PEN || herd == animals.herd[kind];
        return group == animals.group[kind]
                && freeArea >= animals.area[kind]
                && totalHeightAbove + animals.height[kind] <= body.height[section]
                && (pensInSection == 1 || !animals.fullHeight[kind])
                && (sameHerd || !(singleHerd || animals.separateHerds[kind]));
    }

    /** Returns whether an animal of this kind leaves the pen's height and its herd restrictions unchanged. */
    boolean takesOnlyArea(AnimalKinds animals, int kind) {
        return animals.height[kind] <= height
                && (fullHeight || !animals.fullHeight[kind])
                && herd == animals.herd[kind]
                && (singleHerd || !animals.separateHerds[kind]);
    }

    /** Rule L4: returns whether the pen, with an animal of this height, is at least as high as the one above. */
    boolean isAsHighAsPenAbove(int animalHeight) {
        return Math.max(height, animalHeight) >= heightAbove;
    }

    /** Closes the pen, and opens the next one in a section for a kind. Returns false if that cannot be done. */
    boolean open(AnimalKinds animals, VehicleBody body, int inSection, int kind) {
        boolean beneath = inSection == section && pensInSection > 0;
        if (!isAsHighAsPenAbove(0) || (beneath && (fullHeight || pensInSection == body.tiers[section]))) {
            return false;
        }
        heightAbove = beneath ? height : 0;
        totalHeightAbove = beneath ? totalHeightAbove + height : 0;
        pensInSection = beneath ? pensInSection + 1 : 1;
        section = inSection;
        group = animals.group[kind];
        freeArea = body.area[section];
        herd = EMPTY_PEN;
        singleHerd = false;
        height = 0;
        fullHeight = false;
        return admits(animals, body, kind);
    }

    void put(AnimalKinds animals, int kind, int heads) {
        freeArea -= heads * animals.area[kind];
        height = Math.max(height, animals.height[kind]);
        fullHeight |= animals.fullHeight[kind];
        herd = herd == EMPTY_PEN || herd == animals.herd[kind] ? animals.herd[kind] : MIXED_HERDS;
        singleHerd |= animals.separateHerds[kind];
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
        long pen = HashCommon.murmurHash3((long) group << 32 | freeArea)
                + 4L * herd
                + (singleHerd ? 2 : 0)
                + (fullHeight ? 1 : 0);
        long position =
                ((((long) section << 5 | pensInSection) << 17 | height) << 17 | heightAbove) << 17 | totalHeightAbove;
        return HashCommon.murmurHash3(HashCommon.murmurHash3(pen) + position);
    }
}
