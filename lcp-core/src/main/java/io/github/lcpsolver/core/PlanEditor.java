package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.tools.edit.EditablePlan;
import io.github.lcpsolver.core.tools.edit.PlaceRanker;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/**
 * Answers "what if" for a planning board. Each method makes one change to a plan, finds pens and times for the tours
 * that it changes, and returns the outcome. It is immutable, so the plan stays as it is until the caller goes on with
 * {@link PlanEdit#editor()}.
 *
 * <p>All other tours keep their times and pens, and the plan its head counts. Only a tour that comes to set out from
 * another place gets a new departure, for the same first stop. A changed tour gets valid times if it has any, in the
 * period that suits the stock best and near the times that it had. A change that breaks rules is made all the same, and
 * says which.
 *
 * <p>Each method throws an {@link IllegalArgumentException} for an id or a day that the problem lacks, an index or a
 * turn out of range, a tour that is not in this plan, or a change to a pinned tour or to the past.
 */
public final class PlanEditor {
    private final EditablePlan state;
    private final Verdict verdict;

    private PlanEditor(EditablePlan state, Verdict verdict) {
        this.state = state;
        this.verdict = verdict;
    }

    /**
     * Returns an editor for a plan, which need not be valid. To place a new order, give it a problem that has the
     * order.
     */
    public static PlanEditor of(Problem problem, Plan plan) {
        return of(problem, plan, OwnRules.NONE);
    }

    /** Does the same under the caller's own rules. */
    public static PlanEditor of(Problem problem, Plan plan, OwnRules rules) {
        return checked(EditablePlan.of(problem, plan, rules));
    }

    /**
     * Returns the editor at a moment: what the plan has before it is fact, and no change is put before it. A tour under
     * way goes on from where it is. Without this call, the present is {@link Plan#now()}.
     */
    public PlanEditor at(LocalDateTime now) {
        if (plan().now().filter(now::isBefore).isPresent()) {
            throw new IllegalArgumentException(
                    "The plan was made at " + plan().now().orElseThrow() + ", after " + now + ".");
        }
        return checked(state.with(problem(), plan().toBuilder().now(now).build()));
    }

    /** Returns the plan. */
    public Plan plan() {
        return state.plan;
    }

    /** Returns its cost and the rules that it breaks. */
    public Verdict verdict() {
        return verdict;
    }

    /**
     * Returns the best places for an order, planned or not: up to so many, each in another tour, and only where the
     * vehicle, the day and the abattoir are allowed. First come those that break the fewest rules, then those with the
     * fewest heads too few or too many in stock, and then the cheapest.
     */
    public List<PlanEdit> rankPlaces(String order, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("count must be 1 or more, not " + count + ".");
        }
        return new PlaceRanker(state.without(order), order)
                .best(count).stream()
                        .map(ranked -> new PlanEdit(this, new PlanEditor(ranked.plan(), ranked.verdict())))
                        .toList();
    }

    /** Puts an order, planned or not, before the stop at an index of a tour, or last for the number of its stops. */
    public PlanEdit moveOrder(String order, Tour tour, int index) {
        return edit(state.withOrderAt(order, tour, index));
    }

    /** Gives an order a tour of its own. It goes before a turn, which counts the vehicle's tours of that day from 0. */
    public PlanEdit moveOrderToNewTour(String order, String vehicle, LocalDate date, int turn) {
        return edit(state.withOrderAlone(order, vehicle, date, turn));
    }

    /** Gives a whole tour to a vehicle and a day, before a turn. */
    public PlanEdit moveTour(Tour tour, String vehicle, LocalDate date, int turn) {
        return edit(state.withTourAt(tour, vehicle, date, turn));
    }

    /** Takes an order out of its tour. It stays in the problem, and so is left out. */
    public PlanEdit removeOrder(String order) {
        if (state.tourWith(order).isEmpty()) {
            throw new IllegalArgumentException("Order " + order + " is in no tour.");
        }
        return edit(state.without(order));
    }

    /** Takes an order out of its tour, if it has one, and out of the {@link #problem()}. */
    public PlanEdit cancelOrder(String order) {
        Plan rest = state.without(order).plan;
        List<Order> others = problem().orders().stream()
                .filter(other -> !other.id().equals(order))
                .toList();
        List<Unassigned> leftOut = rest.unassigned().stream()
                .filter(entry -> !entry.order().equals(order))
                .toList();
        return edit(state.with(
                problem().toBuilder().orders(others).build(),
                rest.toBuilder().unassigned(leftOut).build()));
    }

    /** Returns the plan's cost, with what the caller's own rules charge. */
    double costWithOwnRules() {
        return verdict.cost() + state.evaluator.extraCost(state.plan);
    }

    /** Returns the problem, without the orders that have been cancelled. */
    public Problem problem() {
        return state.evaluator.index.problem();
    }

    private PlanEdit edit(EditablePlan changed) {
        return new PlanEdit(this, checked(changed));
    }

    private static PlanEditor checked(EditablePlan state) {
        return new PlanEditor(state, state.evaluator.evaluate(state.plan));
    }

    @Override
    public String toString() {
        return "PlanEditor[" + plan() + ", " + verdict + "]";
    }
}
