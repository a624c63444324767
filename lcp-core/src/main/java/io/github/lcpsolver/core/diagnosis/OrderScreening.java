package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sorts a problem's orders into those to plan and those that no plan can serve. */
public final class OrderScreening {
    private final Instance unscreened;
    private final List<Order> plannable = new ArrayList<>();
    private final Map<String, Unassigned> obstacles = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Screens an instance that has all the orders of its problem. */
    public OrderScreening(Instance unscreened) {
        this.unscreened = unscreened;
        VehicleFitScreening fleet = new VehicleFitScreening(unscreened);
        ReachabilityScreening direct = ReachabilityScreening.direct(unscreened);
        ReachabilityScreening viaOtherFarms = ReachabilityScreening.throughOtherFarms(unscreened);
        for (int o = 0; o < unscreened.orders.count; o++) {
            Order order = unscreened.orders.list.get(o);
            if (unscreened.earlier.isFixed(o)) {
                plannable.add(order);
                continue;
            }
            List<VehicleData> vehicles = fleet.vehiclesFor(o);
            Optional<Unassigned> obstacle =
                    vehicles.isEmpty() ? Optional.of(fleet.whyNoVehicle(o)) : direct.obstacle(o, vehicles);
            boolean hopeless = obstacle.isPresent()
                    && (vehicles.isEmpty()
                            || viaOtherFarms.obstacle(o, vehicles).isPresent());
            obstacle.ifPresent(reason -> obstacles.put(order.id(), reason));
            if (hopeless) {
                warnings.add(obstacle.get().message());
            } else {
                plannable.add(order);
            }
        }
        warnings.addAll(0, ProblemWarnings.warnings(unscreened));
    }

    /** Returns the instance without the orders and the stock bounds that no plan can satisfy. */
    public Instance instance() {
        return (plannable.size() == unscreened.orders.count
                        ? unscreened
                        : new Instance(unscreened.problem, unscreened.options, unscreened.travel, plannable))
                .relaxUnreachableStockBounds();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns why an order is in no tour. */
    public Unassigned whyLeftOut(Order order) {
        if (order.skipCost().isPresent() && !obstacles.containsKey(order.id())) {
            return Unassigned.of(
                    order.id(),
                    Reason.SKIPPED,
                    "Order " + order.id() + " is skipped, at a cost of "
                            + Units.number(order.skipCost().getAsDouble()) + ".");
        }
        return obstacles.getOrDefault(
                order.id(),
                Unassigned.of(
                        order.id(),
                        Reason.NO_ROOM,
                        "Order " + order.id()
                                + " found no room in any tour. Add a vehicle or a day, or search longer."));
    }
}
