package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.model.Compatibility;
import io.github.lcpsolver.core.packing.AnimalKinds;
import io.github.lcpsolver.core.packing.DepthFirstPacker;
import io.github.lcpsolver.core.packing.FitVerdict;
import io.github.lcpsolver.core.packing.VehicleBody;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits each order that is too big for every vehicle into loads that fit one. */
public final class OversizedOrderSplitter {
    private final Problem problem;
    private final ProblemIndex index;
    private final Set<String> ids;

    private OversizedOrderSplitter(Problem problem) {
        this.problem = problem;
        index = new ProblemIndex(problem);
        ids = new HashSet<>(index.orders().keySet());
    }

    /** Returns the problem with the loads in place of those orders. */
    public static Problem split(Problem problem) {
        OversizedOrderSplitter splitter = new OversizedOrderSplitter(problem);
        Stream<Order> orders = problem.orders().stream().flatMap(order -> splitter.split(order).stream());
        return problem.toBuilder().orders(orders.toList()).build();
    }

    private List<Order> split(Order order) {
        List<Vehicle> admitted = problem.vehicles().stream()
                .filter(vehicle -> vehicle.maxTours() > 0 && Compatibility.mayServe(vehicle, index.farm(order), order))
                .toList();
        if (admitted.stream().anyMatch(vehicle -> fit(order, order.animals(), vehicle) != FitVerdict.NO)) {
            return List.of(order);
        }
        List<List<Lot>> loads = new ArrayList<>();
        for (List<Lot> rest = order.animals(); !rest.isEmpty(); rest = without(rest, loads.get(loads.size() - 1))) {
            List<Lot> waiting = rest;
            List<Lot> load = admitted.stream()
                    .map(vehicle -> fill(order, waiting, vehicle))
                    .max(Comparator.comparingDouble(this::floor))
                    .orElse(List.of());
            if (load.isEmpty() || ids.size() + loads.size() >= Limits.ORDERS) {
                return List.of(order);
            }
            loads.add(load);
        }
        List<List<Lot>> even = evenly(order.animals(), loads.size());
        boolean evenFits = even.stream()
                .allMatch(load -> !load.isEmpty()
                        && admitted.stream().anyMatch(vehicle -> fit(order, load, vehicle) == FitVerdict.YES));
        return (evenFits ? even : loads).stream().map(load -> part(order, load)).toList();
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
                .abattoirs(order.abattoirs());
        order.skipCost().ifPresent(cost -> part.skipCost(cost * (floor(load) / floor(order.animals()))));
        return part.build();
    }

    private double floor(List<Lot> lots) {
        return lots.stream()
                .mapToDouble(lot -> lot.count() * index.category(lot).areaM2())
                .sum();
    }

    private static Lot resized(Lot lot, int heads) {
        return Lot.of(lot.category(), heads, lot.horns());
    }
}
