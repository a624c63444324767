package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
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
    public final int maxWeekDrivingSeconds;
    public final long costPerDay;

    /** The cost of a unit of length. Where a time factor changes the cost of its hours, this is a lower bound. */
    public final double costPerLength;

    /** The seconds for a unit of length at the top speed of the map. */
    public final double minSecondsPerLength;

    public final boolean returnsHome;
    public final boolean hasTimeFactor;
    public final int timeThousandths;

    /** By abattoir: whether it may unload there, and the drive home from there, which is 0 unless it returns home. */
    public final boolean[] mayUnloadAt;

    public final int[] homeLength;
    public final long[] homeSeconds;
    public final boolean[] lacksRoadHome;

    /** The abattoirs at which it may unload, if the problem names them; else none. */
    public final AbattoirData[] ownAbattoirs;

    /** Whether its driver takes breaks that last some time. */
    public final boolean takesBreaks;

    public final int maxDrivingBetweenBreaks;
    public final int breakSeconds;
    public final int restSeconds;

    private final double fullCostPerLength;
    private final double costPerSecond;
    private final double sharePerKg;
    private final double sharePerVolume;

    /** The classes are numbered in the two maps, which all vehicles of an instance share. */
    VehicleData(
            Instance instance, int number, Map<Object, Integer> loadClasses, Map<Object, Integer> equivalenceClasses) {
        this.number = number;
        source = instance.problem.vehicles().get(number);
        body = new VehicleBody(source);
        home = instance.travel.numberOf(instance.problem.homeOf(source).id());
        stopSeconds = source.trailer().map(Trailer::stopTime).map(Seconds::of).orElse(0);
        unloadSeconds = Seconds.of(source.trailer().map(Trailer::unloadTime).orElse(Duration.ZERO));
        payloadKg = source.payloadKg().isPresent() ? source.payloadKg().getAsInt() : Long.MAX_VALUE;
        maxDutySeconds = limit(source.maxDuty());
        maxDrivingSeconds = limit(source.maxDriving());
        maxTours = Math.min(source.maxTours(), instance.orders.count);
        maxWeekDrivingSeconds = limit(source.maxWeekDriving());
        costPerDay = instance.costModel.toUnits(source.costPerDay());
        timeThousandths = Units.toThousandths(source.timeFactor());
        minSecondsPerLength = instance.travel.minSecondsPerLength * source.timeFactor();
        sharePerKg = 1.0 / (double) Math.max(1, payloadKg);
        sharePerVolume = 1.0 / Math.max(1, body.volume());
        returnsHome = source.returnsHome();
        hasTimeFactor = timeThousandths != 1000;
        costPerSecond = source.costFactor()
                * instance.problem.objective().perHour()
                / 3600
                / instance.costModel.currencyPerUnit;
        fullCostPerLength = instance.costModel.costPerLength(source);
        costPerLength = fullCostPerLength * (costPerSecond > 0 ? Math.min(1, source.timeFactor()) : 1);
        int abattoirs = instance.abattoirs.size();
        mayUnloadAt = new boolean[abattoirs];
        homeLength = new int[abattoirs];
        homeSeconds = new long[abattoirs];
        lacksRoadHome = new boolean[abattoirs];
        instance.abattoirs.forEach(abattoir -> relateTo(abattoir, instance.travel));
        ownAbattoirs = instance.abattoirs.stream()
                .filter(abattoir -> source.abattoirs().contains(abattoir.source.id()))
                .toArray(AbattoirData[]::new);
        breakSeconds = source.driver().map(Driver::minBreak).map(Seconds::of).orElse(0);
        takesBreaks = breakSeconds > 0;
        maxDrivingBetweenBreaks =
                takesBreaks ? Math.max(1, limit(source.driver().map(Driver::maxDrive))) : Integer.MAX_VALUE;
        restSeconds = source.driver().isPresent() ? limit(source.driver().map(Driver::minRest)) : 0;
        accessClass = instance.compatibility.accessClass[number];
        loadClass = loadClasses.computeIfAbsent(loadKey(), key -> loadClasses.size());
        boolean unique = isUnique(instance.options);
        List<Object> limits = List.of(
                source.maxTours(),
                maxDutySeconds,
                maxDrivingSeconds,
                source.driver(),
                source.hours(),
                source.previousDayEnd(),
                source.abattoirs(),
                source.returnsHome(),
                timeThousandths,
                costPerDay);
        equivalenceClass = equivalenceClasses.computeIfAbsent(
                unique ? number : List.of(loadClass, accessClass, home, source.trailer(), costPerLength, limits),
                key -> equivalenceClasses.size());
    }

    private List<Object> loadKey() {
        return List.of(
                source.allSections(),
                payloadKg,
                source.rearLoading() ? source.sections().size() : 0);
    }

    private void relateTo(AbattoirData abattoir, TravelData travel) {
        int end = source.returnsHome() ? home : abattoir.place;
        mayUnloadAt[abattoir.number] = source.mayUnloadAt(abattoir.source.id());
        homeLength[abattoir.number] = travel.length(abattoir.place, end);
        homeSeconds[abattoir.number] = driveSeconds(travel.seconds(abattoir.place, end));
        lacksRoadHome[abattoir.number] = travel.seconds(abattoir.place, end) == TravelData.NO_ROAD;
    }

    /**
     * Returns the <em>load factor</em>: the share of its volume or of its payload that a load takes, whichever is more.
     */
    public double loadFactor(long volume, long weightKg) {
        double ofVolume = sharePerVolume * (double) volume;
        double ofPayload = sharePerKg * (double) weightKg;
        return ofVolume > ofPayload ? ofVolume : ofPayload;
    }

    /**
     * Returns g(x) = x + x (1 − x) / 2 of the load factor x, up to 1. It is concave, so that two half loads cost more
     * than a full one.
     */
    public double loadCostShare(long volume, long weightKg) {
        double factor = Math.min(1, loadFactor(volume, weightKg));
        return factor + factor * (1 - factor) / 2;
    }

    /** Returns by how much a load exceeds the payload. */
    public long excessKg(long weightKg) {
        return Math.max(0, weightKg - payloadKg);
    }

    /** Returns the fewest breaks within so many seconds of driving. */
    public long breaksIn(long seconds) {
        return seconds <= maxDrivingBetweenBreaks ? 0 : (seconds - 1) / maxDrivingBetweenBreaks;
    }

    /** Returns the time that it takes for a leg of so many seconds: none for {@link TravelData#NO_ROAD}. */
    public long driveSeconds(int legSeconds) {
        int seconds = Math.max(0, legSeconds);
        return hasTimeFactor ? Units.scaleSeconds(seconds, timeThousandths) : seconds;
    }

    /**
     * Returns what some driving costs beyond {@link #costPerLength}, given the seconds that the time factor adds to it.
     */
    public double costOfTimeFactor(long length, long extraSeconds) {
        return Math.max(
                0, (fullCostPerLength - costPerLength) * (double) length + costPerSecond * (double) extraSeconds);
    }

    private static int limit(Optional<Duration> limit) {
        return limit.map(max -> Math.toIntExact(max.toSeconds())).orElse(Integer.MAX_VALUE);
    }

    /** A tour rule, an earlier plan or the driving of a week may tell any two vehicles apart. */
    private boolean isUnique(SolveOptions options) {
        return !options.rules().isEmpty()
                || options.replanning().isPresent()
                || source.maxWeekDriving().isPresent();
    }
}
