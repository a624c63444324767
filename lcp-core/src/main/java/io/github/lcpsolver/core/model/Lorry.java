package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.pack.Body;
import java.time.Duration;
import java.util.Optional;

/** A vehicle. */
public final class Lorry {
    public final Vehicle source;
    /** Lorries of one kind take the same loads. */
    public final int kind;

    public final Body body;
    public final int home;
    public final boolean hasTrailer;
    /** The trailer's extra time at each visit and at each unloading. */
    public final int stopSeconds;

    public final int unloadSeconds;
    public final long payloadKg;
    public final int maxDutySeconds;
    public final int maxDrivingSeconds;
    public final int maxTours;

    Lorry(Vehicle source, int kind, int home, int orders) {
        this.source = source;
        this.kind = kind;
        this.home = home;
        body = new Body(source.allSections());
        hasTrailer = source.trailer().isPresent();
        stopSeconds = source.trailer().map(Trailer::stopTime).map(Seconds::of).orElse(0);
        unloadSeconds =
                source.trailer().map(Trailer::unloadTime).map(Seconds::of).orElse(0);
        payloadKg = source.payloadKg().isPresent() ? source.payloadKg().getAsInt() : Long.MAX_VALUE;
        maxDutySeconds = limit(source.maxDuty());
        maxDrivingSeconds = limit(source.maxDriving());
        maxTours = Math.min(source.maxTours(), orders);
    }

    private static int limit(Optional<Duration> limit) {
        return limit.map(most -> Math.toIntExact(most.toSeconds())).orElse(Integer.MAX_VALUE);
    }
}
