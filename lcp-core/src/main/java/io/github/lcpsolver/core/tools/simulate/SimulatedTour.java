package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.simulation.TourOutcome;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedTour;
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
    final TimedTour times;
    private final long[] rideLimits;
    private final long minBreak;

    /** The seconds of break or daily rest that the driver takes before this tour, however late. */
    long breakBeforeDeparture;

    @Nullable
    SimulatedTour next;

    long depart;
    final long[] stopStarts;
    long arrival;
    long unloadStart;
    long unloadEnd;
    long washStart;
    /** When the vehicle is free again: at the end of the wash, or at home. */
    long end;

    long rampQueue;
    long washQueue;
    boolean endedLineStop;
    boolean overfilled;

    SimulatedTour(TimedTour times) {
        this.times = times;
        planned = times.tour();
        rideLimits = planned.orders().stream()
                .mapToLong(planned.index()::maxRideSeconds)
                .toArray();
        stopStarts = new long[planned.size()];
        minBreak = driverSeconds(Driver::minBreak);
    }

    /** Makes this the vehicle's next tour after another. */
    void follow(SimulatedTour before) {
        before.next = this;
        long idle = planned.depart() - before.times.end();
        long min = before.planned.date().equals(planned.date()) ? minBreak : driverSeconds(Driver::minRest);
        breakBeforeDeparture = idle >= min ? min : 0;
    }

    /** A planned idle span that is long enough counts as a break. Returns the seconds that must be kept of it. */
    long breakWithin(long idleSeconds) {
        return idleSeconds >= minBreak ? minBreak : 0;
    }

    long rideSeconds(int stop) {
        return unloadEnd
                - planned.transfer(stop)
                        .map(transfer -> EpochSeconds.of(transfer.loaded()))
                        .orElse(stopStarts[stop]);
    }

    /** Returns the largest excess of a ride over its limit, or 0. */
    long excessRideSeconds() {
        long worst = 0;
        for (int i = 0; i < stopStarts.length; i++) {
            worst = Math.max(worst, rideSeconds(i) - rideLimits[i]);
        }
        return worst;
    }

    private long driverSeconds(Function<Driver, Duration> rule) {
        return planned.vehicle().driver().map(rule).orElse(Duration.ZERO).toSeconds();
    }

    TourOutcome outcome() {
        Tour source = planned.source();
        Tour driven = source.toBuilder()
                .depart(EpochSeconds.at(depart))
                .stops(IntStream.range(0, stopStarts.length)
                        .mapToObj(i -> source.stops().get(i).at(EpochSeconds.at(stopStarts[i])))
                        .toList())
                .unloadStart(EpochSeconds.at(unloadStart))
                .washStart(EpochSeconds.at(washStart))
                .build();
        return new TourOutcome(
                source,
                driven,
                EpochSeconds.at(arrival),
                EpochSeconds.at(unloadEnd),
                Duration.ofSeconds(rampQueue),
                Duration.ofSeconds(washQueue),
                Duration.ofSeconds(excessRideSeconds()),
                times.driveHome().map(unused -> EpochSeconds.at(end)));
    }
}
