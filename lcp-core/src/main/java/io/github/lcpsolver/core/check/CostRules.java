package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import java.util.List;

/** What tours cost: their driving, their fixed part, and the animals' time on board. */
final class CostRules {
    private CostRules() {}

    static double ofTours(ProblemIndex catalog, List<TourTimeSummary> trips) {
        Objective rates = catalog.problem().objective();
        double metres = 0;
        double seconds = 0;
        double onBoard = 0;
        for (TourTimeSummary timed : trips) {
            ResolvedTour trip = timed.trip();
            metres += trip.vehicle().costFactor() * (double) timed.metres();
            seconds += trip.vehicle().costFactor() * (double) timed.drivingSeconds();
            for (int stop = 0; stop < trip.orders().size(); stop++) {
                double ride = (double) (timed.unload().end() - trip.startOfStop(stop));
                for (Lot lot : trip.orders().get(stop).animals()) {
                    onBoard += lot.count() * catalog.category(lot).rideCostPerHour() * ride;
                }
            }
        }
        return rates.perKm() * metres / 1000
                + (rates.perHour() * seconds + onBoard) / 3600
                + rates.perTour() * trips.size();
    }
}
