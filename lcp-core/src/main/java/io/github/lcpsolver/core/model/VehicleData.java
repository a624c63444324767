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
    public final int loadClass;

    /** Lorries of one model differ in nothing but their names and days. */
    public final int twinClass;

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
    public final double costPerLength;

    public final boolean hasDriver;
    public final int maxDrivingBetweenBreaks;
    public final int breakSeconds;
    public final int restSeconds;

    VehicleData(Vehicle source, int number, int loadClass, int twinClass, int home, int orders, double costPerLength) {
        this.number = number;
        this.costPerLength = costPerLength;
        this.source = source;
        this.loadClass = loadClass;
        this.twinClass = twinClass;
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
        maxDrivingBetweenBreaks = limit(source.driver().map(Driver::maxDrive));
        breakSeconds = source.driver().map(Driver::minBreak).map(Seconds::of).orElse(0);
        restSeconds = hasDriver ? limit(source.driver().map(Driver::minRest)) : 0;
    }

    private static int limit(Optional<Duration> limit) {
        return limit.map(max -> Math.toIntExact(max.toSeconds())).orElse(Integer.MAX_VALUE);
    }
}
