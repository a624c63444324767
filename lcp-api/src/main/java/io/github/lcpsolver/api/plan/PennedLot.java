package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Lot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Animals of one order in a pen. */
public final class PennedLot {
    private final String order;
    private final Lot lot;

    private PennedLot(String order, Lot lot) {
        this.order = requireNonNull(order, "order");
        this.lot = requireNonNull(lot, "lot");
    }

    /** Returns a penned lot. */
    public static PennedLot of(String order, Lot lot) {
        return new PennedLot(order, lot);
    }

    /** Returns the id of the order. */
    public String order() {
        return order;
    }

    /** Returns the category, horns and number of those of its animals that are in this pen. */
    public Lot lot() {
        return lot;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PennedLot that && order.equals(that.order) && lot.equals(that.lot);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, lot);
    }

    @Override
    public String toString() {
        return "PennedLot[" + order + ", " + lot + "]";
    }
}
