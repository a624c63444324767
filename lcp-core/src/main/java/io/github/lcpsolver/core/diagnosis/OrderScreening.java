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
    private final Instance whole;
    private final List<Order> plannable = new ArrayList<>();
    private final Map<String, Unassigned> obstacles = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Screens an instance that has all the orders of its problem. */
    public OrderScreening(Instance whole) {
        this.whole = whole;
        VehicleFitScreening fleet = new VehicleFitScreening(whole);
        ReachabilityScreening direct = ReachabilityScreening.direct(whole);
        ReachabilityScreening roundabout = ReachabilityScreening.throughOtherFarms(whole);
        for (int o = 0; o < whole.orders.count; o++) {
            Order order = whole.orders.list.get(o);
            if (whole.former.isFixed(o)) {
                plannable.add(order);
                continue;
            }
            List<VehicleData> lorries = fleet.lorriesFor(o);
            Optional<Unassigned> obstacle =
                    lorries.isEmpty() ? Optional.of(fleet.whyNone(o)) : direct.obstacle(o, lorries);
            boolean hopeless = obstacle.isPresent()
                    && (lorries.isEmpty() || roundabout.obstacle(o, lorries).isPresent());
            obstacle.ifPresent(reason -> obstacles.put(order.id(), reason));
            if (hopeless) {
                warnings.add(obstacle.get().message());
            } else {
                plannable.add(order);
            }
        }
        warnings.addAll(0, ProblemWarnings.warnings(whole));
    }

    /** Returns the instance without the orders and the stock bounds that no plan can satisfy. */
    public Instance instance() {
        return (plannable.size() == whole.orders.count
                        ? whole
                        : new Instance(whole.problem, whole.brief, whole.legs, plannable))
                .concedeStock();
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
