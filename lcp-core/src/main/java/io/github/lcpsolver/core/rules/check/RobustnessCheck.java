package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Measures from scratch how far a valid plan misses its {@link Robustness}, and says so. */
public final class RobustnessCheck {
    /** A sentence for each thing that it misses. */
    public final List<String> sentences = new ArrayList<>();

    private Shortfall total = Shortfall.NONE;

    /** Takes the plan's tours by vehicle, day and departure. Those that have unloaded before a moment do not count. */
    public RobustnessCheck(Problem problem, Plan plan, List<TimedTour> tours, Robustness robustness, long from) {
        if (!robustness.isWanted()) {
            return;
        }
        List<TourReserve> reserves = TourReserve.of(tours, robustness);
        List<String> ofReserves = new ArrayList<>();
        for (Abattoir abattoir : new ReportedSlaughter(problem, plan).abattoirs) {
            abattoir.lairage().forEach((type, lairage) -> {
                LineDeliveries line = TourReserve.deliveries(reserves, abattoir, type);
                total = total.plus(line.shortfall(robustness, lairage, DueCurve.of(abattoir, type), from));
                describe(line, type, abattoir.id(), ofReserves);
            });
        }
        List<TourReserve> open = reserves.stream()
                .filter(tour -> tour.timed().unloading().end() >= from)
                .toList();
        checkTours(open, TourReserve::lackingOfRide, TourReserve::ofRide, "against a ride over the limit");
        checkTours(
                open,
                tour -> robustness.fixedSeconds() - tour.idleBefore(),
                tour -> robustness.fixedSeconds(),
                "after the vehicle's tour before");
        sentences.addAll(ofReserves);
    }

    public Shortfall shortfall() {
        return total;
    }

    private void describe(LineDeliveries line, String type, String abattoir, List<String> ofReserves) {
        if (line.idleSeconds > 0) {
            sentences.add("The " + type + " line of " + abattoir + " stands idle for "
                    + Units.formatDuration(line.idleSeconds)
                    + ". It needs stock when it starts, and deliveries ahead of its slaughter.");
        }
        if (line.overfullSeconds > 0) {
            sentences.add("The " + type + " lairage of " + abattoir + " is overfull for "
                    + Units.formatDuration(line.overfullSeconds) + ".");
        }
        if (line.lackingSeconds > 0 && line.idleSeconds + line.overfullSeconds == 0) {
            ofReserves.add("Deliveries of " + type + " to " + abattoir
                    + " lack part of their reserve against a line stop or an overflow: "
                    + Units.formatDuration(line.maxLackingSeconds) + " for the one that is unloaded by "
                    + EpochSeconds.at(line.maxLackingAt) + ".");
        }
    }

    private void checkTours(
            List<TourReserve> tours,
            ToLongFunction<TourReserve> lacking,
            ToLongFunction<TourReserve> reserve,
            String purpose) {
        List<TourReserve> lacks =
                tours.stream().filter(tour -> lacking.applyAsLong(tour) > 0).toList();
        total = total.plus(new Shortfall(
                0,
                lacks.stream()
                        .mapToLong(tour -> Shortfall.weighted(lacking.applyAsLong(tour), reserve.applyAsLong(tour)))
                        .sum()));
        lacks.stream()
                .max(Comparator.comparingLong(lacking))
                .ifPresent(worst -> sentences.add(
                        (lacks.size() == 1 ? "1 tour lacks part of its" : lacks.size() + " tours lack part of their")
                                + " reserve " + purpose
                                + ": " + Units.formatDuration(lacking.applyAsLong(worst)) + " for that of "
                                + worst.timed().tour().vehicle().id() + " at "
                                + worst.timed().tour().source().depart() + "."));
    }
}
