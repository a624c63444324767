package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Splits each order that is too big for every vehicle into loads for the tours that the fleet has left. */
public final class OversizedOrderSplitter {
    private final Problem problem;
    private final ProblemIndex index;
    private final Set<String> ids;
    private final Instance instance;
    private final VehicleFitScreening fleet;
    private FreeTours free;

    private OversizedOrderSplitter(Problem problem) {
        this.problem = problem;
        index = new ProblemIndex(problem);
        ids = new HashSet<>(index.orders().keySet());
        instance = Instance.of(problem, SolveOptions.DEFAULT);
        fleet = new VehicleFitScreening(instance);
        free = new FreeTours(instance);
    }

    /** Returns the problem with the loads in place of those orders. */
    public static Problem split(Problem problem) {
        OversizedOrderSplitter splitter = new OversizedOrderSplitter(problem);
        boolean[] fits = new boolean[problem.orders().size()];
        for (int order = 0; order < fits.length; order++) {
            fits[order] = splitter.fleet.hasVehicle(splitter.fleet.takes(order));
        }
        if (IntStream.range(0, fits.length).allMatch(order -> fits[order])) {
            return problem;
        }
        IntStream.range(0, fits.length).filter(order -> fits[order]).forEach(splitter::reserveTourIfLarge);
        List<Order> orders = new ArrayList<>();
        for (int order = 0; order < fits.length; order++) {
            orders.addAll(fits[order] ? List.of(problem.orders().get(order)) : splitter.split(order));
        }
        return problem.toBuilder().orders(orders).build();
    }

    /**
     * An order that fills over half of the smallest free vehicle that takes it leaves no room for a part of another.
     */
    private void reserveTourIfLarge(int order) {
        free.vehiclesFor(order).stream()
                .filter(fleet.takes(order))
                .findFirst()
                .filter(vehicle -> 2 * instance.orders.floor[order] > vehicle.body.totalArea())
                .ifPresent(vehicle -> free.take(order, vehicle));
    }

    private List<Order> split(int number) {
        Order order = problem.orders().get(number);
        FreeTours before = free.copy();
        List<List<Lot>> loads = new ArrayList<>();
        for (List<Lot> rest = order.animals(); !rest.isEmpty(); rest = without(rest, loads.get(loads.size() - 1))) {
            List<Lot> load = takeLargestLoad(number, rest, free.vehiclesFor(number));
            load = load.isEmpty() ? takeLargestLoad(number, rest, fleet.admittedVehicles(number)) : load;
            if (load.isEmpty() || ids.size() + loads.size() >= Limits.ORDERS) {
                free = before;
                return List.of(order);
            }
            loads.add(load);
        }
        List<List<Lot>> even = evenly(order.animals(), loads.size());
        if (even.stream().allMatch(load -> takeTour(number, load, before))) {
            free = before;
            loads = even;
        }
        return loads.stream().map(load -> part(order, load)).toList();
    }

    /** Returns the largest load of some lots that one of the vehicles takes, and counts the tour of the first such. */
    private List<Lot> takeLargestLoad(int order, List<Lot> lots, List<VehicleData> vehicles) {
        Map<Integer, List<Lot>> byLoadClass = new HashMap<>();
        Function<VehicleData, List<Lot>> loadOf = vehicle -> byLoadClass.computeIfAbsent(
                vehicle.loadClass, unused -> fill(problem.orders().get(order), lots, vehicle.source));
        Optional<VehicleData> best =
                vehicles.stream().max(Comparator.comparingDouble(vehicle -> floorArea(loadOf.apply(vehicle))));
        best.filter(vehicle -> !loadOf.apply(vehicle).isEmpty()).ifPresent(vehicle -> free.take(order, vehicle));
        return best.map(loadOf).orElse(List.of());
    }

    /** Counts a tour of the smallest free vehicle that takes a load, and returns whether there is one. */
    private boolean takeTour(int order, List<Lot> load, FreeTours tours) {
        Optional<VehicleData> smallest = tours.vehiclesFor(order).stream()
                .filter(vehicle ->
                        !load.isEmpty() && fit(problem.orders().get(order), load, vehicle.source) == FitVerdict.YES)
                .findFirst();
        smallest.ifPresent(vehicle -> tours.take(order, vehicle));
        return smallest.isPresent();
    }

    /** Takes of each lot in turn as many as still fit. */
    private List<Lot> fill(Order order, List<Lot> lots, Vehicle vehicle) {
        List<Lot> load = new ArrayList<>();
        for (Lot lot : lots) {
            int fitting = 0;
            for (int max = lot.count(); fitting < max; ) {
                int heads = fitting + (max - fitting + 1) / 2;
                List<Lot> fuller = new ArrayList<>(load);
                fuller.add(resized(lot, heads));
                if (fit(order, fuller, vehicle) == FitVerdict.YES) {
                    fitting = heads;
                } else {
                    max = heads - 1;
                }
            }
            if (fitting > 0) {
                load.add(resized(lot, fitting));
            }
        }
        return load;
    }

    private FitVerdict fit(Order order, List<Lot> lots, Vehicle vehicle) {
        Order load = order.toBuilder().animals(lots).build();
        if (index.weightKg(List.of(load))
                > (vehicle.payloadKg().isPresent() ? vehicle.payloadKg().getAsInt() : Double.POSITIVE_INFINITY)) {
            return FitVerdict.NO;
        }
        return new DepthFirstPacker(new AnimalKinds(problem.categories(), List.of(load)))
                .pack(new VehicleBody(vehicle), new int[1], 1, DepthFirstPacker.FULL_STEP_LIMIT);
    }

    private static List<Lot> without(List<Lot> lots, List<Lot> taken) {
        Map<Lot, Integer> heads = new LinkedHashMap<>();
        lots.forEach(lot -> heads.merge(resized(lot, 1), lot.count(), Integer::sum));
        taken.forEach(lot -> heads.merge(resized(lot, 1), -lot.count(), Integer::sum));
        return heads.entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> resized(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** Divides lots into loads of even size, which fit more of the fleet than full loads and a remnant do. */
    private static List<List<Lot>> evenly(List<Lot> lots, int parts) {
        return IntStream.range(0, parts)
                .mapToObj(part -> lots.stream()
                        .map(lot -> resized(lot, (lot.count() + parts - 1 - part) / parts))
                        .filter(lot -> lot.count() > 0)
                        .toList())
                .toList();
    }

    private Order part(Order order, List<Lot> load) {
        int number = 1;
        while (!ids.add(order.id() + "-" + number)) {
            number++;
        }
        Order.Builder part = Order.builder(order.id() + "-" + number, order.farm())
                .animals(load)
                .windows(order.windows())
                .abattoirs(order.abattoirs())
                .vehicles(order.vehicles());
        order.skipCost().ifPresent(cost -> part.skipCost(cost * (floorArea(load) / floorArea(order.animals()))));
        return part.build();
    }

    private double floorArea(List<Lot> lots) {
        return lots.stream()
                .mapToDouble(lot -> lot.count() * index.category(lot).areaM2())
                .sum();
    }

    private static Lot resized(Lot lot, int heads) {
        return Lot.of(lot.category(), heads, lot.horns());
    }
}
