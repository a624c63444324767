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
    private static final int BUDGET = 500;

    private final DepthFirstPacker packer;
    private final RearLoadingPacker rearPacker;
    private final PackingCache memory;
    private final int[] orders;

    OverloadEvaluator(Instance instance, PackingCache memory) {
        packer = new DepthFirstPacker(instance.orders.animals);
        rearPacker = new RearLoadingPacker(instance.orders.animals);
        this.memory = memory;
        orders = new int[instance.orders.count];
    }

    /** Finds the {@link Constraint#LOAD} of a shift. */
    void weigh(Shift shift) {
        long total = 0;
        for (int rank = 0; rank < shift.count; rank++) {
            total += overload(shift.lorry, shift.routes[rank]);
        }
        shift.breach[Constraint.LOAD] = total;
    }

    public int overload(VehicleData lorry, Route route) {
        if (route.packedKind != lorry.kind) {
            route.overload = route.isFixed() ? 0 : overload(lorry, route, route, -1);
            route.packedKind = lorry.kind;
        }
        return route.overload;
    }

    /**
     * The load is the stops of {@code base} and the extra order, unless that is -1; {@code sums} describes it, and with
     * rear loading has its stops.
     */
    public int overload(VehicleData lorry, Route sums, Route base, int extra) {
        int size = base.size + (extra < 0 ? 0 : 1);
        int tooMany = unpenned(lorry, sums.hash, base, extra, size);
        if (tooMany == 0 && lorry.body.rearLoading && sums.visits > 1) {
            tooMany = outOfTurn(lorry, sums);
        }
        if (sums.weightKg > lorry.payloadKg) {
            long heads = 0;
            for (int count : sums.heads) {
                heads += count;
            }
            double share = (double) (sums.weightKg - lorry.payloadKg) / (double) sums.weightKg;
            tooMany = Math.max(tooMany, (int) Math.ceil(share * (double) heads));
        }
        return tooMany;
    }

    /** Returns whether a route's load and one more order fit the pens. */
    public boolean fitsPens(VehicleData lorry, Route base, int extra, long hash) {
        return unpenned(lorry, hash, base, extra, base.size + 1) == 0;
    }

    private int unpenned(VehicleData lorry, long hash, Route base, int extra, int size) {
        // An order on its own gets the packer's full effort, since it has nowhere else to go.
        long key = HashCommon.murmurHash3(hash + 2L * lorry.kind + (size == 1 ? 1 : 0));
        int heads = memory.recall(key);
        if (heads < 0) {
            System.arraycopy(base.stops, 0, orders, 0, base.size);
            if (extra >= 0) {
                orders[base.size] = extra;
            }
            FitVerdict fit = packer.pack(lorry.body, orders, size, size == 1 ? DepthFirstPacker.THOROUGH : BUDGET);
            heads = memory.remember(key, fit == FitVerdict.YES ? 0 : packer.headsLeftOver());
        }
        return heads;
    }

    private int outOfTurn(VehicleData lorry, Route route) {
        long key = HashCommon.murmurHash3(lorry.kind + 1L);
        for (int i = 0; i < route.size; i++) {
            key = HashCommon.murmurHash3(31 * key + route.stops[i] + 1);
        }
        int heads = memory.recall(key);
        if (heads < 0) {
            boolean fits = rearPacker.packQuickly(lorry.body, route.stops, route.size, BUDGET);
            heads = memory.remember(key, fits ? 0 : rearPacker.headsLeftOver());
        }
        return heads;
    }
}
