package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says whether orders fit a vehicle together, by the loading rules L1 to L6, and gives the pens. */
public final class PenPacker {
    private PenPacker() {}

    /**
     * Packs orders of a problem into one of its vehicles. With rear loading, they board in the order given.
     *
     * @throws IllegalArgumentException if the problem lacks the vehicle or an order, or an order is named twice
     */
    public static Packing pack(Problem problem, String vehicleId, List<String> orderIds) {
        if (new HashSet<>(orderIds).size() < orderIds.size()) {
            throw new IllegalArgumentException("An order is named twice in " + orderIds + ".");
        }
        Vehicle vehicle = find(problem.vehicles(), Vehicle::id, "vehicle", vehicleId);
        List<Order> orders = orderIds.stream()
                .map(id -> find(problem.orders(), Order::id, "order", id))
                .toList();
        double weight = new ProblemIndex(problem).weightKg(orders);
        if (vehicle.payloadKg().isPresent() && weight > vehicle.payloadKg().getAsInt()) {
            return new Packing(Packing.Outcome.DOES_NOT_FIT, List.of());
        }
        PenAssigner assigner = new PenAssigner(new AnimalKinds(problem.categories(), orders));
        Packing.Outcome outcome = switch (assigner.assign(
                new VehicleBody(vehicle), IntStream.range(0, orders.size()).toArray(), orders.size())) {
            case YES -> Packing.Outcome.FITS;
            case NO -> Packing.Outcome.DOES_NOT_FIT;
            case UNDECIDED -> Packing.Outcome.UNDECIDED;
        };
        return new Packing(outcome, assigner.pens());
    }

    private static <T> T find(List<T> items, Function<T, String> idOf, String kind, String id) {
        return items.stream()
                .filter(item -> idOf.apply(item).equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The problem has no " + kind + " \"" + id + "\"."));
    }

    /**
     * Whether a load fits a vehicle, and if so its pens.
     *
     * @param outcome the answer
     * @param pens the pens, front to back and from the top down; none unless the load fits
     */
    public record Packing(Outcome outcome, List<Pen> pens) {
        /** Copies the list. */
        public Packing {
            pens = List.copyOf(pens);
        }

        /** The answer of the packer. */
        public enum Outcome {
            /** The load fits, in the pens given. */
            FITS,
            /** It is proven that the load does not fit. */
            DOES_NOT_FIT,
            /** The load has so many sizes and the vehicle so many decks that the packer gave up. */
            UNDECIDED
        }

        @Override
        public String toString() {
            return outcome + " " + pens;
        }
    }
}
