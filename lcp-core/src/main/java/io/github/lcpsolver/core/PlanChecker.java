package io.github.lcpsolver.core;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.simulation.Variation;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import io.github.lcpsolver.core.rules.check.ClaimRules;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.RobustnessCheck;
import io.github.lcpsolver.core.rules.slaughter.SlaughterPlanAmender;
import io.github.lcpsolver.core.tools.diagnosis.RemedyAdvisor;
import io.github.lcpsolver.core.tools.replan.PlanDiff;
import io.github.lcpsolver.core.tools.simulate.PlanSimulator;
import java.util.List;
import java.util.Optional;

/**
 * Checks a plan from scratch against every rule of the model. The solver's own plans pass through the same check.
 *
 * <p>Under {@link RuleSet#EU}, checking and solving throw an {@link InvalidInputException} if a vehicle has a payload
 * and an ordered category no weight.
 */
public final class PlanChecker {
    private PlanChecker() {}

    /**
     * Returns the plan's cost and every rule that it breaks, the caller's own included. An id that the problem lacks is
     * a violation.
     */
    public static Verdict check(Problem problem, Plan plan, OwnRules... rules) {
        return new PlainEvaluator(problem, OwnRules.all(rules)).evaluate(plan);
    }

    /** Returns what the caller's own rules charge for a plan: see {@link Result#extraCost()}. */
    public static double extraCost(Problem problem, Plan plan, OwnRules rules) {
        return new PlainEvaluator(problem, rules).extraCost(plan);
    }

    /** Returns the plan's cost by term and by tour. */
    public static CostBreakdown costs(Problem problem, Plan plan) {
        return new PlainEvaluator(problem).costs(plan);
    }

    /** Checks a plan, and adds its distances, its times and a simulation of the lairage, for a report. */
    public static Review review(Problem problem, Plan plan, OwnRules... rules) {
        PlainEvaluator evaluator = new PlainEvaluator(problem, OwnRules.all(rules)).remembering(plan);
        Verdict verdict = evaluator.evaluate(plan);
        Robustness robustness = verdict.valid() ? Robustness.of(problem.rules()) : Robustness.NONE;
        Optional<PlanSimulator> simulator = simulator(problem, plan);
        return Review.builder(
                        problem, plan, verdict, evaluator.tourTimes(plan), simulator.map(PlanSimulator::asPlanned))
                .pickUpEstimator(() -> simulator.isEmpty()
                        ? List.of()
                        : LairageSimulator.pickUps(
                                problem, plan, Variation.builder().build()))
                .shortfalls(new RobustnessCheck(
                                problem,
                                plan,
                                evaluator.rememberedTours(),
                                robustness,
                                plan.now().map(EpochSeconds::of).orElse(DueCurve.ALWAYS))
                        .sentences)
                .slaughterChanges(new ChosenSlaughter(problem, plan.slaughter()).changes)
                .costs(evaluator.costs(plan))
                .build();
    }

    /** Returns how a plan for a problem differs from an earlier one, order by order. */
    public static List<Change> changes(Problem problem, Plan earlier, Plan later) {
        return PlanDiff.between(problem, earlier, later);
    }

    /** Returns the review with a violation added for each thing that the plan's file states falsely. */
    public static Review checkClaims(Review review, Claims claims) {
        List<Order> unassigned =
                PlainEvaluator.unassignedOrders(review.problem(), review.plan().tours());
        Verdict verdict = ClaimRules.check(claims, unassigned, review.verdict());
        return review.toBuilder()
                .verdict(verdict)
                .shortfalls(verdict.valid() ? review.shortfalls() : List.of())
                .build();
    }

    /**
     * Returns the limits that stand in the way of any plan, a planner's own or one from a file, with the proven ones
     * first; none if it is valid. It makes no search, so unlike a solver's result it does not say what the orders that
     * are left out would need.
     */
    public static List<Remedy> remedies(Review review) {
        ReportedSlaughter slaughter = new ReportedSlaughter(review.problem(), review.plan());
        return review.verdict().valid()
                ? List.of()
                : RemedyAdvisor.remedies(
                        slaughter.problemToChoose(), slaughter.withoutSettled(review.plan()), review.verdict());
    }

    /**
     * Returns the smallest change to the slaughter plan that makes a plan valid; empty if the plan is already valid or
     * no such change exists.
     */
    public static Optional<Amendment> amendment(Review review) {
        Verdict withoutClaims = review.verdict().toBuilder()
                .violations(review.verdict().violations().stream()
                        .filter(violation -> violation.rule() != Rule.CLAIM)
                        .toList())
                .build();
        return SlaughterPlanAmender.amend(review.problem(), review.plan(), withoutClaims);
    }

    private static Optional<PlanSimulator> simulator(Problem problem, Plan plan) {
        try {
            return Optional.of(new PlanSimulator(problem, plan));
        } catch (InvalidInputException cannotBeDriven) {
            return Optional.empty();
        }
    }
}
