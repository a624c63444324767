package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.simulation.Estimate;
import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.TourRisk;
import io.github.lcpsolver.api.simulation.Variation;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** Monte Carlo estimates of a plan's risks. Probabilities get a Wilson interval, and means a Student's t interval. */
public final class RiskEstimator {
    private static final double CONFIDENCE = 0.95;

    private final PlanSimulator simulator;
    private final DurationModel durations;
    private final SummaryStatistics idleMinutes = new SummaryStatistics();
    private final Counts total = new Counts();
    private final List<Counts> byTour;

    private static final class Counts {
        int lineStops;
        int overfull;
        int ridesTooLong;
        int anyFailure;
        long delaySeconds;

        void add(boolean stop, boolean full, boolean ride) {
            lineStops += stop ? 1 : 0;
            overfull += full ? 1 : 0;
            ridesTooLong += ride ? 1 : 0;
            anyFailure += stop || full || ride ? 1 : 0;
        }
    }

    public RiskEstimator(PlanSimulator simulator, Variation variation, long seed) {
        this.simulator = simulator;
        durations = DurationModel.varying(variation, seed);
        byTour = Stream.generate(Counts::new).limit(simulator.tours.size()).toList();
    }

    /** Requires {@code runs >= 2}. */
    public Risk run(int runs) {
        for (int run = 0; run < runs; run++) {
            simulator.run(durations);
            recordRun();
        }
        List<TourRisk> risks = IntStream.range(0, byTour.size())
                .mapToObj(index -> tourRisk(index, runs))
                .sorted(Comparator.<TourRisk>comparingDouble(
                                tour -> tour.anyFailure().value())
                        .thenComparing(TourRisk::meanDelay)
                        .reversed())
                .toList();
        double mean = idleMinutes.getMean();
        double halfWidth = new TDistribution(runs - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                * idleMinutes.getStandardDeviation()
                / Math.sqrt(runs);
        return new Risk(
                runs,
                probability(total.lineStops, runs),
                probability(total.overfull, runs),
                probability(total.ridesTooLong, runs),
                new Estimate(mean, Math.max(0, mean - halfWidth), mean + halfWidth),
                risks);
    }

    private void recordRun() {
        boolean rideTooLong = false;
        for (int index = 0; index < byTour.size(); index++) {
            SimulatedTour tour = simulator.tours.get(index);
            byTour.get(index).add(tour.endedLineStop, tour.overfilled, tour.excessRideSeconds() > 0);
            byTour.get(index).delaySeconds +=
                    tour.unloadStart - tour.times.unloading().start();
            rideTooLong |= tour.excessRideSeconds() > 0;
        }
        double idle =
                simulator.lines.stream().mapToDouble(line -> line.idleSeconds).sum();
        idleMinutes.addValue(idle / 60);
        total.add(idle > 0, simulator.lines.stream().anyMatch(line -> line.overfullSeconds > 0), rideTooLong);
    }

    private TourRisk tourRisk(int index, int runs) {
        Counts counts = byTour.get(index);
        return new TourRisk(
                simulator.tours.get(index).planned.source(),
                probability(counts.anyFailure, runs),
                (double) counts.ridesTooLong / runs,
                (double) counts.lineStops / runs,
                (double) counts.overfull / runs,
                Duration.ofSeconds(counts.delaySeconds / runs));
    }

    private static Estimate probability(int count, int runs) {
        ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(runs, count, CONFIDENCE);
        return new Estimate(
                (double) count / runs,
                count == 0 ? 0 : interval.getLowerBound(),
                count == runs ? 1 : interval.getUpperBound());
    }
}
