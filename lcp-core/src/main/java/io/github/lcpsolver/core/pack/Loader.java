package io.github.lcpsolver.core.pack;

import io.github.lcpsolver.api.plan.Pen;
import java.util.List;
import java.util.stream.IntStream;

/** Gives a tour its pens, with all the effort that it takes, by the packer that the vehicle needs. */
public final class Loader {
    private final Animals animals;
    private final Packer packer;
    private final RearPacker rearPacker;
    private List<Pen> pens = List.of();

    public Loader(Animals animals) {
        this.animals = animals;
        packer = new Packer(animals);
        rearPacker = new RearPacker(animals);
    }

    /** Packs the first {@code size} orders, which are collected in their order. */
    public Fit load(Body body, int[] orders, int size) {
        Fit fit = packer.pack(body, orders, size, Packer.THOROUGH);
        boolean inTurn = body.rearLoading
                && IntStream.range(1, size).anyMatch(i -> animals.farm[orders[i]] != animals.farm[orders[0]]);
        if (inTurn && fit != Fit.NO) {
            fit = rearPacker.pack(body, orders, size);
        }
        pens = fit != Fit.YES ? List.of() : inTurn ? rearPacker.pens() : packer.pens(orders, size);
        return fit;
    }

    /** Returns the pens of the last load; none if it did not fit. */
    public List<Pen> pens() {
        return pens;
    }
}
