package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.Amendment;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.check.EpochSeconds;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.check.ResolvedTour;
import io.github.lcpsolver.core.check.StockRules;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Makes the smallest change to a problem's slaughter plan under which a plan's deliveries satisfy the stock rules. */
public final class SlaughterPlanAmender {
    private final ProblemIndex index;
    private final Plan plan;
    private final Optional<LocalDateTime> now;
    private final List<SlaughterChange> changes = new ArrayList<>();

    private SlaughterPlanAmender(Problem problem, Plan plan, Optional<LocalDateTime> now) {
        index = new ProblemIndex(problem);
        this.plan = plan;
        this.now = now;
    }

    /**
     * Returns the amendment, if the plan breaks only stock rules and a slaughter plan exists under which it does not.
     */
    public static Optional<Amendment> amend(Problem problem, Plan plan, Verdict verdict, Optional<LocalDateTime> now) {
        Set<Rule> stockRules = Set.of(Rule.S1, Rule.S2, Rule.S3);
        if (verdict.valid()
                || !verdict.violations().stream().map(Violation::rule).allMatch(stockRules::contains)) {
            return Optional.empty();
        }
        SlaughterPlanAmender amender = new SlaughterPlanAmender(problem, plan, now);
        Problem amended = problem.toBuilder()
                .abattoirs(problem.abattoirs().stream().map(amender::amend).toList())
                .build();
        Verdict after = new PlainEvaluator(amended).evaluate(plan);
        return after.valid()
                ? Optional.of(Amendment.builder(amended, after, amender.changes).build())
                : Optional.empty();
    }

    private Abattoir amend(Abattoir abattoir) {
        Abattoir amended = abattoir;
        for (Map.Entry<String, Lairage> lairage : abattoir.lairage().entrySet()) {
            Optional<long[]> heads =
                    new SlaughterCountFitter(lairage.getValue(), steps(abattoir, lairage.getKey())).solve();
            if (heads.isPresent()) {
                amended = withSlaughter(amended, lairage.getKey(), heads.get());
            }
        }
        return amended;
    }

    private List<SlaughterCountFitter.Step> steps(Abattoir abattoir, String type) {
        List<ResolvedTour> tours = plan.tours().stream()
                .filter(tour -> tour.abattoir().equals(abattoir.id()))
                .map(index::resolve)
                .toList();
        long present = now.map(EpochSeconds::of).orElse(Long.MIN_VALUE);
        List<SlaughterCountFitter.Step> steps = new ArrayList<>();
        for (OpeningDay day : abattoir.days()) {
            long[] received = StockRules.received(type, day, tours);
            long[] planned = StockRules.slaughter(type, day);
            for (int p = 0; p < received.length; p++) {
                boolean evening = p + 1 == received.length;
                boolean past = EpochSeconds.periodEnd(day, p) <= present;
                steps.add(new SlaughterCountFitter.Step(day.date(), evening, past, received[p], planned[p]));
            }
        }
        return steps;
    }

    private Abattoir withSlaughter(Abattoir abattoir, String type, long[] heads) {
        List<OpeningDay> days = new ArrayList<>();
        int step = 0;
        for (OpeningDay day : abattoir.days()) {
            List<SlaughterPeriod> periods = new ArrayList<>();
            for (SlaughterPeriod period : day.periods()) {
                Map<String, Integer> slaughter = new TreeMap<>(period.slaughter());
                int before = slaughter.getOrDefault(type, 0);
                int after = (int) Math.min(Limits.HEADS, heads[step++]);
                if (after != before) {
                    slaughter.put(type, after);
                    LocalDateTime end = EpochSeconds.at(EpochSeconds.of(day.date(), period.ends()));
                    changes.add(SlaughterChange.builder(abattoir.id(), type, end, before, after)
                            .build());
                }
                periods.add(SlaughterPeriod.of(period.ends(), slaughter));
            }
            step++;
            days.add(day.toBuilder().periods(periods).build());
        }
        return abattoir.toBuilder().days(days).build();
    }
}
