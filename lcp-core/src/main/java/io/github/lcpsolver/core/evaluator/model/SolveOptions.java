package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What a search is asked for besides a valid and cheap plan.
 *
 * @param robustness what a valid plan is to achieve beyond the rules
 * @param remainder what is left of the plan to start from, whose pinned tours have been checked
 * @param rules the caller's own rules
 */
public record SolveOptions(Robustness robustness, Optional<Remainder> remainder, OwnRules rules) {
    public static final SolveOptions DEFAULT = new SolveOptions(Robustness.NONE, Optional.empty(), OwnRules.NONE);

    /** Returns the earlier plan as the search sees it. */
    public Optional<Replanning> replanning() {
        return remainder.map(rest -> rest.from);
    }

    /** Returns the present in seconds from the start of a date: 0 if the date lies ahead, and at most a few days. */
    int nowSeconds(LocalDate date) {
        return Seconds.capped(Math.max(0, now() - Seconds.midnight(date)));
    }

    /** Returns what a vehicle has done, and must still do. */
    public Commitment commitment(Vehicle vehicle) {
        return remainder
                .map(rest -> rest.commitment(vehicle.id()))
                .orElseGet(() -> new Commitment(VehicleState.of(vehicle, List.of(), now()), List.of(), List.of()));
    }

    /** Returns when no breakdown or delay keeps a vehicle from setting out any more. */
    long availableFrom(Vehicle vehicle) {
        return remainder
                .map(rest -> rest.present.breakdowns.availableFrom(vehicle.id(), now()))
                .orElse(DueCurve.ALWAYS);
    }

    /** Returns until when a line's breaches are too late to mend. */
    public StockOutlook outlook(AbattoirData abattoir, String type) {
        return remainder.map(rest -> rest.stock.outlook(abattoir.source, type)).orElse(StockOutlook.OPEN);
    }

    /** Returns the present in seconds from the epoch, or a moment before all others. */
    public long now() {
        return remainder.map(rest -> rest.present.now).orElse(DueCurve.ALWAYS);
    }
}
