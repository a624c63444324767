package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Animals that are collected from one farm, whole and in one stop. */
public sealed interface Order {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String id, String farm) {
        return new Builder(id, farm);
    }

    /** Returns the id, unique among the orders. */
    String id();

    /** Returns the id of the farm. */
    String farm();

    /** Returns the animals. */
    List<Lot> animals();

    /** Returns the windows, in one of which loading must start; none if it may start at any time. */
    List<Window> windows();

    /** Returns the ids of the abattoirs that it may go to; none if it may go to all. */
    List<String> abattoirs();

    /** Returns the cost of leaving it out; empty if it must be collected. */
    OptionalDouble skipCost();

    /** Returns whether it may go to an abattoir. */
    default boolean mayGoTo(String abattoir) {
        return abattoirs().isEmpty() || abattoirs().contains(abattoir);
    }

    /** Returns an order for hornless animals of one category. */
    static Order of(String id, String farm, String category, int count) {
        return builder(id, farm).addLot(Lot.of(category, count)).build();
    }

    /** Returns the ids of the vehicles that may carry it; none if all may. */
    default List<String> vehicles() {
        return List.of();
    }

    /** Returns whether {@link #vehicles()} lets a vehicle carry it. */
    default boolean mayGoWith(String vehicle) {
        return vehicles().isEmpty() || vehicles().contains(vehicle);
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder(id(), farm());
        builder.animals.addAll(animals());
        builder.windows = windows();
        builder.abattoirs = abattoirs();
        builder.skipCost = skipCost();
        builder.vehicles = vehicles();
        return builder;
    }

    /** Builds an {@link Order}. */
    final class Builder {
        private final String id;
        private final String farm;
        private final List<Lot> animals = new ArrayList<>();
        private List<Window> windows = List.of();
        private List<String> abattoirs = List.of();
        private OptionalDouble skipCost = OptionalDouble.empty();
        private List<String> vehicles = List.of();

        private Builder(String id, String farm) {
            this.id = requireNonNull(id, "id");
            this.farm = requireNonNull(farm, "farm");
        }

        /** Adds one to {@link Order#animals()}. */
        public Builder addLot(Lot lot) {
            animals.add(requireNonNull(lot, "lot"));
            return this;
        }

        /** Replaces {@link Order#animals()}. */
        public Builder animals(List<Lot> animals) {
            this.animals.clear();
            this.animals.addAll(List.copyOf(animals));
            return this;
        }

        /** Sets {@link Order#windows()}. The default is none. */
        public Builder windows(List<Window> windows) {
            this.windows = List.copyOf(windows);
            return this;
        }

        /** Sets {@link Order#abattoirs()}. The default is none. */
        public Builder abattoirs(List<String> abattoirs) {
            this.abattoirs = List.copyOf(abattoirs);
            return this;
        }

        /** Sets {@link Order#skipCost()}. The default is none. */
        public Builder skipCost(double skipCost) {
            this.skipCost = OptionalDouble.of(skipCost);
            return this;
        }

        /** Sets {@link Order#vehicles()}. The default is all. */
        public Builder vehicles(List<String> vehicles) {
            this.vehicles = List.copyOf(vehicles);
            return this;
        }

        /** Returns the value. */
        public Order build() {
            return new OrderValue(id, farm, List.copyOf(animals), windows, abattoirs, skipCost, vehicles);
        }

        private record OrderValue(
                String id,
                String farm,
                List<Lot> animals,
                List<Window> windows,
                List<String> abattoirs,
                OptionalDouble skipCost,
                List<String> vehicles)
                implements Order {}
    }
}
