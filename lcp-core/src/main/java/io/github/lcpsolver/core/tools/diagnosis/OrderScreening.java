package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.RemainingOrder;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Sorts a problem's orders into those to plan and those that provably no plan can serve. */
public final class OrderScreening {
    /** More orders than this that are unservable for one reason get one warning together. */
    private static final int MAX_LIKE_WARNINGS = 3;

    /** The instance without the orders and the stock bounds that no plan can satisfy. */
    public final Instance instance;

    public final List<String> warnings = new ArrayList<>();
    /** By id: why an order is left out, as far as that has been worked out; and its number, if it is to be planned. */
    private final Map<String, Unassigned> obstacles = new HashMap<>();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, List<FieldChange>> changes = new HashMap<>();
    private final boolean fleetTooSmall;
    private final Instance unscreened;
    private final ProblemIndex index;
    private final VehicleFitScreening fleet;
    private final ReachabilityScreening alone;

    /** Screens an instance that has all the orders of its problem. */
    public OrderScreening(Instance unscreened) {
        this.unscreened = unscreened;
        index = new ProblemIndex(unscreened.problem);
        fleet = new VehicleFitScreening(unscreened);
        alone = new ReachabilityScreening(unscreened, true);
        ReachabilityScreening inAnyTour = new ReachabilityScreening(unscreened, false);
        List<RemainingOrder> plannable = new ArrayList<>();
        Map<Reason, List<Unassigned>> unservable = new EnumMap<>(Reason.class);
        for (int o = 0; o < unscreened.orders.count; o++) {
            Order order = unscreened.orders.list.get(o);
            Optional<Unassigned> obstacle = mustStay(o) ? Optional.empty() : proveUnservable(o, inAnyTour);
            if (obstacle.isPresent()) {
                obstacles.put(order.id(), obstacle.get());
                unservable
                        .computeIfAbsent(obstacle.get().reason(), reason -> new ArrayList<>())
                        .add(obstacle.get());
            } else {
                numbers.put(order.id(), o);
                plannable.add(unscreened.orders.remaining.get(o));
            }
        }
        boolean all = plannable.size() == unscreened.orders.count;
        instance =
                all ? unscreened : new Instance(unscreened.problem, unscreened.options, unscreened.travel, plannable);
        instance.relaxUnreachableStockBounds();
        Optional<Remedy> shortage = FleetBalance.shortage(instance);
        fleetTooSmall = shortage.isPresent();
        shortage.ifPresent(remedy -> warnings.add(remedy.message()));
        warnings.addAll(ProblemWarnings.find(unscreened.problem));
        unservable.values().forEach(this::warnOf);
    }

    /** The tests do not hold for a pinned tour, one under way, or a ride that has begun. */
    private boolean mustStay(int order) {
        EarlierTour tour = unscreened.earlier.tourOf(order);
        return (unscreened.orders.stranded[order] && unscreened.shifts > 0)
                || (tour != null && (tour.fixed || unscreened.orders.carried[tour.orders[0]]));
    }

    private void warnOf(List<Unassigned> alike) {
        int shown = alike.size() <= MAX_LIKE_WARNINGS ? alike.size() : 1;
        alike.subList(0, shown)
                .forEach(order -> warnings.add(order.message()
                        + (shown < alike.size()
                                ? " The plan lists " + (alike.size() - 1) + " more such orders as left out."
                                : "")));
    }

    private Optional<Unassigned> proveUnservable(int order, ReachabilityScreening inAnyTour) {
        Predicate<VehicleData> takes = fleet.takes(order);
        if (!fleet.hasVehicle(takes)) {
            return Optional.of(fleet.whyNoVehicle(order));
        }
        // The test of a tour of its own is the quicker, and nearly always passes.
        return alone.obstacle(order, takes)
                .flatMap(unused -> inAnyTour.obstacle(order, takes))
                .map(this::keepChanges);
    }

    private Unassigned keepChanges(ReachabilityScreening.Finding finding) {
        changes.put(finding.entry().order(), finding.changes());
        return finding.entry();
    }

    /** Returns the changes to the limits that the obstacle of an order names. */
    List<FieldChange> changesFor(String order) {
        whyLeftOut(index.order(order));
        return changes.getOrDefault(order, List.of());
    }

    /** Returns why an order is in no tour. */
    public synchronized Unassigned whyLeftOut(Order order) {
        return obstacles.computeIfAbsent(order.id(), id -> whyNotPlaced(order, requireNonNull(numbers.get(id))));
    }

    /** Nothing is proven of this order, and the words must not say more. */
    private Unassigned whyNotPlaced(Order order, int number) {
        String name = "Order " + order.id();
        Predicate<VehicleData> takes = fleet.takes(number);
        Optional<Unassigned> obstacle = alone.obstacle(number, takes)
                .map(this::keepChanges)
                .or(() -> OwnRuleScreening.obstacle(
                        unscreened, index, number, (shift, abattoir) -> alone.allows(number, takes, shift, abattoir)));
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        if (order.skipCost().isPresent()) {
            String cost = Units.formatNumber(order.skipCost().getAsDouble());
            return Unassigned.of(order.id(), Reason.SKIPPED, name + " is skipped, at a cost of " + cost + ".");
        }
        String cure = fleetTooSmall
                ? " The fleet is too small for all the orders."
                : " Add a vehicle or a day, or search longer: nothing rules it out.";
        return Unassigned.of(order.id(), Reason.NO_ROOM, name + " found no room in any tour." + cure);
    }
}
