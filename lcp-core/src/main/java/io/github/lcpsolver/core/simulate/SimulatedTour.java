package io.github.lcpsolver.core.simulate;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.simulation.TourOutcome;
import io.github.lcpsolver.core.check.EpochSeconds;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.check.ResolvedTour;
import java.time.Duration;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One tour in the simulator: what the plan and the problem say, and what happened in the last run. Times are
 * {@link EpochSeconds}.
 */
final class SimulatedTour {
    final ResolvedTour planned;

    /** The drive to each stop and then to the abattoir; the work at each stop; each order's ride limit. */
    final long[] driveSeconds;

    final long[] stopSeconds;
    final long[] rideLimits;
    final long unloadSeconds;

    /**
     * The seconds of break or rest that the driver takes however late: before each stop and the unloading, before the
     * wash, and before the departure.
     */
    final long[] breaks;

    long breakBeforeWash;
    long breakBeforeDeparture;

    @Nullable
    SimulatedTour next;

    long depart;
    final long[] stopStarts;
    long arrival;
    long unloadStart;
    long unloadEnd;
    long washStart;
    long rampQueue;
    long washQueue;
    boolean endedLineStop;
    boolean overfilled;

    SimulatedTour(ProblemIndex index, ResolvedTour planned, long[] driveSeconds) {
        this.planned = planned;
        this.driveSeconds = driveSeconds;
        int stops = planned.orders().size();
        stopSeconds = IntStream.range(0, stops)
                .mapToLong(stop -> index.stopSeconds(planned, stop))
                .toArray();
        rideLimits = planned.orders().stream().mapToLong(index::maxRideSeconds).toArray();
        unloadSeconds = index.unloadSeconds(planned);
        stopStarts = new long[stops];
        breaks = new long[stops + 1];
        long now = EpochSeconds.of(planned.source().depart());
        for (int i = 0; i <= stops; i++) {
            long start = i < stops
                    ? planned.startOfStop(i)
                    : EpochSeconds.of(planned.source().unloadStart());
            breaks[i] = breakWithin(start - now - driveSeconds[i], Driver::minBreak);
            now = start + (i < stops ? stopSeconds[i] : unloadSeconds);
        }
        breakBeforeWash = breakWithin(EpochSeconds.of(planned.source().washStart()) - now, Driver::minBreak);
    }

    /** Makes this the vehicle's next tour after another. */
    void follow(SimulatedTour before) {
        before.next = this;
        long idle = EpochSeconds.of(planned.source().depart())
                - EpochSeconds.of(before.planned.source().washStart())
                - before.washSeconds();
        breakBeforeDeparture = breakWithin(
                idle,
                before.planned.source().date().equals(planned.source().date()) ? Driver::minBreak : Driver::minRest);
    }

    long washSeconds() {
        return planned.abattoir().washTime().toSeconds();
    }

    /** Returns the largest excess of a ride over its limit, or 0. */
    long excessRideSeconds() {
        long worst = 0;
        for (int i = 0; i < stopStarts.length; i++) {
            worst = Math.max(worst, unloadEnd - stopStarts[i] - rideLimits[i]);
        }
        return worst;
    }

    TourOutcome outcome() {
        Tour source = planned.source();
        Tour driven = source.toBuilder()
                .depart(EpochSeconds.at(depart))
                .stops(IntStream.range(0, stopStarts.length)
                        .mapToObj(i -> FarmStop.of(source.stops().get(i).order(), EpochSeconds.at(stopStarts[i])))
                        .toList())
                .unloadStart(EpochSeconds.at(unloadStart))
                .washStart(EpochSeconds.at(washStart))
                .build();
        return TourOutcome.builder(source, driven, EpochSeconds.at(arrival), EpochSeconds.at(unloadEnd))
                .rampQueue(Duration.ofSeconds(rampQueue))
                .washQueue(Duration.ofSeconds(washQueue))
                .overRide(Duration.ofSeconds(excessRideSeconds()))
                .build();
    }

    /**
     * A planned idle span that is long enough for a break or a rest counts as one. Returns its minimum length, or 0.
     */
    private long breakWithin(long idle, Function<Driver, Duration> rule) {
        return planned.vehicle()
                .driver()
                .map(rule)
                .map(Duration::toSeconds)
                .filter(min -> idle >= min)
                .orElse(0L);
    }
}
