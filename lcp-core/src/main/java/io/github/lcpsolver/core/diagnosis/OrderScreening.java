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
    /** The instance without the orders and the stock bounds that no plan can satisfy. */
    public final Instance instance;

    public final List<String> warnings = new ArrayList<>();
    private final Map<String, Unassigned> obstacles = new HashMap<>();

    /** Screens an instance that has all the orders of its problem. */
    public OrderScreening(Instance unscreened) {
        List<Order> plannable = new ArrayList<>();
        VehicleFitScreening fleet = new VehicleFitScreening(unscreened);
        ReachabilityScreening direct = new ReachabilityScreening(unscreened, true);
        ReachabilityScreening viaOtherFarms = new ReachabilityScreening(unscreened, false);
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
        warnings.addAll(0, ProblemWarnings.find(unscreened));
        boolean all = plannable.size() == unscreened.orders.count;
        instance =
                all ? unscreened : new Instance(unscreened.problem, unscreened.options, unscreened.travel, plannable);
        instance.relaxUnreachableStockBounds();
    }

    /** Returns why an order is in no tour. */
    public Unassigned whyLeftOut(Order order) {
        String name = "Order " + order.id();
        Unassigned obstacle = obstacles.get(order.id());
        if (obstacle != null) {
            return obstacle;
        }
        if (order.skipCost().isPresent()) {
            String cost = Units.formatNumber(order.skipCost().getAsDouble());
            return Unassigned.of(order.id(), Reason.SKIPPED, name + " is skipped, at a cost of " + cost + ".");
        }
        String cure = " Add a vehicle or a day, or search longer.";
        return Unassigned.of(order.id(), Reason.NO_ROOM, name + " found no room in any tour." + cure);
    }
}
