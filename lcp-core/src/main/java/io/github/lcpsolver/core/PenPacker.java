package io.github.lcpsolver.core;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.pack.Animals;
import io.github.lcpsolver.core.pack.Body;
import io.github.lcpsolver.core.pack.Packer;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says whether orders fit a vehicle together, by the loading rules L1 to L5, and gives the pens. */
public final class PenPacker {
    private PenPacker() {}

    /**
     * Packs orders of a problem into one of its vehicles.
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
        double weight = orders.stream()
                .flatMap(order -> order.animals().stream())
                .mapToDouble(lot -> (double) lot.count()
                        * find(problem.categories(), Category::id, "category", lot.category())
                                .weightKg())
                .sum();
        if (vehicle.payloadKg().isPresent() && weight > vehicle.payloadKg().getAsInt()) {
            return new Packing(Packing.Outcome.DOES_NOT_FIT, List.of());
        }
        Packer packer = new Packer(new Animals(problem.categories(), orders));
        int[] all = IntStream.range(0, orders.size()).toArray();
        return switch (packer.pack(new Body(vehicle.allSections()), all, all.length, Packer.THOROUGH)) {
            case YES -> new Packing(Packing.Outcome.FITS, packer.pens(all, all.length));
            case NO -> new Packing(Packing.Outcome.DOES_NOT_FIT, List.of());
            case UNDECIDED -> new Packing(Packing.Outcome.UNDECIDED, List.of());
        };
    }

    private static <T> T find(List<T> items, Function<T, String> idOf, String kind, String id) {
        return items.stream()
                .filter(item -> idOf.apply(item).equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The problem has no " + kind + " \"" + id + "\"."));
    }
}
