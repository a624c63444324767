package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.Robustness;
import java.time.LocalDate;
import java.util.Optional;

/**
 * What a search is asked for besides a valid and cheap plan.
 *
 * @param robustness what a valid plan is to achieve beyond the rules
 * @param replanning the plan to start from, whose tours that must stay have been checked
 * @param rules the caller's own rules
 */
public record SolveOptions(Robustness robustness, Optional<Replanning> replanning, OwnRules rules) {
    public static final SolveOptions DEFAULT = new SolveOptions(Robustness.NONE, Optional.empty(), OwnRules.NONE);

    /** Returns the present in seconds from the start of a date: 0 if the date lies ahead, and at most a few days. */
    int nowSeconds(LocalDate date) {
        return replanning
                .flatMap(Replanning::now)
                .map(now -> Seconds.capped(Math.max(0, Seconds.since(date, now))))
                .orElse(0);
    }

    /** Returns the present in seconds from the epoch, or a moment before all others. */
    public long now() {
        return replanning.flatMap(Replanning::now).map(EpochSeconds::of).orElse(DueCurve.ALWAYS);
    }
}
