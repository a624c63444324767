package io.github.lcpsolver.core.rules.slaughter;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.ChosenSlaughter;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockRules;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the smallest change to a problem's slaughter plan under which a plan's deliveries satisfy the stock rules. */
public final class SlaughterPlanAmender {
    /** A change to a period that has ended costs this many times as much. */
    private static final double PAST_FACTOR = 1_000;

    private SlaughterPlanAmender() {}

    /**
     * Returns the amendment, if the plan breaks only stock rules and a slaughter plan exists under which it does not.
     * There is none once events have changed the lines.
     */
    public static Optional<Amendment> amend(Problem problem, Plan plan, Verdict verdict) {
        if (verdict.valid()
                || plan.events().stream().anyMatch(event -> event.type().isPresent())
                || !verdict.violations().stream().map(Violation::rule).allMatch(StockRules.RULES::contains)) {
            return Optional.empty();
        }
        Problem chosen = problem.toBuilder()
                .abattoirs(new ChosenSlaughter(problem, plan.slaughter()).abattoirs)
                .build();
        ProblemIndex index = new ProblemIndex(chosen);
        List<SlaughterChoice> counts = new ArrayList<>();
        for (Abattoir abattoir : chosen.abattoirs()) {
            List<ResolvedTour> tours = index.toursTo(abattoir, plan.tours());
            abattoir.lairage().forEach((type, lairage) -> {
                SlaughterLine line = new SlaughterLine(abattoir, type).withoutRanges();
                DueBounds bounds = new DueBounds(line)
                        .limit(LineDeliveries.of(tours, type), FlowLimits.ofRules(problem.rules(), lairage));
                counts.addAll(fit(line, tours, bounds, plan.now()));
            });
        }
        ChosenSlaughter changed = new ChosenSlaughter(chosen, counts);
        Problem amended = problem.toBuilder().abattoirs(changed.abattoirs).build();
        Verdict after = new PlainEvaluator(amended)
                .evaluate(plan.toBuilder().slaughter(List.of()).build());
        return after.valid() ? Optional.of(new Amendment(amended, after, changed.changes)) : Optional.empty();
    }

    private static List<SlaughterChoice> fit(
            SlaughterLine line, List<ResolvedTour> tours, DueBounds bounds, Optional<LocalDateTime> now) {
        long[] received = line.received(tours);
        int pastSteps = line.stepsUntil(now);
        return line.choices(new OptimalSlaughterCounts(
                        line, received, bounds, step -> step < pastSteps ? PAST_FACTOR : 1, List.of())
                .solve()
                .orElseGet(() -> CumulativeSlaughter.counts(line, received)));
    }
}
