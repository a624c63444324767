package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import io.github.lcpsolver.core.rules.packing.RearLoadingPacker;
import io.github.lcpsolver.core.rules.packing.TopUpPacker;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the animals of a load that do not fit a vehicle. It asks the pen packers, through the {@link PackingCache}.
 */
public final class OverloadEvaluator {
    /** The packer's steps, enough for nearly every real load. A load that it leaves undecided counts as too much. */
    private static final int PACKING_BUDGET = 500;

    private final Instance instance;
    private final DepthFirstPacker packer;

    /** By vehicle that has a tour under way. */
    private final Map<VehicleData, TopUpPacker> topUps = new HashMap<>();

    private final RearLoadingPacker rearPacker;
    private final PackingCache cache;
    private final int[] orders;
    private final long[] loadHash;

    OverloadEvaluator(Instance instance, PackingCache cache) {
        packer = new DepthFirstPacker(instance.orders.animals);
        rearPacker = new RearLoadingPacker(instance.orders.animals);
        this.cache = cache;
        this.instance = instance;
        orders = new int[2 * instance.orders.count + 1];
        loadHash = instance.orders.loadHash;
    }

    /** Sets the {@link Constraint#PENS} violation of a shift. */
    void evaluate(Shift shift) {
        long total = 0;
        for (int turn = 0; turn < shift.tours; turn++) {
            total += headsWithoutPen(shift.vehicle, shift.routes[turn]);
        }
        shift.violations[Constraint.PENS] = total;
    }

    /** Returns whether a route that is not fixed is too much for a vehicle's pens or payload. */
    public boolean isOverloaded(VehicleData vehicle, Route route) {
        return headsWithoutPen(vehicle, route) > 0
                || (route.summary.weightKg > vehicle.payloadKg && !route.summary.isFixed);
    }

    public int headsWithoutPen(VehicleData vehicle, Route route) {
        if (route.overloadClass != vehicle.loadClass) {
            route.overload = route.summary.isFixed ? 0 : headsWithoutPen(vehicle, route, route, -1);
            route.overloadClass = vehicle.loadClass;
        }
        return route.overload;
    }

    /**
     * Returns the heads without a pen of a base route with an extra order, or with none for -1.
     *
     * @param joined has the summary of the two together, and with rear loading or in a replan also their stops
     */
    public int headsWithoutPen(VehicleData vehicle, Route joined, Route base, int extra) {
        if (base.size > 0 && instance.orders.carried[base.stops[0]]) {
            return headsBesideLoad(vehicle, joined, base, extra);
        }
        int heads = pack(vehicle, base, extra);
        return heads == 0 && vehicle.body.rearLoading && joined.summary.visits > 1
                ? headsOutOfLoadingOrder(vehicle, joined)
                : heads;
    }

    /** Returns whether a route's load and one more order fit the pens. */
    public boolean fitsPens(VehicleData vehicle, Route base, int extra) {
        return pack(vehicle, base, extra) == 0;
    }

    private int pack(VehicleData vehicle, Route base, int extra) {
        int size = base.size + (extra < 0 ? 0 : 1);
        long hash = base.summary.loadHash + (extra < 0 ? 0 : loadHash[extra]);
        // An order on its own gets the packer's full budget, since it has nowhere else to go.
        long key = HashCommon.murmurHash3(hash + 2L * vehicle.loadClass + (size == 1 ? 1 : 0));
        int heads = cache.get(key);
        if (heads < 0) {
            System.arraycopy(base.stops, 0, orders, 0, base.size);
            orders[base.size] = extra;
            int maxSteps = size == 1 ? DepthFirstPacker.FULL_STEP_LIMIT : PACKING_BUDGET;
            heads = cache.put(key, packer.excessHeads(vehicle.body, orders, size, maxSteps));
        }
        return heads;
    }

    /** The animals on board stay in their pens. A load that would fit only otherwise counts as one head too many. */
    private int headsBesideLoad(VehicleData vehicle, Route joined, Route base, int extra) {
        long key = keyOfSequence(vehicle, joined);
        int heads = cache.get(key);
        if (heads < 0) {
            TopUpPacker topUp = topUps.computeIfAbsent(vehicle, instance::topUpPacker);
            boolean fits = topUp.pack(joined.stops, joined.size).isPresent();
            heads = cache.put(key, fits ? 0 : Math.max(1, pack(vehicle, base, extra)));
        }
        return heads;
    }

    private static long keyOfSequence(VehicleData vehicle, Route route) {
        long key = HashCommon.murmurHash3(vehicle.loadClass + 1L);
        for (int i = 0; i < route.size; i++) {
            key = HashCommon.murmurHash3(31 * key + route.stops[i] + 1);
        }
        return key;
    }

    private int headsOutOfLoadingOrder(VehicleData vehicle, Route route) {
        long key = keyOfSequence(vehicle, route);
        int heads = cache.get(key);
        if (heads < 0) {
            boolean fits = rearPacker.packQuickly(vehicle.body, route.stops, route.size, PACKING_BUDGET);
            heads = cache.put(key, fits ? 0 : rearPacker.estimateExcessHeads());
        }
        return heads;
    }
}
