package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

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

    /** Returns an order for hornless animals of one category. */
    static Order of(String id, String farm, String category, int count) {
        return builder(id, farm).addLot(Lot.of(category, count)).build();
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder(id(), farm());
        builder.animals.addAll(animals());
        return builder;
    }

    /** Builds an {@link Order}. */
    final class Builder {
        private final String id;
        private final String farm;
        private final List<Lot> animals = new ArrayList<>();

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

        /** Returns the value. */
        public Order build() {
            return new OrderValue(id, farm, List.copyOf(animals));
        }

        private record OrderValue(String id, String farm, List<Lot> animals) implements Order {}
    }
}
