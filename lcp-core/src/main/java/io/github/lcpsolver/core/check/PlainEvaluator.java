package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Computes the cost and the violations of plans for one problem. It holds no state between calls. */
public final class PlainEvaluator {
    private final Problem problem;
    private final ProblemIndex index;

    public PlainEvaluator(Problem problem) {
        this.problem = problem;
        this.index = new ProblemIndex(problem);
    }

    /** Returns the cost and every broken rule. */
    public Verdict evaluate(Plan plan) {
        ViolationRecorder recorder = new ViolationRecorder(List.of());
        checkEachOrderOnce(plan, recorder);
        List<TimedTour> timed = checkVehiclesAndDocks(plan.tours(), OmittedTours.NONE, recorder);
        double cost = costOfTours(timed);
        for (Order order : unassignedOrders(problem, plan.tours())) {
            cost += order.skipCost().orElse(0);
        }
        ChosenSlaughter slaughter = new ChosenSlaughter(problem, plan.slaughter(), recorder);
        cost += problem.objective().perHeadChanged() * (double) slaughter.changedHeads();
        for (Abattoir abattoir : slaughter.abattoirs) {
            List<ResolvedTour> delivering =
                    unloadingAt(abattoir, timed).stream().map(TimedTour::tour).toList();
            for (Map.Entry<String, Lairage> lairage : abattoir.lairage().entrySet()) {
                cost += new StockRules(abattoir, lairage.getKey(), lairage.getValue()).check(delivering, recorder);
            }
        }
        return recorder.verdict(
                cost, timed.stream().mapToLong(TimedTour::metres).sum());
    }

    /** Returns the violations of some tours of a plan, ignoring the other tours, rule O1 and the stock. */
    public List<Violation> checkTours(List<Tour> tours, OmittedTours omitted) {
        ViolationRecorder recorder = new ViolationRecorder(List.of());
        checkVehiclesAndDocks(tours, omitted, recorder);
        return recorder.recorded();
    }

    /** Returns the times of the tours whose ids are all known, by day, vehicle and departure. */
    public List<TourTimes> tourTimes(Plan plan) {
        return checkVehiclesAndDocks(plan.tours(), OmittedTours.NONE, new ViolationRecorder(List.of())).stream()
                .map(TimedTour::toTourTimes)
                .sorted(Comparator.comparing(times -> times.tour().date()))
                .toList();
    }

    /** Returns the orders that are in none of the tours. */
    public static List<Order> unassignedOrders(Problem problem, List<Tour> tours) {
        Set<String> assigned = tours.stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .collect(Collectors.toSet());
        return problem.orders().stream()
                .filter(order -> !assigned.contains(order.id()))
                .toList();
    }

    private List<TimedTour> checkVehiclesAndDocks(List<Tour> tours, OmittedTours omitted, ViolationRecorder recorder) {
        Map<String, List<ResolvedTour>> byVehicle = tours.stream()
                .sorted(Comparator.comparing(Tour::date).thenComparingLong(tour -> EpochSeconds.of(tour.depart())))
                .filter(tour -> checkIds(tour, recorder))
                .map(index::resolve)
                .collect(Collectors.groupingBy(tour -> tour.vehicle().id()));
        List<TimedTour> timed = new ArrayList<>();
        for (Vehicle vehicle : problem.vehicles()) {
            timed.addAll(new VehicleRules(index, vehicle, omitted, recorder)
                    .check(byVehicle.getOrDefault(vehicle.id(), List.of())));
        }
        problem.abattoirs().forEach(abattoir -> new DockRules(abattoir, recorder).check(unloadingAt(abattoir, timed)));
        return timed;
    }

    private static List<TimedTour> unloadingAt(Abattoir abattoir, List<TimedTour> tours) {
        return tours.stream()
                .filter(timed -> timed.tour().abattoir().id().equals(abattoir.id()))
                .toList();
    }

    private void checkEachOrderOnce(Plan plan, ViolationRecorder recorder) {
        Map<String, Long> stops = plan.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .collect(Collectors.groupingBy(FarmStop::order, Collectors.counting()));
        for (Order order : problem.orders()) {
            long count = stops.getOrDefault(order.id(), 0L);
            if (count > 1 || (count == 0 && order.skipCost().isEmpty())) {
                String message = count == 0 ? "it is not collected" : "it is in " + count + " stops";
                recorder.about(order.id(), null, "Order " + order.id())
                        .add(Rule.O1, (double) Math.abs(count - 1), Unit.COUNT, message);
            }
        }
    }

    /** A tour with an unknown id is reported, and not checked further. */
    private boolean checkIds(Tour tour, ViolationRecorder recorder) {
        List<ProblemIndex.UnknownId> unknown = index.unknownIds(tour);
        unknown.forEach(id -> recorder.aboutShift(tour.vehicle(), tour.date())
                .add(id.rule(), id.message() + ", so this tour is not counted"));
        return unknown.isEmpty();
    }

    /** The cost of driving, of the tours and the vehicles' days, and of the animals' time on board. */
    private double costOfTours(List<TimedTour> tours) {
        double metres = 0;
        double seconds = 0;
        double rideCost = 0;
        double dayCost = 0;
        Set<List<Object>> shifts = new HashSet<>();
        for (TimedTour timed : tours) {
            ResolvedTour tour = timed.tour();
            dayCost += shifts.add(List.of(tour.vehicle().id(), tour.date()))
                    ? tour.vehicle().costPerDay()
                    : 0;
            metres += tour.vehicle().costFactor() * (double) timed.metres();
            seconds += tour.vehicle().costFactor() * (double) timed.drivingSeconds();
            for (int stop = 0; stop < tour.size(); stop++) {
                for (Lot lot : tour.order(stop).animals()) {
                    rideCost += lot.count() * index.category(lot).rideCostPerHour() * (double) timed.rideSeconds(stop);
                }
            }
        }
        Objective rates = problem.objective();
        return rates.perKm() * metres / 1000
                + (rates.perHour() * seconds + rideCost) / 3600
                + rates.perTour() * tours.size()
                + dayCost;
    }
}
