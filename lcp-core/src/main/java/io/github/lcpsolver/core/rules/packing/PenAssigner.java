package io.github.lcpsolver.core.rules.packing;

import io.github.lcpsolver.api.plan.Pen;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Computes the pens of a finished tour with the full step limit, by rule L6 too where that applies. */
public final class PenAssigner {
    private final AnimalKinds animals;
    private final DepthFirstPacker packer;
    private final RearLoadingPacker rearPacker;
    private List<Pen> pens = List.of();

    public PenAssigner(AnimalKinds animals) {
        this.animals = animals;
        packer = new DepthFirstPacker(animals);
        rearPacker = new RearLoadingPacker(animals);
    }

    /** Packs the first {@code size} orders, which are collected in their order. */
    public FitVerdict assign(VehicleBody body, int[] orders, int size) {
        FitVerdict fit = packer.pack(body, orders, size, DepthFirstPacker.FULL_STEP_LIMIT);
        boolean inVisitOrder = body.rearLoading
                && IntStream.range(1, size).anyMatch(i -> animals.farm[orders[i]] != animals.farm[orders[0]]);
        if (inVisitOrder && fit != FitVerdict.NO) {
            fit = rearPacker.pack(body, orders, size);
        }
        pens = fit != FitVerdict.YES ? List.of() : inVisitOrder ? rearPacker.pens() : packer.pens(orders, size);
        return fit;
    }

    /** Returns the pens of some orders. If they do not all fit, those that are loaded last get none. */
    public List<Pen> pensOfWhatFits(VehicleBody body, int[] orders) {
        if (assign(body, orders, orders.length) == FitVerdict.YES) {
            return pens;
        }
        IntArrayList load = new IntArrayList();
        List<Pen> fitting = List.of();
        for (int order : orders) {
            load.add(order);
            if (assign(body, load.elements(), load.size()) == FitVerdict.YES) {
                fitting = pens;
            } else {
                load.popInt();
            }
        }
        return fitting;
    }

    /** Returns the pens of the last load; none if it did not fit. */
    public List<Pen> pens() {
        return pens;
    }
}
