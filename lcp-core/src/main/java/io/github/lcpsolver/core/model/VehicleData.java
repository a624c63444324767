package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.packing.VehicleBody;
import java.time.Duration;
import java.util.Optional;

/** A vehicle. */
public final class VehicleData {
    public final Vehicle source;
    public final int number;
    /** Lorries of one kind take the same loads. */
    public final int kind;

    /** Lorries of one model differ in nothing but their names and days. */
    public final int model;

    public final VehicleBody body;
    public final int home;
    public final boolean hasTrailer;
    /** The trailer's extra time at each visit and at each unloading. */
    public final int stopSeconds;

    public final int unloadSeconds;
    public final long payloadKg;
    public final int maxDutySeconds;
    public final int maxDrivingSeconds;
    public final int maxTours;

    /** The expense of one unit of length. */
    public final double rate;

    public final boolean hasDriver;
    public final int maxDriveSeconds;
    public final int breakSeconds;
    public final int restSeconds;

    VehicleData(Vehicle source, int number, int kind, int model, int home, int orders, double rate) {
        this.number = number;
        this.rate = rate;
        this.source = source;
        this.kind = kind;
        this.model = model;
        this.home = home;
        body = new VehicleBody(source);
        hasTrailer = source.trailer().isPresent();
        stopSeconds = source.trailer().map(Trailer::stopTime).map(Seconds::of).orElse(0);
        unloadSeconds =
                source.trailer().map(Trailer::unloadTime).map(Seconds::of).orElse(0);
        payloadKg = source.payloadKg().isPresent() ? source.payloadKg().getAsInt() : Long.MAX_VALUE;
        maxDutySeconds = limit(source.maxDuty());
        maxDrivingSeconds = limit(source.maxDriving());
        maxTours = Math.min(source.maxTours(), orders);
        hasDriver = source.driver().isPresent();
        maxDriveSeconds = limit(source.driver().map(Driver::maxDrive));
        breakSeconds = source.driver().map(Driver::minBreak).map(Seconds::of).orElse(0);
        restSeconds = hasDriver ? limit(source.driver().map(Driver::minRest)) : 0;
    }

    private static int limit(Optional<Duration> limit) {
        return limit.map(most -> Math.toIntExact(most.toSeconds())).orElse(Integer.MAX_VALUE);
    }
}
