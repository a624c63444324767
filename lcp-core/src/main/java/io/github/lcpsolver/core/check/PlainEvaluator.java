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
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
        List<Violation> violations = new ArrayList<>();
        ViolationRecorder recorder = new ViolationRecorder(violations);
        checkEachOrderOnce(plan, recorder);
        List<TimedTour> timed = checkVehiclesAndDocks(plan.tours(), Map.of(), recorder);
        double cost = CostRules.ofTours(index, timed);
        for (Order order : leftOut(problem, plan.tours())) {
            cost += order.skipCost().orElse(0);
        }
        for (Abattoir abattoir : problem.abattoirs()) {
            List<ResolvedTour> delivering =
                    unloadingAt(abattoir, timed).stream().map(TimedTour::tour).toList();
            for (Map.Entry<String, Lairage> lairage : abattoir.lairage().entrySet()) {
                cost += new StockRules(index, abattoir, lairage.getKey(), lairage.getValue())
                        .check(delivering, recorder);
            }
        }
        return Verdict.builder(cost, timed.stream().mapToLong(TimedTour::metres).sum())
                .violations(violations)
                .build();
    }

    /**
     * Returns the violations of some tours of a plan, ignoring the other tours, rule O1 and the stock.
     *
     * @param origins the start place of each tour whose predecessor may be missing from the list
     */
    public List<Violation> checkTours(List<Tour> tours, Map<Tour, Place> origins) {
        List<Violation> violations = new ArrayList<>();
        checkVehiclesAndDocks(tours, origins, new ViolationRecorder(violations));
        return violations;
    }

    /** Returns the times of the tours whose ids are all known, by day, vehicle and departure. */
    public List<TourTimes> describe(Plan plan) {
        return checkVehiclesAndDocks(plan.tours(), Map.of(), new ViolationRecorder(new ArrayList<>())).stream()
                .map(timed -> timed.toTourTimes(index))
                .sorted(Comparator.comparing(times -> times.tour().date()))
                .toList();
    }

    /** Returns the orders that are in none of the tours. */
    public static List<Order> leftOut(Problem problem, List<Tour> tours) {
        Set<String> assigned = tours.stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .collect(Collectors.toSet());
        return problem.orders().stream()
                .filter(order -> !assigned.contains(order.id()))
                .toList();
    }

    private List<TimedTour> checkVehiclesAndDocks(
            List<Tour> tours, Map<Tour, Place> origins, ViolationRecorder recorder) {
        Map<String, List<ResolvedTour>> byVehicle = tours.stream()
                .sorted(Comparator.comparing(Tour::date).thenComparingLong(tour -> EpochSeconds.of(tour.depart())))
                .flatMap(tour -> resolve(tour, recorder).stream())
                .collect(Collectors.groupingBy(tour -> tour.vehicle().id()));
        List<TimedTour> timed = new ArrayList<>();
        for (Vehicle vehicle : problem.vehicles()) {
            timed.addAll(new VehicleRules(index, vehicle, origins, recorder)
                    .check(byVehicle.getOrDefault(vehicle.id(), List.of())));
        }
        problem.abattoirs().forEach(abattoir -> DockRules.check(abattoir, unloadingAt(abattoir, timed), recorder));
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
                recorder.about(order.id(), null, "Order " + order.id())
                        .add(
                                Rule.O1,
                                (double) Math.abs(count - 1),
                                Unit.COUNT,
                                count == 0 ? "it is not collected" : "it is in " + count + " stops");
            }
        }
    }

    /** A tour with an unknown id is reported, and not checked further. */
    private Optional<ResolvedTour> resolve(Tour tour, ViolationRecorder recorder) {
        ViolationRecorder tourRecorder =
                recorder.about(tour.vehicle(), tour.date(), tour.vehicle() + " on " + tour.date());
        Vehicle vehicle = find(index.vehicles(), "vehicle", tour.vehicle(), Rule.T1, tourRecorder);
        Abattoir abattoir = find(index.abattoirs(), "abattoir", tour.abattoir(), Rule.T1, tourRecorder);
        List<Order> orders = new ArrayList<>();
        for (FarmStop stop : tour.stops()) {
            Optional.ofNullable(find(index.orders(), "order", stop.order(), Rule.O1, tourRecorder))
                    .ifPresent(orders::add);
        }
        if (vehicle == null || abattoir == null || orders.size() < tour.stops().size()) {
            return Optional.empty();
        }
        return Optional.of(new ResolvedTour(tour, vehicle, abattoir, orders));
    }

    private static <T> @Nullable T find(
            Map<String, T> known, String kind, String id, Rule rule, ViolationRecorder recorder) {
        T found = known.get(id);
        if (found == null) {
            recorder.add(rule, "the problem has no " + kind + " \"" + id + "\", so this tour is not counted");
        }
        return found;
    }
}
