package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares the floor and the pens that some orders need with those of the fleet's tours. The needs are lower bounds.
 * They are taken for each height, since animals of at least that height can use only so many decks of a section.
 */
final class FleetBalance {
    private final OrderData orders;

    /** The vehicles that may serve one of the orders, the largest first, each with the days on which it runs. */
    private final Map<Vehicle, Long> days = new LinkedHashMap<>();

    private final List<Need> needs = new ArrayList<>();

    /** So many pens, or cm² of floor, for the animals of at least a height. */
    private record Need(boolean isPens, int heightCm, boolean isOfAll, long amount) {
        long offeredBy(Vehicle vehicle) {
            return vehicle.allSections().stream()
                    .mapToLong(section -> Math.min(section.tiers(), section.heightCm() / heightCm)
                            * (isPens ? 1 : Units.toSquareCm(section.areaM2())))
                    .sum();
        }

        String format(long value) {
            return isPens ? "" + value : Units.formatArea(value);
        }
    }

    private FleetBalance(Instance instance, int[] own) {
        orders = instance.orders;
        Map<VehicleData, Long> shifts = Arrays.stream(instance.shiftVehicle)
                .collect(Collectors.groupingBy(vehicle -> vehicle, LinkedHashMap::new, Collectors.counting()));
        shifts.keySet().stream()
                .filter(vehicle ->
                        Arrays.stream(own).anyMatch(order -> instance.compatibility.allowsVehicle(order, vehicle)))
                .sorted(Comparator.comparingLong(vehicle -> -vehicle.body.totalArea()))
                .forEach(vehicle -> days.put(vehicle.source, requireNonNull(shifts.get(vehicle))));
        List<Order> list = Arrays.stream(own).mapToObj(orders.list::get).toList();
        long largestPen = days.keySet().stream()
                .flatMap(vehicle -> vehicle.allSections().stream())
                .mapToLong(section -> Units.toSquareCm(section.areaM2()))
                .reduce(1, Math::max);
        list.stream()
                .flatMap(order -> order.animals().stream())
                .map(lot -> orders.category(lot).heightCm())
                .distinct()
                .sorted()
                .forEach(height -> addNeeds(list, height, largestPen));
    }

    /** Returns the remedy if the tours of the fleet cannot hold the mandatory orders. No plan is valid then. */
    static Optional<Remedy> shortage(Instance instance) {
        FleetBalance balance = new FleetBalance(
                instance,
                IntStream.range(0, instance.orders.count)
                        .filter(order -> !instance.orders.optional[order])
                        .toArray());
        long[] lacking = balance.needs.stream()
                .mapToLong(need -> need.amount() - balance.offered(need))
                .toArray();
        return IntStream.range(0, lacking.length)
                .filter(i -> lacking[i] > 0)
                .mapToObj(balance.needs::get)
                .findFirst()
                .map(need -> balance.moreTours(balance.describe(need), lacking)
                        .proven(true)
                        .build());
    }

    /** Returns the remedy for orders for which the tours of a plan have no pens left. */
    static Remedy toursFor(Instance instance, Set<String> ids) {
        int[] own = IntStream.range(0, instance.orders.count)
                .filter(order -> ids.contains(instance.orders.list.get(order).id()))
                .toArray();
        FleetBalance balance = new FleetBalance(instance, own);
        long area = Arrays.stream(own)
                .mapToLong(order -> instance.orders.floor[order])
                .sum();
        String cause = "No tour that may take them has pens left for " + ids.size()
                + (ids.size() == 1 ? " order" : " orders") + " with " + Units.formatArea(area) + " of animals.";
        return balance.moreTours(
                        cause, balance.needs.stream().mapToLong(Need::amount).toArray())
                .build();
    }

    /** A group of animals that may mix needs pens for its area, and at least those of its herds that are kept apart. */
    private void addNeeds(List<Order> list, int height, long largestPen) {
        Map<List<Object>, Long> groupArea = new HashMap<>();
        Map<List<Object>, Map<String, Long>> herdArea = new HashMap<>();
        long floor = 0;
        long pens = 0;
        for (Order order : list) {
            for (Lot lot : order.animals()) {
                Category category = orders.category(lot);
                long heads = category.heightCm() >= height ? lot.count() : 0;
                long area = heads * Units.toSquareCm(category.areaM2());
                List<Object> group = List.of(category.type(), category.mixGroup(), lot.horns());
                floor += area;
                if (category.onePerPen()) {
                    pens += heads;
                } else {
                    boolean apart = category.separateHerds() || lot.horns() == Horns.UNKNOWN;
                    groupArea.merge(group, area, Long::sum);
                    herdArea.computeIfAbsent(group, key -> new HashMap<>())
                            .merge(order.farm(), apart ? area : 0, Long::sum);
                }
            }
        }
        LongUnaryOperator pensFor = area -> (area + largestPen - 1) / largestPen;
        for (Map.Entry<List<Object>, Long> group : groupArea.entrySet()) {
            long ofHerds = requireNonNull(herdArea.get(group.getKey())).values().stream()
                    .mapToLong(pensFor::applyAsLong)
                    .sum();
            pens += Math.max(ofHerds, pensFor.applyAsLong(group.getValue()));
        }
        boolean isOfAll = needs.isEmpty();
        needs.add(new Need(false, height, isOfAll, floor));
        needs.add(new Need(true, height, isOfAll, pens));
    }

    /** Adds up as doubles, since a huge {@code maxTours} could overflow. */
    private long offered(Need need) {
        return (long) days.entrySet().stream()
                .mapToDouble(entry ->
                        (double) need.offeredBy(entry.getKey()) * entry.getKey().maxTours() * (double) entry.getValue())
                .sum();
    }

    private String describe(Need need) {
        return "The animals" + (need.isOfAll() ? "" : " of " + need.heightCm() + " cm or more") + " need "
                + (need.isPens() ? "at least " : "") + need.format(need.amount())
                + (need.isPens() ? " pens" : " of floor") + ", but all tours of the fleet have "
                + need.format(offered(need)) + " for them.";
    }

    /** Gives the vehicles in turn one more tour a day, until nothing is lacking that they can offer. */
    private Remedy.Builder moreTours(String cause, long[] lacking) {
        FieldChanges changes = new FieldChanges();
        long tours = 0;
        for (long extra = 1, before = -1; tours > before && extra <= orders.count; extra++) {
            before = tours;
            for (Map.Entry<Vehicle, Long> entry : days.entrySet()) {
                Vehicle vehicle = entry.getKey();
                long added = addTours(vehicle, entry.getValue(), lacking);
                if (added > 0) {
                    int present = vehicle.maxTours();
                    changes.count(FieldChange.Owner.VEHICLE, vehicle.id(), "maxTours", present, present + extra);
                }
                tours += added;
            }
        }
        String cure =
                "That takes about " + tours + (tours == 1 ? " more tour" : " more tours") + ". Add a vehicle or a day.";
        return new Cure(cure, changes)
                .toRemedy(Rule.T1, "", (double) tours, Unit.COUNT, cause)
                .limit("maxTours");
    }

    /** Takes what up to so many tours of a vehicle offer from what is lacking, and returns how many were of use. */
    private long addTours(Vehicle vehicle, long most, long[] lacking) {
        long used = 0;
        for (int i = 0; i < lacking.length; i++) {
            long offered = lacking[i] > 0 ? needs.get(i).offeredBy(vehicle) : 0;
            if (offered > 0) {
                used = Math.max(used, Math.min(most, (lacking[i] - 1) / offered + 1));
                lacking[i] -= most * offered;
            }
        }
        return used;
    }
}
