package io.github.lcpsolver.core.tools.estimate;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.StepListener;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.CostBreakdown.Term;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.Way;
import io.github.lcpsolver.core.tools.edit.EditablePlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shares a plan's cost among its farms, and edits each farm out of the plan to see what that saves. */
public final class FarmCostEstimator {
    /** The terms that change only since the lairage lacks the animals. */
    private static final Set<Term> OF_NO_COLLECTION =
            EnumSet.of(Term.OVERNIGHT, Term.SKIPPED_ORDERS, Term.CHANGED_HEADS);

    private final Plan plan;
    private final EditablePlan editable;
    private final ProblemIndex index;

    public FarmCostEstimator(Problem problem, Plan plan) {
        this.plan = plan;
        List<Tour> tours = plan.tours().stream()
                .filter(tour -> !tour.isEmptyRun())
                .map(FarmCostEstimator::undisturbed)
                .toList();
        editable = EditablePlan.of(
                problem, Plan.builder().tours(tours).slaughter(plan.slaughter()).build(), OwnRules.NONE);
        index = editable.evaluator.index;
    }

    /** A saving is that of a week without pins, detours and breakdowns. */
    private static Tour undisturbed(Tour tour) {
        return tour.toBuilder()
                .pinned(false)
                .waypoints(List.of())
                .stops(tour.stops().stream()
                        .map(stop -> FarmStop.of(stop.order(), stop.start()))
                        .toList())
                .build();
    }

    public List<FarmCost> run(StepListener listener) {
        Map<String, Double> shares = shares();
        Map<String, List<Order>> collected = editable.plan.tours().stream()
                .flatMap(tour -> index.resolve(tour).orders().stream())
                .collect(Collectors.groupingBy(Order::farm));
        double whole = costOfCollection(editable);
        List<Farm> farms = index.problem().farms().stream()
                .filter(farm -> shares.containsKey(farm.id()))
                .toList();
        List<FarmCost> costs = new ArrayList<>();
        for (Farm farm : farms) {
            listener.onStep(costs.size(), farms.size());
            List<Order> orders = collected.getOrDefault(farm.id(), List.of());
            EditablePlan without = editable;
            for (Order order : orders) {
                without = without.without(order.id());
            }
            long heads = orders.stream()
                    .flatMap(order -> order.animals().stream())
                    .mapToLong(Lot::count)
                    .sum();
            costs.add(new FarmCost(
                    farm,
                    orders.size(),
                    heads,
                    requireNonNull(shares.get(farm.id())),
                    whole - costOfCollection(without)));
        }
        costs.sort(Comparator.comparingDouble(FarmCost::share).reversed());
        return costs;
    }

    private static double costOfCollection(EditablePlan edited) {
        CostBreakdown costs = edited.evaluator.costs(edited.plan);
        return costs.terms().stream()
                .filter(term -> !OF_NO_COLLECTION.contains(term))
                .mapToDouble(costs::of)
                .sum();
    }

    /** What belongs to no stop and no order, such as changed head counts, is shared in proportion to the rest. */
    private Map<String, Double> shares() {
        CostBreakdown costs = editable.evaluator.costs(plan);
        Map<String, Double> shares = new HashMap<>();
        PlainEvaluator.unassignedOrders(index.problem(), plan.tours())
                .forEach(order -> shares.merge(order.farm(), order.skipCost().orElse(0), Double::sum));
        for (Tour source : plan.tours()) {
            ResolvedTour tour = index.resolve(source);
            double all = tour.orders().stream()
                    .mapToDouble(order -> weight(order, tour))
                    .sum();
            tour.orders()
                    .forEach(order ->
                            shares.merge(order.farm(), costs.of(source) * weight(order, tour) / all, Double::sum));
        }
        double shared =
                shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll(
                (farm, share) -> shared == 0 ? costs.total() / shares.size() : share * costs.total() / shared);
        return shares;
    }

    private double weight(Order order, ResolvedTour tour) {
        long metres = Way.of(
                        tour,
                        index.farm(order).place(),
                        List.of(),
                        tour.abattoir().place())
                .leg()
                .metres();
        return index.floorM2(order) * (double) Math.max(1, metres);
    }
}
