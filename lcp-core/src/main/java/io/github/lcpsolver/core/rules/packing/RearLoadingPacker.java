package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Packs a tour by rule L6: visit by visit, into pens that fill front to back and from the top down. The lorry (door 0)
 * and the trailer (door 1) each have one current pen, and a pen that was left is never used again.
 *
 * <p>The search is depth-first. A branch is a placement: a lot of the current visit, a door, the current pen or a new
 * one, and a head count. The quick pass tries only the first pen that takes the lot, with as many animals as fit. The
 * exhaustive pass tries every pen and count. Both prune states that failed before, and those with more area to load
 * than is left.
 */
public final class RearLoadingPacker {
    /** Limits the recursion depth. Beyond it the answer is undecided. */
    private static final int MAX_PLACEMENTS = 500;

    private final AnimalKinds animals;
    private final StepLimitAndDeadEnds search = new StepLimitAndDeadEnds();
    private final RearDoorState[] doors = {new RearDoorState(), new RearDoorState()};
    private final Placement[] placements =
            Stream.generate(Placement::new).limit(MAX_PLACEMENTS).toArray(Placement[]::new);

    /** By lot of the tour, in loading order: its order and its index in that order. */
    private final int[] lotOrder;

    private final int[] lotIndex;
    private final AnimalKinds.Kind[] lotKind;
    private final int[] headsLeft;
    /** By lot: one past the last lot of its visit. */
    private final int[] visitEnd;

    private int lots;

    private VehicleBody body = VehicleBody.NONE;
    private boolean exhaustive;
    private int placementCount;
    private long areaToLoad;
    private long headsToLoad;
    private long minHeadsToLoad;

    /** The branch taken at one depth, with the door's state after opening a pen and after loading. Preallocated. */
    private static final class Placement {
        final RearDoorState opened = new RearDoorState();
        final RearDoorState after = new RearDoorState();
        int lot;
        int heads;
        int door;
        boolean opensPen;
    }

    public RearLoadingPacker(AnimalKinds animals) {
        this.animals = animals;
        int max = Arrays.stream(animals.lotKind)
                .mapToInt(ofOrder -> ofOrder.length)
                .sum();
        lotOrder = new int[max];
        lotIndex = new int[max];
        lotKind = new AnimalKinds.Kind[max];
        headsLeft = new int[max];
        visitEnd = new int[max];
    }

    /** Packs the first {@code size} orders, in their order, by the quick pass. It never proves that they do not fit. */
    public boolean packQuickly(VehicleBody vehicleBody, int[] orders, int size, int maxSteps) {
        return pack(vehicleBody, orders, size, maxSteps, false);
    }

    /** Packs the first {@code size} orders by the quick pass and, if that fails, by the exhaustive pass. */
    public FitVerdict pack(VehicleBody vehicleBody, int[] orders, int size) {
        if (packQuickly(vehicleBody, orders, size, DepthFirstPacker.FULL_STEP_LIMIT)
                || pack(vehicleBody, orders, size, DepthFirstPacker.FULL_STEP_LIMIT, true)) {
            return FitVerdict.YES;
        }
        return search.exhausted() ? FitVerdict.UNDECIDED : FitVerdict.NO;
    }

    /** Estimates the excess of the load that just failed: the fewest animals, at least 1, that any branch left out. */
    public int estimateExcessHeads() {
        return (int) Math.max(1, minHeadsToLoad);
    }

    /** Returns the pens of the load that was just found to fit. */
    public List<Pen> pens() {
        List<Pen> pens = new ArrayList<>();
        for (int door = 0; door < doors.length; door++) {
            // Backwards, so that a pen is complete at the placement that opened it.
            int firstOfDoor = pens.size();
            Map<Integer, Integer> headsByLot = new TreeMap<>();
            for (int i = placementCount - 1; i >= 0; i--) {
                Placement placement = placements[i];
                if (placement.door == door) {
                    headsByLot.merge(placement.lot, placement.heads, Integer::sum);
                    if (placement.opensPen) {
                        List<PennedLot> inPen = new ArrayList<>();
                        headsByLot.forEach(
                                (lot, heads) -> inPen.add(animals.penned(lotOrder[lot], lotIndex[lot], heads)));
                        pens.add(firstOfDoor, Pen.of(placement.after.section + 1, inPen));
                        headsByLot.clear();
                    }
                }
            }
        }
        return pens;
    }

    private boolean pack(VehicleBody vehicleBody, int[] orders, int size, int maxSteps, boolean exhaustivePass) {
        body = vehicleBody;
        exhaustive = exhaustivePass;
        listLots(orders, size);
        minHeadsToLoad = headsToLoad;
        search.reset(maxSteps);
        doors[0].reset(0, body.lorrySections);
        doors[1].reset(body.lorrySections, body.sections);
        return loadRemaining(0, 0, doors[0], doors[1]);
    }

    private void listLots(int[] orders, int size) {
        lots = 0;
        areaToLoad = 0;
        headsToLoad = 0;
        int visitStart = 0;
        for (int i = 0; i < size; i++) {
            int order = orders[i];
            for (int index = 0; index < animals.lotKind[order].length; index++, lots++) {
                lotOrder[lots] = order;
                lotIndex[lots] = index;
                lotKind[lots] = animals.kinds[animals.lotKind[order][index]];
                headsLeft[lots] = animals.lotCount[order][index];
                headsToLoad += headsLeft[lots];
                areaToLoad += (long) headsLeft[lots] * lotKind[lots].area();
            }
            if (i + 1 == size || animals.farm[orders[i + 1]] != animals.farm[order]) {
                Arrays.fill(visitEnd, visitStart, lots, lots);
                visitStart = lots;
            }
        }
    }

    /** Returns whether the remaining animals can be loaded. All lots before {@code from} are on board. */
    private boolean loadRemaining(int depth, int from, RearDoorState lorry, RearDoorState trailer) {
        int first = from;
        while (first < lots && headsLeft[first] == 0) {
            first++;
        }
        minHeadsToLoad = Math.min(minHeadsToLoad, headsToLoad);
        if (first == lots) {
            placementCount = depth;
            return lorry.isAsHighAsPenAbove(0) && trailer.isAsHighAsPenAbove(0);
        }
        if (depth == MAX_PLACEMENTS) {
            search.reset(-1);
            return false;
        }
        long state = HashCommon.murmurHash3(lorry.hash() + first) + trailer.hash();
        for (int lot = first; lot < visitEnd[first]; lot++) {
            state = HashCommon.murmurHash3(31 * state + headsLeft[lot]);
        }
        if (search.isDeadEnd(state) || areaToLoad > lorry.maxAreaLeft(body) + trailer.maxAreaLeft(body)) {
            return false;
        }
        for (int lot = first; lot < visitEnd[first]; lot++) {
            if (headsLeft[lot] > 0
                    && (tryDoor(depth, first, lot, 0, lorry, trailer)
                            || tryDoor(depth, first, lot, 1, trailer, lorry))) {
                return true;
            }
        }
        search.markDeadEnd(state);
        return false;
    }

    /** Branches on the pen for a lot behind one door: the current pen, then a new pen in each remaining section. */
    private boolean tryDoor(int depth, int first, int lot, int door, RearDoorState current, RearDoorState other) {
        Placement placement = placements[depth];
        placement.lot = lot;
        placement.door = door;
        placement.opensPen = false;
        if (current.admits(body, lotKind[lot])) {
            boolean done = tryHeadCounts(depth, first, current, other);
            if (done || (!exhaustive && current.takesOnlyArea(lotKind[lot]))) {
                return done;
            }
        }
        placement.opensPen = true;
        for (int section = current.section; section < current.endSection; section++) {
            RearDoorState opened = placement.opened.set(current);
            if (opened.open(body, section, lotKind[lot])
                    && (exhaustive || opened.isAsHighAsPenAbove(lotKind[lot].height()))) {
                boolean done = tryHeadCounts(depth, first, opened, other);
                if (done || !exhaustive) {
                    return done;
                }
            }
        }
        return false;
    }

    private boolean tryHeadCounts(int depth, int first, RearDoorState pen, RearDoorState other) {
        Placement placement = placements[depth];
        int lot = placement.lot;
        int max = Math.min(headsLeft[lot], pen.freeArea / lotKind[lot].area());
        for (int heads = max; heads >= (exhaustive ? 1 : max) && search.tryStep(); heads--) {
            placement.heads = heads;
            placement.after.set(pen).put(lotKind[lot], heads);
            addToLoad(lot, -heads);
            boolean done = placement.door == 0
                    ? loadRemaining(depth + 1, first, placement.after, other)
                    : loadRemaining(depth + 1, first, other, placement.after);
            addToLoad(lot, heads);
            if (done) {
                return true;
            }
        }
        return false;
    }

    private void addToLoad(int lot, int heads) {
        headsLeft[lot] += heads;
        headsToLoad += heads;
        areaToLoad += (long) heads * lotKind[lot].area();
    }
}
