package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.simulation.PickUp;
import io.github.lcpsolver.api.simulation.Variation;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Estimates the {@link PickUp} of each stop at a farm, from the 90th percentile of its simulated starts. */
public final class PickUpEstimator {
    private static final int RUNS = 400;
    private static final int QUARTER_SECONDS = 900;

    /** A share of 0.9 of the runs, and one standard error more. */
    private static final int RUNS_WITHIN = 366;

    /** Later starts count as this many quarters late. */
    private static final int MAX_QUARTERS = 96;

    private PickUpEstimator() {}

    public static List<PickUp> of(PlanSimulator simulator, Variation variation) {
        DurationModel durations = DurationModel.varying(variation, 1);
        // By tour, stop and number of quarters: the runs in which loading starts in the last of them.
        short[][][] runs = simulator.tours.stream()
                .map(tour -> new short[tour.stopStarts.length][MAX_QUARTERS + 1])
                .toArray(short[][][]::new);
        for (int run = 0; run < RUNS; run++) {
            simulator.runVehicles(durations);
            for (int t = 0; t < runs.length; t++) {
                SimulatedTour tour = simulator.tours.get(t);
                for (int stop = 0; stop < runs[t].length; stop++) {
                    long quarters = (tour.stopStarts[stop] - from(tour, stop) + QUARTER_SECONDS - 1) / QUARTER_SECONDS;
                    runs[t][stop][(int) Math.max(1, Math.min(MAX_QUARTERS, quarters))]++;
                }
            }
        }
        List<PickUp> pickUps = new ArrayList<>();
        for (int t = 0; t < runs.length; t++) {
            SimulatedTour tour = simulator.tours.get(t);
            for (int stop = 0; stop < runs[t].length; stop++) {
                if (tour.planned.transfer(stop).isEmpty()) {
                    LocalDateTime from = EpochSeconds.at(from(tour, stop));
                    pickUps.add(new PickUp(
                            tour.planned.order(stop).id(),
                            from,
                            from.plusSeconds(QUARTER_SECONDS * quarters(runs[t][stop]))));
                }
            }
        }
        return pickUps;
    }

    private static long from(SimulatedTour tour, int stop) {
        return Math.floorDiv(tour.times.stages().get(stop).start(), QUARTER_SECONDS) * QUARTER_SECONDS;
    }

    private static long quarters(short[] runs) {
        int quarters = 0;
        for (int within = 0; within < RUNS_WITHIN; within += runs[quarters]) {
            quarters++;
        }
        return quarters;
    }
}
