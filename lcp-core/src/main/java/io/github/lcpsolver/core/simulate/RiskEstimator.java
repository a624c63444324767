package io.github.lcpsolver.core.simulate;

import io.github.lcpsolver.api.simulation.Estimate;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.TourRisk;
import io.github.lcpsolver.api.simulation.Variation;
import io.github.lcpsolver.core.check.EpochSeconds;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** Counts what goes wrong over many runs. Chances get Wilson's interval, and means Student's. */
public final class RiskEstimator {
    private static final double CONFIDENCE = 0.95;

    private final PlanSimulator simulator;
    private final DurationModel pace;
    private final SummaryStatistics idleMinutes = new SummaryStatistics();
    private final Counts whole = new Counts();
    private final List<Counts> byTour;

    private static final class Counts {
        int lineStops;
        int overfull;
        int overRides;
        int troubled;
        long delaySeconds;

        void add(boolean stop, boolean full, boolean ride) {
            lineStops += stop ? 1 : 0;
            overfull += full ? 1 : 0;
            overRides += ride ? 1 : 0;
            troubled += stop || full || ride ? 1 : 0;
        }
    }

    public RiskEstimator(PlanSimulator simulator, Variation variation, long seed) {
        this.simulator = simulator;
        pace = DurationModel.varying(variation, seed);
        byTour = Stream.generate(Counts::new).limit(simulator.journeys.size()).toList();
    }

    /** Makes at least two runs. */
    public Risk run(int runs) {
        for (int run = 0; run < runs; run++) {
            simulator.run(pace);
            count();
        }
        List<TourRisk> tours = IntStream.range(0, byTour.size())
                .mapToObj(index -> tourRisk(index, runs))
                .sorted(Comparator.<TourRisk>comparingDouble(
                                tour -> tour.trouble().value())
                        .thenComparing(TourRisk::meanDelay)
                        .reversed())
                .toList();
        double mean = idleMinutes.getMean();
        double spread = new TDistribution(runs - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                * idleMinutes.getStandardDeviation()
                / Math.sqrt(runs);
        return Risk.builder(
                        runs,
                        chance(whole.lineStops, runs),
                        chance(whole.overfull, runs),
                        chance(whole.overRides, runs),
                        Estimate.builder(mean, Math.max(0, mean - spread), mean + spread)
                                .build(),
                        tours)
                .build();
    }

    private void count() {
        boolean overRide = false;
        for (int index = 0; index < byTour.size(); index++) {
            SimulatedTour journey = simulator.journeys.get(index);
            byTour.get(index).add(journey.endedStop, journey.overfilled, journey.overRide() > 0);
            byTour.get(index).delaySeconds +=
                    journey.unloadStart - EpochSeconds.of(journey.trip.tour().unloadStart());
            overRide |= journey.overRide() > 0;
        }
        double idle =
                simulator.lines.stream().mapToDouble(line -> line.idleSeconds).sum();
        idleMinutes.addValue(idle / 60);
        whole.add(idle > 0, simulator.lines.stream().anyMatch(line -> line.overfullSeconds > 0), overRide);
    }

    private TourRisk tourRisk(int index, int runs) {
        Counts counts = byTour.get(index);
        return TourRisk.builder(simulator.journeys.get(index).trip.tour(), chance(counts.troubled, runs))
                .lineStop((double) counts.lineStops / runs)
                .overfull((double) counts.overfull / runs)
                .overRide((double) counts.overRides / runs)
                .meanDelay(Duration.ofSeconds(counts.delaySeconds / runs))
                .build();
    }

    private static Estimate chance(int count, int runs) {
        ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(runs, count, CONFIDENCE);
        return Estimate.builder(
                        (double) count / runs,
                        count == 0 ? 0 : interval.getLowerBound(),
                        count == runs ? 1 : interval.getUpperBound())
                .build();
    }
}
