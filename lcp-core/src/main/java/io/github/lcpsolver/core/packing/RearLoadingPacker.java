package io.github.lcpsolver.core.packing;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Packs a tour by rule L6: visit by visit, into pens that fill in their order behind the lorry's door and the
 * trailer's. It is a depth-first search over which lot goes next, and through which door. The quick pass puts as many
 * animals as fit into the first pen that takes them. The complete pass tries every pen and every number.
 */
public final class RearLoadingPacker {
    /** Each placing goes some calls deeper, and the stack must hold them all. */
    private static final int MOST_PLACINGS = 500;

    private final AnimalKinds animals;
    private final PackingBudget effort = new PackingBudget();
    private final RearLoadingState[] doors = {new RearLoadingState(), new RearLoadingState()};
    private final Placing[] placings =
            Stream.generate(Placing::new).limit(MOST_PLACINGS).toArray(Placing[]::new);

    /**
     * The lots of the tour: the order, the index in it, the kind, the heads still to load, and the end of its visit.
     */
    private final int[] lotOrder;

    private final int[] lotIndex;
    private final int[] kind;
    private final int[] left;
    private final int[] visitEnd;
    private int lots;

    private VehicleBody body = VehicleBody.NONE;
    private boolean complete;
    private int placed;
    private long floorToLoad;
    private long headsToLoad;
    private long fewestLeft;

    private static final class Placing {
        final RearLoadingState opened = new RearLoadingState();
        final RearLoadingState cursor = new RearLoadingState();
        int lot;
        int heads;
        int door;
        boolean opens;
    }

    public RearLoadingPacker(AnimalKinds animals) {
        this.animals = animals;
        int most = Arrays.stream(animals.lotKind)
                .mapToInt(ofOrder -> ofOrder.length)
                .sum();
        lotOrder = new int[most];
        lotIndex = new int[most];
        kind = new int[most];
        left = new int[most];
        visitEnd = new int[most];
    }

    /** Packs the first {@code size} orders, in their order, by the quick pass. It never proves that they do not fit. */
    public boolean packQuickly(VehicleBody into, int[] orders, int size, int budget) {
        return pack(into, orders, size, budget, false);
    }

    /** Packs them by both passes. */
    public FitVerdict pack(VehicleBody into, int[] orders, int size) {
        if (packQuickly(into, orders, size, DepthFirstPacker.THOROUGH)
                || pack(into, orders, size, DepthFirstPacker.THOROUGH, true)) {
            return FitVerdict.YES;
        }
        return effort.exhausted() ? FitVerdict.UNDECIDED : FitVerdict.NO;
    }

    /** Returns the fewest animals that the load just refused left behind. */
    public int headsLeftOver() {
        return (int) Math.max(1, fewestLeft);
    }

    /** Returns the pens of the load that was just found to fit. */
    public List<Pen> pens() {
        List<Pen> pens = new ArrayList<>();
        for (int door = 0; door < doors.length; door++) {
            Map<Integer, Integer> heads = new TreeMap<>();
            int section = 0;
            for (Placing placing : Arrays.copyOf(placings, placed)) {
                if (placing.door == door) {
                    if (placing.opens) {
                        closePen(section, heads, pens);
                        section = placing.cursor.section;
                    }
                    heads.merge(placing.lot, placing.heads, Integer::sum);
                }
            }
            closePen(section, heads, pens);
        }
        return pens;
    }

    private void closePen(int section, Map<Integer, Integer> heads, List<Pen> pens) {
        List<PennedLot> inPen = new ArrayList<>();
        heads.forEach((lot, count) -> {
            Order order = animals.orders.get(lotOrder[lot]);
            Lot whole = order.animals().get(lotIndex[lot]);
            inPen.add(PennedLot.of(order.id(), Lot.of(whole.category(), count, whole.horns())));
        });
        if (!inPen.isEmpty()) {
            pens.add(Pen.of(section + 1, inPen));
        }
        heads.clear();
    }

    private boolean pack(VehicleBody into, int[] orders, int size, int budget, boolean everyWay) {
        body = into;
        complete = everyWay;
        listLots(orders, size);
        fewestLeft = headsToLoad;
        effort.reset(budget);
        doors[0].reset(0, body.vehicleSections);
        doors[1].reset(body.vehicleSections, body.sections);
        return load(0, 0, doors[0], doors[1]);
    }

    private void listLots(int[] orders, int size) {
        lots = 0;
        floorToLoad = 0;
        headsToLoad = 0;
        int visitStart = 0;
        for (int i = 0; i < size; i++) {
            int order = orders[i];
            for (int index = 0; index < animals.lotKind[order].length; index++, lots++) {
                lotOrder[lots] = order;
                lotIndex[lots] = index;
                kind[lots] = animals.lotKind[order][index];
                left[lots] = animals.lotCount[order][index];
                headsToLoad += left[lots];
                floorToLoad += (long) left[lots] * animals.area[kind[lots]];
            }
            if (i + 1 == size || animals.farm[orders[i + 1]] != animals.farm[order]) {
                Arrays.fill(visitEnd, visitStart, lots, lots);
                visitStart = lots;
            }
        }
    }

    /** Loads the rest, of which no lot lies before {@code from}. */
    private boolean load(int depth, int from, RearLoadingState vehicle, RearLoadingState trailer) {
        int first = from;
        while (first < lots && left[first] == 0) {
            first++;
        }
        fewestLeft = Math.min(fewestLeft, headsToLoad);
        if (first == lots) {
            placed = depth;
            return vehicle.isSettledBy(0) && trailer.isSettledBy(0);
        }
        if (depth == MOST_PLACINGS) {
            effort.reset(-1);
            return false;
        }
        long state = HashCommon.murmurHash3(vehicle.hash() + first) + trailer.hash();
        for (int lot = first; lot < visitEnd[first]; lot++) {
            state = HashCommon.murmurHash3(31 * state + left[lot]);
        }
        if (effort.isDeadEnd(state) || floorToLoad > vehicle.floorLeft(body) + trailer.floorLeft(body)) {
            return false;
        }
        for (int lot = first; lot < visitEnd[first]; lot++) {
            if (left[lot] > 0
                    && (through(depth, first, lot, 0, vehicle, trailer)
                            || through(depth, first, lot, 1, trailer, vehicle))) {
                return true;
            }
        }
        effort.markDeadEnd(state);
        return false;
    }

    private boolean through(int depth, int first, int lot, int door, RearLoadingState cursor, RearLoadingState other) {
        Placing placing = placings[depth];
        placing.lot = lot;
        placing.door = door;
        placing.opens = false;
        if (cursor.admits(animals, body, kind[lot])) {
            boolean done = fill(depth, first, cursor, other);
            if (done || (!complete && cursor.staysTheSame(animals, kind[lot]))) {
                return done;
            }
        }
        placing.opens = true;
        for (int section = cursor.section; section < cursor.end; section++) {
            RearLoadingState opened = placing.opened.set(cursor);
            if (opened.open(animals, body, section, kind[lot])
                    && (complete || opened.isSettledBy(animals.height[kind[lot]]))) {
                boolean done = fill(depth, first, opened, other);
                if (done || !complete) {
                    return done;
                }
            }
        }
        return false;
    }

    private boolean fill(int depth, int first, RearLoadingState pen, RearLoadingState other) {
        Placing placing = placings[depth];
        int lot = placing.lot;
        int most = Math.min(left[lot], pen.room / animals.area[kind[lot]]);
        for (int heads = most; heads >= (complete ? 1 : most) && effort.step(); heads--) {
            placing.heads = heads;
            placing.cursor.set(pen).put(animals, kind[lot], heads);
            count(lot, -heads);
            boolean done = placing.door == 0
                    ? load(depth + 1, first, placing.cursor, other)
                    : load(depth + 1, first, other, placing.cursor);
            count(lot, heads);
            if (done) {
                return true;
            }
        }
        return false;
    }

    private void count(int lot, int heads) {
        left[lot] += heads;
        headsToLoad += heads;
        floorToLoad += (long) heads * animals.area[kind[lot]];
    }
}
