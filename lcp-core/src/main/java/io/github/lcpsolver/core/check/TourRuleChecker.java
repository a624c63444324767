package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks a finished plan against the caller's {@link TourRule}s, from scratch. */
public final class TourRuleChecker {
    private final ProblemIndex index;
    private final List<TourRule> rules;

    private record Facts(ProblemIndex index, ResolvedTour tour) implements TourFacts {
        @Override
        public Vehicle vehicle() {
            return tour.vehicle();
        }

        @Override
        public LocalDate date() {
            return tour.source().date();
        }

        @Override
        public Abattoir abattoir() {
            return tour.abattoir();
        }

        @Override
        public int size() {
            return tour.orders().size();
        }

        @Override
        public Order order(int stop) {
            return tour.orders().get(stop);
        }

        @Override
        public Farm farm(int stop) {
            return index.farm(order(stop));
        }
    }

    public TourRuleChecker(Problem problem, List<TourRule> rules) {
        index = new ProblemIndex(problem);
        this.rules = rules;
    }

    /** Returns the verdict with their violations added. */
    public Verdict check(Plan plan, Verdict verdict) {
        List<Violation> violations = new ArrayList<>(verdict.violations());
        facts(plan)
                .forEach(tour -> rules.stream()
                        .filter(rule -> rule.excess(tour) > 0)
                        .forEach(rule -> new ViolationRecorder(violations)
                                .about(
                                        tour.vehicle().id(),
                                        tour.date(),
                                        tour.vehicle().id() + " on " + tour.date())
                                .add(
                                        Rule.OWN,
                                        rule.excess(tour),
                                        Unit.COUNT,
                                        "the tour with order " + tour.order(0).id() + " breaks the rule \""
                                                + rule.name() + "\" by " + rule.excess(tour))));
        return Verdict.builder(verdict.cost(), verdict.metres())
                .violations(violations)
                .build();
    }

    public double cost(Plan plan) {
        return facts(plan)
                .flatMapToDouble(tour -> rules.stream().mapToDouble(rule -> rule.cost(tour)))
                .sum();
    }

    /** Skips tours with unknown ids, which an earlier plan may have. {@link PlainEvaluator} reports those. */
    private Stream<Facts> facts(Plan plan) {
        return plan.tours().stream()
                .filter(tour -> !rules.isEmpty()
                        && !tour.stops().isEmpty()
                        && index.vehicles().containsKey(tour.vehicle())
                        && index.abattoirs().containsKey(tour.abattoir())
                        && tour.stops().stream().map(FarmStop::order).allMatch(index.orders()::containsKey))
                .map(tour -> new Facts(index, index.resolve(tour)));
    }
}
