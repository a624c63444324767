package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Explains a left-out order by the caller's own rules, if they forbid every tour that it could have alone. That is no
 * proof, since a rule may allow it in company, so the search has tried it all the same.
 */
final class OwnRuleScreening {
    private OwnRuleScreening() {}

    /** Which shifts and abattoirs the built-in rules leave an order. */
    interface Allowed {
        boolean test(int shift, AbattoirData abattoir);
    }

    static Optional<Unassigned> obstacle(Instance instance, ProblemIndex index, int order, Allowed allowed) {
        List<TourRule> rules = instance.options.rules().tourRules();
        Order source = instance.orders.list.get(order);
        Set<String> names = new LinkedHashSet<>();
        for (int shift = 0; shift < instance.shifts && !rules.isEmpty(); shift++) {
            for (AbattoirData abattoir : instance.abattoirs) {
                if (allowed.test(shift, abattoir)) {
                    Tour alone = Tour.builder(
                                    instance.shiftVehicle[shift].source.id(),
                                    instance.date(instance.shiftDay[shift]),
                                    abattoir.source.id())
                            .addStop(FarmStop.of(source.id(), LocalDate.EPOCH.atStartOfDay()))
                            .build();
                    TourFacts tour = TimedTour.of(
                                    index.resolve(alone), instance.problem.homeOf(instance.shiftVehicle[shift].source))
                            .facts();
                    Optional<TourRule> broken =
                            rules.stream().filter(rule -> rule.excess(tour) > 0).findFirst();
                    if (broken.isEmpty()) {
                        return Optional.empty();
                    }
                    names.add("\"" + broken.get().name() + "\"");
                }
            }
        }
        String message = "Order " + source.id() + " is barred by the rule " + String.join(" or ", names)
                + " from every tour that it could have on its own, and found no place in another.";
        return names.isEmpty() ? Optional.empty() : Optional.of(Unassigned.of(source.id(), Reason.OTHER, message));
    }
}
