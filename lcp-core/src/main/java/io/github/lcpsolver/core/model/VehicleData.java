package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.packing.VehicleBody;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A vehicle, with its times in seconds. A limit that it does not have is the largest number. */
public final class VehicleData {
    public final Vehicle source;
    public final int number;

    /** Vehicles of one load class take the same loads. */
    public final int loadClass;

    /** Vehicles of one equivalence class differ in nothing but their ids and days. */
    public final int equivalenceClass;

    /** See {@link Compatibility}. */
    final int accessClass;

    public final VehicleBody body;
    public final int home;

    /** The trailer's extra time at each visit, and at each unloading. */
    public final int stopSeconds;

    public final int unloadSeconds;
    public final long payloadKg;
    public final int maxDutySeconds;
    public final int maxDrivingSeconds;
    public final int maxTours;
    public final double costPerLength;
    public final boolean hasDriver;
    public final int maxDrivingBetweenBreaks;
    public final int breakSeconds;
    public final int restSeconds;

    /** The classes are numbered in the two maps, which all vehicles of an instance share. */
    VehicleData(
            Instance instance, int number, Map<Object, Integer> loadClasses, Map<Object, Integer> equivalenceClasses) {
        this.number = number;
        source = instance.problem.vehicles().get(number);
        body = new VehicleBody(source);
        home = instance.travel.numberOf(instance.problem.homeOf(source).id());
        stopSeconds = source.trailer().map(Trailer::stopTime).map(Seconds::of).orElse(0);
        unloadSeconds =
                source.trailer().map(Trailer::unloadTime).map(Seconds::of).orElse(0);
        payloadKg = source.payloadKg().isPresent() ? source.payloadKg().getAsInt() : Long.MAX_VALUE;
        maxDutySeconds = limit(source.maxDuty());
        maxDrivingSeconds = limit(source.maxDriving());
        maxTours = Math.min(source.maxTours(), instance.orders.count);
        costPerLength = instance.costModel.costPerLength(source);
        hasDriver = source.driver().isPresent();
        maxDrivingBetweenBreaks = limit(source.driver().map(Driver::maxDrive));
        breakSeconds = source.driver().map(Driver::minBreak).map(Seconds::of).orElse(0);
        restSeconds = hasDriver ? limit(source.driver().map(Driver::minRest)) : 0;
        accessClass = instance.compatibility.accessClass[number];
        int rearSections = source.rearLoading() ? source.sections().size() : 0;
        loadClass = loadClasses.computeIfAbsent(
                List.of(source.allSections(), payloadKg, rearSections), key -> loadClasses.size());
        // A tour rule or an earlier plan may tell any two vehicles apart.
        boolean unique = !instance.options.tourRules().isEmpty()
                || instance.options.replanning().isPresent();
        List<Object> limits = List.of(source.maxTours(), maxDutySeconds, maxDrivingSeconds, source.driver());
        equivalenceClass = equivalenceClasses.computeIfAbsent(
                unique ? number : List.of(loadClass, accessClass, home, source.trailer(), costPerLength, limits),
                key -> equivalenceClasses.size());
    }

    private static int limit(Optional<Duration> limit) {
        return limit.map(max -> Math.toIntExact(max.toSeconds())).orElse(Integer.MAX_VALUE);
    }
}
