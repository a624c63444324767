package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.core.extend.OwnRules;
import java.time.LocalDate;
import java.util.Optional;

/**
 * What a search is asked for besides a valid and cheap plan.
 *
 * @param steady whether the stock is to hold at every moment, and not only at the ends of periods
 * @param reserveSeconds how late a tour may run without harm
 * @param replanning the plan to start from, whose tours that must stay have been checked
 * @param rules the caller's own rules
 */
public record SolveOptions(boolean steady, int reserveSeconds, Optional<Replanning> replanning, OwnRules rules) {
    public static final SolveOptions DEFAULT = new SolveOptions(false, 0, Optional.empty(), OwnRules.NONE);

    /** Returns the present in seconds from the start of a date: 0 if the date lies ahead, and at most a few days. */
    int nowSeconds(LocalDate date) {
        return replanning
                .flatMap(Replanning::now)
                .map(now -> Seconds.capped(Math.max(0, Seconds.since(date, now))))
                .orElse(0);
    }

    /** Returns whether the search aims for tighter bounds on the stock than the rules set. */
    public boolean hasStockTargets() {
        return steady || reserveSeconds > 0;
    }
}
