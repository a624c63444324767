package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import java.util.List;

/** What tours cost: their driving, their fixed part, and the animals' time on board. */
final class CostRules {
    private CostRules() {}

    static double ofTours(ProblemIndex index, List<TimedTour> tours) {
        Objective rates = index.problem().objective();
        double metres = 0;
        double seconds = 0;
        double rideCost = 0;
        for (TimedTour timed : tours) {
            ResolvedTour tour = timed.tour();
            metres += tour.vehicle().costFactor() * (double) timed.metres();
            seconds += tour.vehicle().costFactor() * (double) timed.drivingSeconds();
            for (int stop = 0; stop < tour.orders().size(); stop++) {
                double ride = (double) (timed.unload().end() - tour.startOfStop(stop));
                for (Lot lot : tour.orders().get(stop).animals()) {
                    rideCost += lot.count() * index.category(lot).rideCostPerHour() * ride;
                }
            }
        }
        return rates.perKm() * metres / 1000
                + (rates.perHour() * seconds + rideCost) / 3600
                + rates.perTour() * tours.size();
    }
}
