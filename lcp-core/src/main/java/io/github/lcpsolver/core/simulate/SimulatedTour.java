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
    final ResolvedTour trip;

    /** The drive to each stop and then to the abattoir; the work at each stop; each order's ride limit. */
    final long[] drives;

    final long[] work;
    final long[] rideLimits;
    final long unloading;

    /**
     * The idle seconds that the driver keeps however late: before each stop, the unloading, the wash, and the
     * departure.
     */
    final long[] pauses;

    long washPause;
    long lead;

    @Nullable
    SimulatedTour next;

    long depart;
    final long[] starts;
    long arrival;
    long unloadStart;
    long unloadEnd;
    long washStart;
    long rampQueue;
    long washQueue;
    boolean endedStop;
    boolean overfilled;

    SimulatedTour(ProblemIndex catalog, ResolvedTour trip, long[] drives) {
        this.trip = trip;
        this.drives = drives;
        int stops = trip.orders().size();
        work = IntStream.range(0, stops)
                .mapToLong(stop -> catalog.stopSeconds(trip, stop))
                .toArray();
        rideLimits = trip.orders().stream().mapToLong(catalog::maxRideSeconds).toArray();
        unloading = catalog.unloadSeconds(trip);
        starts = new long[stops];
        pauses = new long[stops + 1];
        long now = EpochSeconds.of(trip.tour().depart());
        for (int i = 0; i <= stops; i++) {
            long start = i < stops
                    ? trip.startOfStop(i)
                    : EpochSeconds.of(trip.tour().unloadStart());
            pauses[i] = kept(start - now - drives[i], Driver::minBreak);
            now = start + (i < stops ? work[i] : unloading);
        }
        washPause = kept(EpochSeconds.of(trip.tour().washStart()) - now, Driver::minBreak);
    }

    /** Makes this the vehicle's next tour after another. */
    void follow(SimulatedTour before) {
        before.next = this;
        long idle = EpochSeconds.of(trip.tour().depart())
                - EpochSeconds.of(before.trip.tour().washStart())
                - before.washing();
        lead = kept(idle, before.trip.tour().date().equals(trip.tour().date()) ? Driver::minBreak : Driver::minRest);
    }

    long washing() {
        return trip.abattoir().washTime().toSeconds();
    }

    /** Returns by how much the worst ride passed its limit. */
    long overRide() {
        long worst = 0;
        for (int i = 0; i < starts.length; i++) {
            worst = Math.max(worst, unloadEnd - starts[i] - rideLimits[i]);
        }
        return worst;
    }

    TourOutcome outcome() {
        Tour planned = trip.tour();
        Tour driven = planned.toBuilder()
                .depart(EpochSeconds.at(depart))
                .stops(IntStream.range(0, starts.length)
                        .mapToObj(i -> FarmStop.of(planned.stops().get(i).order(), EpochSeconds.at(starts[i])))
                        .toList())
                .unloadStart(EpochSeconds.at(unloadStart))
                .washStart(EpochSeconds.at(washStart))
                .build();
        return TourOutcome.builder(planned, driven, EpochSeconds.at(arrival), EpochSeconds.at(unloadEnd))
                .rampQueue(Duration.ofSeconds(rampQueue))
                .washQueue(Duration.ofSeconds(washQueue))
                .overRide(Duration.ofSeconds(overRide()))
                .build();
    }

    /** A planned idle span that is long enough for a break or a rest is taken to be one. */
    private long kept(long idle, Function<Driver, Duration> rule) {
        return trip.vehicle()
                .driver()
                .map(rule)
                .map(Duration::toSeconds)
                .filter(least -> idle >= least)
                .orElse(0L);
    }
}
