package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.immutables.value.Value;

/** Animals that are collected from one farm, whole and in one stop. */
@Value.Immutable
@GeneratedBuilder
public abstract class Order {
    Order() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(String id, String farm) {
        return new Builder().id(id).farm(farm);
    }

    /** Returns the id, unique among the orders. */
    public abstract String id();

    /** Returns the id of the farm. */
    public abstract String farm();

    /** Returns the animals. */
    public abstract List<Lot> animals();

    /** Returns the windows, in one of which loading must start; none if it may start at any time. */
    public abstract List<Window> windows();

    /** Returns the ids of the abattoirs that it may go to; none if it may go to all. */
    public abstract List<String> abattoirs();

    /** Returns the cost of leaving it out; empty if it must be collected. */
    public abstract OptionalDouble skipCost();

    /** Returns what a driver should know of it. */
    public abstract Optional<String> note();

    /** Returns whether it may go to an abattoir. */
    public boolean mayGoTo(String abattoir) {
        return abattoirs().isEmpty() || abattoirs().contains(abattoir);
    }

    /** Returns an order for hornless animals of one category. */
    public static Order of(String id, String farm, String category, int count) {
        return builder(id, farm).addLot(Lot.of(category, count)).build();
    }

    /** Returns the ids of the vehicles that may carry it; none if all may. */
    public abstract List<String> vehicles();

    /** Returns whether {@link #vehicles()} lets a vehicle carry it. */
    public boolean mayGoWith(String vehicle) {
        return vehicles().isEmpty() || vehicles().contains(vehicle);
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    /** Builds an {@link Order}. */
    public static final class Builder extends ImmutableOrder.Builder {
        Builder() {}
    }
}
