package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.packing.DepthFirstPacker;
import io.github.lcpsolver.core.packing.FitVerdict;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.packing.RearLoadingPacker;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import it.unimi.dsi.fastutil.HashCommon;

/** How many animals of a load are too many for a lorry. */
public final class OverloadEvaluator {
    /** Enough for nearly every real load. What it leaves undecided counts as too much. */
    private static final int PACKING_BUDGET = 500;

    private final DepthFirstPacker packer;
    private final RearLoadingPacker rearPacker;
    private final PackingCache cache;
    private final int[] orders;

    OverloadEvaluator(Instance instance, PackingCache cache) {
        packer = new DepthFirstPacker(instance.orders.animals);
        rearPacker = new RearLoadingPacker(instance.orders.animals);
        this.cache = cache;
        orders = new int[instance.orders.count];
    }

    /** Finds the {@link Constraint#LOAD} of a shift. */
    void evaluate(Shift shift) {
        long total = 0;
        for (int turn = 0; turn < shift.tours; turn++) {
            total += overload(shift.vehicle, shift.routes[turn]);
        }
        shift.violations[Constraint.LOAD] = total;
    }

    public int overload(VehicleData vehicle, Route route) {
        if (route.overloadClass != vehicle.loadClass) {
            route.overload = route.isFixed() ? 0 : overload(vehicle, route, route, -1);
            route.overloadClass = vehicle.loadClass;
        }
        return route.overload;
    }

    /**
     * The load is the stops of {@code base} and the extra order, unless that is -1; {@code sums} describes it, and with
     * rear loading has its stops.
     */
    public int overload(VehicleData vehicle, Route sums, Route base, int extra) {
        int size = base.size + (extra < 0 ? 0 : 1);
        int tooMany = headsWithoutPen(vehicle, sums.loadHash, base, extra, size);
        if (tooMany == 0 && vehicle.body.rearLoading && sums.visits > 1) {
            tooMany = headsOutOfLoadingOrder(vehicle, sums);
        }
        if (sums.weightKg > vehicle.payloadKg) {
            long heads = 0;
            for (int count : sums.heads) {
                heads += count;
            }
            double share = (double) (sums.weightKg - vehicle.payloadKg) / (double) sums.weightKg;
            tooMany = Math.max(tooMany, (int) Math.ceil(share * (double) heads));
        }
        return tooMany;
    }

    /** Returns whether a route's load and one more order fit the pens. */
    public boolean fitsPens(VehicleData vehicle, Route base, int extra, long hash) {
        return headsWithoutPen(vehicle, hash, base, extra, base.size + 1) == 0;
    }

    private int headsWithoutPen(VehicleData vehicle, long hash, Route base, int extra, int size) {
        // An order on its own gets the packer's full effort, since it has nowhere else to go.
        long key = HashCommon.murmurHash3(hash + 2L * vehicle.loadClass + (size == 1 ? 1 : 0));
        int heads = cache.get(key);
        if (heads < 0) {
            System.arraycopy(base.stops, 0, orders, 0, base.size);
            if (extra >= 0) {
                orders[base.size] = extra;
            }
            FitVerdict fit =
                    packer.pack(vehicle.body, orders, size, size == 1 ? DepthFirstPacker.THOROUGH : PACKING_BUDGET);
            heads = cache.put(key, fit == FitVerdict.YES ? 0 : packer.headsLeftOver());
        }
        return heads;
    }

    private int headsOutOfLoadingOrder(VehicleData vehicle, Route route) {
        long key = HashCommon.murmurHash3(vehicle.loadClass + 1L);
        for (int i = 0; i < route.size; i++) {
            key = HashCommon.murmurHash3(31 * key + route.stops[i] + 1);
        }
        int heads = cache.get(key);
        if (heads < 0) {
            boolean fits = rearPacker.packQuickly(vehicle.body, route.stops, route.size, PACKING_BUDGET);
            heads = cache.put(key, fits ? 0 : rearPacker.headsLeftOver());
        }
        return heads;
    }
}
