package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.insertion.InsertionEvaluator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The greedy start of Oppen and Løkketangen: orders go to the nearest driver, who fills one tour after another. */
final class NearestVehicleConstruction {
    /** A vehicle has "too many" orders beyond this multiple of its share of the fleet's floor. */
    private static final double MAX_SHARE = 1.1;

    private final Solution solution;
    private final Instance instance;
    private final InsertionEvaluator insertion;
    private final Move move;
    private final List<VehicleOrders> fleet;

    /** A vehicle with its shifts, and the orders that it has been given and has yet to put into tours. */
    private static final class VehicleOrders {
        final VehicleData vehicle;
        final List<Shift> shifts = new ArrayList<>();
        final IntArrayList orders = new IntArrayList();
        double maxOrders;

        VehicleOrders(VehicleData vehicle) {
            this.vehicle = vehicle;
        }
    }

    NearestVehicleConstruction(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        insertion = new InsertionEvaluator(solution);
        move = new Move(solution);
        Map<VehicleData, VehicleOrders> byVehicle = new LinkedHashMap<>();
        for (Shift shift : solution.shifts) {
            byVehicle.computeIfAbsent(shift.vehicle, VehicleOrders::new).shifts.add(shift);
        }
        fleet = new ArrayList<>(byVehicle.values());
    }

    /** Plans the unassigned orders. Orders for which their vehicle has no tour left stay unassigned. */
    void build() {
        assign();
        boolean hasReceivingDay = instance.days > 1 && isReceivingOnly(0);
        fleet.sort(Comparator.comparingInt(assigned -> -assigned.orders.size()));
        for (VehicleOrders assigned : fleet.subList(0, hasReceivingDay ? (fleet.size() + 1) / 2 : 0)) {
            if (assigned.shifts.get(0).day == 0) {
                addTour(assigned, assigned.shifts.get(0));
            }
        }
        for (VehicleOrders assigned : fleet) {
            for (int round = 0; round < assigned.vehicle.maxTours && !assigned.orders.isEmpty(); round++) {
                assigned.shifts.stream()
                        .filter(shift -> !hasReceivingDay || shift.day > 0)
                        .forEach(shift -> addTour(assigned, shift));
            }
        }
        solution.commit();
    }

    /** Returns whether a day is like the paper's Sunday: animals are received, but there is no slaughter period. */
    private boolean isReceivingOnly(int day) {
        int period = instance.firstPeriod(day, instance.abattoirs.get(0));
        return period >= 0
                && instance.periods[period].evening() == period
                && !instance.periods[period].abattoir().source.lairage().isEmpty();
    }

    private void assign() {
        OrderData orders = instance.orders;
        double fleetFloor = fleet.stream()
                .mapToDouble(NearestVehicleConstruction::floorArea)
                .sum();
        fleet.forEach(assigned -> assigned.maxOrders = MAX_SHARE * orders.count * floorArea(assigned) / fleetFloor);
        for (int order = 0; order < orders.count; order++) {
            if (solution.isPlanned(order)) {
                continue;
            }
            insertion.prepare(order);
            int candidate = order;
            int farm = orders.place[order];
            Optional<VehicleOrders> nearest = fleet.stream()
                    .filter(assigned -> instance.compatibility.allowsVehicle(candidate, assigned.vehicle)
                            && insertion.fitsAlone(assigned.vehicle))
                    .min(Comparator.<VehicleOrders, Boolean>comparing(
                                    assigned -> assigned.orders.size() >= assigned.maxOrders)
                            .thenComparingInt(assigned -> instance.travel.length(assigned.vehicle.home, farm)));
            if (nearest.isPresent()) {
                nearest.get().orders.add(order);
            }
        }
    }

    private static double floorArea(VehicleOrders assigned) {
        return (double) assigned.vehicle.body.totalArea() * assigned.shifts.size() * assigned.vehicle.maxTours;
    }

    /** Adds one tour, with orders from the end of the driver's list until one does not fit. */
    private void addTour(VehicleOrders assigned, Shift shift) {
        if (assigned.orders.isEmpty() || !shift.canAddTour()) {
            return;
        }
        int turn = shift.tours;
        int first = assigned.orders.popInt();
        move.open(shift, turn, instance.firstPeriod(shift.day, instance.nearest.near[first][0], shift.vehicle))
                .add(first);
        move.apply();
        while (!assigned.orders.isEmpty()) {
            insertion.prepare(assigned.orders.topInt());
            if (!insertion.fits(assigned.vehicle, shift.routes[turn])
                    || insertion.detour(shift.paths[turn], 0) == InsertionEvaluator.NONE) {
                return;
            }
            move.insert(assigned.orders.popInt(), shift, turn, insertion.index).apply();
        }
    }
}
