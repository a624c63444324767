package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The greedy start of Oppen and Løkketangen: orders go to the nearest driver, who fills one tour after another. */
final class NearestVehicleConstruction {
    /** A lorry's share is "too many" beyond this multiple of its part of the fleet's floor. */
    private static final double MOST_SHARE = 1.1;

    private final Solution solution;
    private final Instance instance;
    private final InsertionEvaluator insertion;
    private final Move move;
    private final List<Round> drivers = new ArrayList<>();

    private static final class Round {
        final VehicleData lorry;
        final List<Shift> shifts = new ArrayList<>();
        final IntArrayList orders = new IntArrayList();
        double room;

        Round(VehicleData lorry) {
            this.lorry = lorry;
        }
    }

    NearestVehicleConstruction(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        insertion = new InsertionEvaluator(solution);
        move = new Move(solution);
        Map<VehicleData, Round> byLorry = new LinkedHashMap<>();
        for (int shift = 0; shift < instance.shifts; shift++) {
            byLorry.computeIfAbsent(instance.shiftLorry[shift], Round::new)
                    .shifts
                    .add(solution.shift(shift));
        }
        drivers.addAll(byLorry.values());
    }

    /** Plans the absent orders. Orders for which their lorry has no tour left stay absent. */
    void build() {
        assign();
        boolean startsOnEve = instance.days > 1 && isEve(0);
        drivers.sort(Comparator.comparingInt(driver -> -driver.orders.size()));
        for (Round driver : drivers.subList(0, startsOnEve ? (drivers.size() + 1) / 2 : 0)) {
            if (driver.shifts.get(0).day() == 0) {
                fill(driver, driver.shifts.get(0));
            }
        }
        for (Round driver : drivers) {
            for (int round = 0; round < driver.lorry.maxTours && !driver.orders.isEmpty(); round++) {
                driver.shifts.stream()
                        .filter(shift -> !startsOnEve || shift.day() > 0)
                        .forEach(shift -> fill(driver, shift));
            }
        }
        solution.commit();
    }

    /** Returns whether a day is like the paper's Sunday: animals are received, but there is no slaughter period. */
    private boolean isEve(int day) {
        int period = instance.firstPeriod(day, instance.sites.get(0));
        return period >= 0
                && instance.periods[period].evening() == period
                && !instance.periods[period].site().source.lairage().isEmpty();
    }

    private void assign() {
        OrderData orders = instance.orders;
        double fleet =
                drivers.stream().mapToDouble(NearestVehicleConstruction::floor).sum();
        drivers.forEach(driver -> driver.room = MOST_SHARE * orders.count * floor(driver) / fleet);
        for (int order = 0; order < orders.count; order++) {
            if (solution.isPlanned(order)) {
                continue;
            }
            insertion.prepare(order);
            int farm = orders.place[order];
            Optional<Round> nearest = drivers.stream()
                    .filter(driver -> insertion.mayCall(driver.lorry) && insertion.fitsAlone(driver.lorry))
                    .min(Comparator.<Round, Boolean>comparing(driver -> driver.orders.size() >= driver.room)
                            .thenComparingInt(driver -> instance.legs.length(driver.lorry.home, farm)));
            if (nearest.isPresent()) {
                nearest.get().orders.add(order);
            }
        }
    }

    private static double floor(Round driver) {
        return (double) driver.lorry.body.floor() * driver.shifts.size() * driver.lorry.maxTours;
    }

    /** Adds one tour, with orders from the end of the driver's list until one does not fit. */
    private void fill(Round driver, Shift shift) {
        if (driver.orders.isEmpty() || !shift.hasRoom()) {
            return;
        }
        int rank = shift.count();
        move.open(
                        shift,
                        rank,
                        instance.firstPeriod(shift.day(), instance.catchment.nearSites[driver.orders.topInt()][0]))
                .add(driver.orders.popInt());
        move.apply();
        while (!driver.orders.isEmpty()) {
            insertion.prepare(driver.orders.topInt());
            if (!insertion.mayFit(driver.lorry, shift.route(rank))
                    || !insertion.fitsPens(driver.lorry, shift.route(rank))
                    || insertion.detour(shift, rank, 0) == InsertionEvaluator.NONE) {
                return;
            }
            move.insert(driver.orders.popInt(), shift, rank, insertion.index()).apply();
        }
    }
}
