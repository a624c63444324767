package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.core.evaluator.model.Compatibility;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the vehicles that can take an order on its own, and explains why there is none. */
final class VehicleFitScreening {

    private final OrderData orders;
    private final Compatibility compatibility;
    private final DepthFirstPacker packer;
    private final List<VehicleData> running;
    private final String whyNoneRuns;

    VehicleFitScreening(Instance instance) {

        orders = instance.orders;
        compatibility = instance.compatibility;
        packer = new DepthFirstPacker(orders.animals);
        running = Arrays.stream(instance.shiftVehicle).distinct().toList();
        whyNoneRuns = IntStream.range(0, instance.days).anyMatch(instance::isPast)
                ? "none runs on a day that is left."
                : instance.vehicles.stream().allMatch(vehicle -> vehicle.maxTours == 0)
                        ? "the problem lists none with a maxTours of 1 or more."
                        : "none runs on one of the problem's days on which an abattoir that it may use is open.";
    }

    /** Returns the test of whether a vehicle may serve an order and has room for it. It packs each load class once. */
    Predicate<VehicleData> takes(int order) {
        Map<Integer, Boolean> fitsClass = new HashMap<>();
        return vehicle -> compatibility.allowsVehicle(order, vehicle)
                && fitsClass.computeIfAbsent(vehicle.loadClass, unused -> headsTaken(order, vehicle) == heads(order));
    }

    boolean hasVehicle(Predicate<VehicleData> takes) {
        return running.stream().anyMatch(takes);
    }

    Unassigned whyNoVehicle(int order) {
        Order source = orders.list.get(order);
        String name = "Order " + source.id();
        List<VehicleData> admitted = admittedVehicles(order);
        List<Compatibility.VehicleRule> rules = Compatibility.VEHICLE_RULES.stream()
                .filter(rule -> running.stream()
                        .anyMatch(vehicle -> rule.bars(vehicle.source, orders.farms.get(order), source)))
                .toList();
        if (admitted.isEmpty()) {
            String barred = rules.size() == 1
                    ? rules.get(0).explanation().replace("%s", source.farm()) + "."
                    : rules.stream()
                            .map(Compatibility.VehicleRule::field)
                            .collect(Collectors.joining(" or by ", "each is barred by ", "."));
            return Unassigned.of(
                    source.id(),
                    Reason.NO_VEHICLE,
                    name + " has no vehicle: " + (running.isEmpty() ? whyNoneRuns : barred));
        }
        String fleet =
                rules.isEmpty() ? "vehicle" : rules.size() == 1 ? rules.get(0).admitted() : "vehicle that may call";
        Category tallest = source.animals().stream()
                .map(orders::category)
                .max(Comparator.comparingInt(Category::heightCm))
                .orElseThrow();
        int headroom = admitted.stream()
                .flatMap(vehicle -> vehicle.source.allSections().stream())
                .mapToInt(Section::heightCm)
                .max()
                .orElseThrow();
        if (tallest.heightCm() > headroom) {
            return Unassigned.of(
                    source.id(),
                    Reason.TOO_TALL,
                    name + " is too tall: " + tallest.id() + " needs " + tallest.heightCm() + " cm, and no " + fleet
                            + " has more than " + headroom + ". Heights are in cm.");
        }
        return Unassigned.of(source.id(), Reason.TOO_BIG, name + tooBig(order, admitted, fleet));
    }

    private String tooBig(int order, List<VehicleData> admitted, String fleet) {
        Set<Integer> kinds = new HashSet<>();
        VehicleData largest = admitted.stream()
                .filter(vehicle -> kinds.add(vehicle.loadClass))
                .max(Comparator.comparingLong(vehicle -> headsTaken(order, vehicle)))
                .orElseThrow();
        long taken = headsTaken(order, largest);
        List<Lot> lots = orders.list.get(order).animals();
        String load =
                lots.stream().map(lot -> lot.count() + " " + lot.category()).collect(Collectors.joining(", "))
                        + ", " + Units.formatArea(orders.floor[order])
                        + (orders.weightKg[order] > largest.payloadKg ? ", " + orders.weightKg[order] + " kg" : "");
        String cure = taken == 0
                ? "none takes even one of them. Check the areas, which are in m², and the weights."
                : "the largest, " + largest.source.id() + ", takes " + (lots.size() > 1 ? "about " : "") + taken
                        + ". Split it in " + ((heads(order) - 1) / taken + 1) + ".";
        return " (" + load + ") is too big for any " + fleet + ": " + cure;
    }

    List<VehicleData> admittedVehicles(int order) {
        return running.stream()
                .filter(vehicle -> compatibility.allowsVehicle(order, vehicle))
                .toList();
    }

    private long heads(int order) {
        return Arrays.stream(orders.heads[order]).asLongStream().sum();
    }

    /** Returns all heads unless it is proven that they do not fit, and then an estimate of how many do. */
    private long headsTaken(int order, VehicleData vehicle) {
        long heads = heads(order);
        FitVerdict verdict = packer.pack(vehicle.body, new int[] {order}, 1, DepthFirstPacker.FULL_STEP_LIMIT);
        long byFloor = verdict == FitVerdict.NO ? heads - packer.leftOverOfLastLoad(vehicle.body) : heads;
        if (orders.weightKg[order] <= vehicle.payloadKg) {
            return byFloor;
        }
        return Math.min(byFloor, heads * vehicle.payloadKg / orders.weightKg[order]);
    }
}
