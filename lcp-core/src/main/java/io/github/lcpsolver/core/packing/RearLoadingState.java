package io.github.lcpsolver.core.packing;

import it.unimi.dsi.fastutil.HashCommon;

/** Where the loading through one rear door has got to: the pen that is being filled, and what is left behind it. */
final class RearLoadingState {
    private static final int NO_PEN = -1;
    private static final int NO_HERD = -2;
    private static final int MIXED_HERDS = -3;

    int section;

    /** One past the last section behind this door. */
    int end;

    /** The floor that the pen has left. */
    int room;

    private int group;
    private int herd;
    private boolean closed;
    private int tiers;
    private int height;
    private boolean whole;

    /** The pens above this one: the height of the lowest of them, and of all together. */
    private int heightAbove;

    private int stack;

    void reset(int firstSection, int endSection) {
        section = firstSection;
        end = endSection;
        group = NO_PEN;
        herd = NO_HERD;
        room = 0;
        closed = false;
        tiers = 0;
        height = 0;
        whole = false;
        heightAbove = 0;
        stack = 0;
    }

    RearLoadingState set(RearLoadingState other) {
        section = other.section;
        end = other.end;
        room = other.room;
        group = other.group;
        herd = other.herd;
        closed = other.closed;
        tiers = other.tiers;
        height = other.height;
        whole = other.whole;
        heightAbove = other.heightAbove;
        stack = other.stack;
        return this;
    }

    /** Returns whether the pen takes one more animal of a kind. */
    boolean admits(AnimalKinds animals, VehicleBody body, int kind) {
        boolean sameHerd = herd == NO_HERD || herd == animals.herd[kind];
        return group == animals.group[kind]
                && room >= animals.area[kind]
                && stack + animals.height[kind] <= body.height[section]
                && (tiers == 1 || !animals.fullHeight[kind])
                && (sameHerd || !(closed || animals.keepsToHerd[kind]));
    }

    /** Returns whether such an animal would take nothing but floor. */
    boolean staysTheSame(AnimalKinds animals, int kind) {
        return animals.height[kind] <= height
                && (whole || !animals.fullHeight[kind])
                && herd == animals.herd[kind]
                && (closed || !animals.keepsToHerd[kind]);
    }

    /** Returns whether the pen, with such an animal, is at least as high as the one above. */
    boolean isSettledBy(int animalHeight) {
        return Math.max(height, animalHeight) >= heightAbove;
    }

    /** Closes the pen, and opens the next one in a section for a kind. Returns false if that cannot be done. */
    boolean open(AnimalKinds animals, VehicleBody body, int inSection, int kind) {
        boolean beneath = inSection == section && tiers > 0;
        if (!isSettledBy(0) || (beneath && (whole || tiers == body.tiers[section]))) {
            return false;
        }
        heightAbove = beneath ? height : 0;
        stack = beneath ? stack + height : 0;
        tiers = beneath ? tiers + 1 : 1;
        section = inSection;
        group = animals.group[kind];
        room = body.area[section];
        herd = NO_HERD;
        closed = false;
        height = 0;
        whole = false;
        return admits(animals, body, kind);
    }

    void put(AnimalKinds animals, int kind, int heads) {
        room -= heads * animals.area[kind];
        height = Math.max(height, animals.height[kind]);
        whole |= animals.fullHeight[kind];
        herd = herd == NO_HERD || herd == animals.herd[kind] ? animals.herd[kind] : MIXED_HERDS;
        closed |= animals.keepsToHerd[kind];
    }

    /** Returns a bound on the floor that is left behind this door. */
    long floorLeft(VehicleBody body) {
        long floor = room;
        for (int s = section; s < end; s++) {
            floor += (long) body.area[s] * (s > section ? body.tiers[s] : whole ? 0 : body.tiers[s] - tiers);
        }
        return floor;
    }

    long hash() {
        long pen = HashCommon.murmurHash3((long) group << 32 | room) + 4L * herd + (closed ? 2 : 0) + (whole ? 1 : 0);
        long place = ((((long) section << 5 | tiers) << 17 | height) << 17 | heightAbove) << 17 | stack;
        return HashCommon.murmurHash3(HashCommon.murmurHash3(pen) + place);
    }
}
