package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.Seconds;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.model.VehicleData;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tests whether a tour for one order could keep the limits on time, given the least driving to and from its farm. */
final class ReachabilityScreening {
    private final Instance instance;
    private final OrderData orders;
    private final ShortestDrivingTimes drives;
    private final boolean direct;

    /**
     * A direct test is of a tour that starts at home and has no other stop. The other kind fails only if every tour
     * does, whatever other farms it passes.
     */
    ReachabilityScreening(Instance instance, boolean direct) {
        this.instance = instance;
        this.direct = direct;
        drives = new ShortestDrivingTimes(instance, !direct);
        orders = instance.orders;
    }

    /** Returns what stops all these vehicles, or nothing if one of them may get through. */
    Optional<Unassigned> obstacle(int order, List<VehicleData> vehicles) {
        Order source = orders.list.get(order);
        Set<VehicleData> able = new HashSet<>(vehicles);
        Obstacle closest = new Obstacle(
                0,
                Reason.NOT_ACCEPTED,
                () -> "has types that no abattoir " + (source.abattoirs().isEmpty() ? "" : "on its list ")
                        + "accepts. Add them to a lairage.");
        for (AbattoirData abattoir : instance.abattoirs) {
            for (int shift = 0;
                    shift < instance.shifts && instance.compatibility.allowsAbattoir(order, abattoir);
                    shift++) {
                if (able.contains(instance.shiftVehicle[shift])) {
                    Obstacle obstacle = test(order, shift, abattoir);
                    if (obstacle == null) {
                        return Optional.empty();
                    }
                    closest = obstacle.stage() > closest.stage() ? obstacle : closest;
                }
            }
        }
        Reason reason = closest.reason();
        String sentence = closest.sentence().get();
        if (reason == Reason.TOO_FAR && SwappedCoordinates.isLikely(instance.problem, source.farm())) {
            reason = Reason.LAT_LON_SWAPPED;
            sentence = "is too far away, but farm " + source.farm()
                    + " would be near the abattoir with its lat and lon swapped. Check the coordinates of both.";
        }
        return Optional.of(Unassigned.of(source.id(), reason, "Order " + source.id() + " " + sentence));
    }

    /** Why a tour fails. The tests come in stages, and the obstacle of the latest stage is the one that is reported. */
    private record Obstacle(int stage, Reason reason, Supplier<String> sentence) {}

    private @Nullable Obstacle test(int order, int shift, AbattoirData abattoir) {
        VehicleData vehicle = instance.shiftVehicle[shift];
        int day = instance.shiftDay[shift];
        String farm = "farm " + orders.list.get(order).farm();
        if (abattoir.firstPeriod[day] < 0) {
            return new Obstacle(
                    1, Reason.NO_VEHICLE, () -> "fits no vehicle that runs on a day on which its abattoir is open.");
        }
        long back = drives.secondsToAbattoir(abattoir, orders.place[order]);
        if (back == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(2, Reason.NO_ROAD, () -> "has no road from " + farm + " to the abattoir.");
        }
        long laden = back + orders.stopSeconds[order] + orders.loadSeconds[order] + vehicle.stopSeconds;
        long unloading = (long) orders.unloadSeconds[order] + abattoir.unloadSeconds + vehicle.unloadSeconds;
        if (laden + unloading > orders.maxRideSeconds[order]) {
            return tooFar(3, "the ride from " + farm, laden + unloading, orders.maxRideSeconds[order]);
        }
        long out = drives.secondsFromHome(vehicle, orders.place[order]);
        if (out == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(4, Reason.NO_ROAD, () -> "has no road to " + farm + " for a vehicle that it fits.");
        }
        StockPeriod period = instance.periods[abattoir.firstPeriod[day]];
        if (out + back > vehicle.maxDrivingSeconds) {
            return tooFar(5, "the driving to " + farm + " and back", out + back, vehicle.maxDrivingSeconds);
        }
        if (direct && Math.max(out, back) > vehicle.maxDrivingBetweenBreaks) {
            String drive = "the drive to or from " + farm + ", which no break can divide,";
            return tooFar(5, drive, Math.max(out, back), vehicle.maxDrivingBetweenBreaks);
        }
        long duty = out + laden + unloading + abattoir.washSeconds;
        if (duty > vehicle.maxDutySeconds) {
            return tooFar(6, "the driver's duty for " + farm, duty, vehicle.maxDutySeconds);
        }
        return testHours(order, day, period, out, laden, unloading);
    }

    private @Nullable Obstacle testHours(int order, int day, StockPeriod period, long out, long laden, long unloading) {
        String farm = "farm " + orders.list.get(order).farm();
        long standing = Math.min(instance.maxWaitSeconds, orders.maxRideSeconds[order] - laden - unloading);
        if (period.opens() > Math.min(period.lastArrival() + standing, Units.DAY_SECONDS - unloading)) {
            return new Obstacle(
                    7,
                    Reason.NOT_ACCEPTED,
                    () -> "cannot be unloaded: the abattoir opens too long after its last arrival,"
                            + " or too near 24:00.");
        }
        long lastArrival = Math.min(period.lastArrival(), Units.DAY_SECONDS - unloading);
        long open = lastArrival - instance.notBefore[day];
        if (out + laden > open) {
            String start = instance.notBefore[day] > instance.firstDeparture[day] ? "now" : "first departure";
            return tooFar(8, "from " + start + " to last arrival, the tour to " + farm, out + laden, Math.max(0, open));
        }
        int[] windows = instance.windows.of(order, day);
        for (int at = 0; at < windows.length; at += 2) {
            if (windows[at] + laden <= lastArrival && windows[at + 1] >= instance.notBefore[day] + out) {
                return null;
            }
        }
        return new Obstacle(
                9,
                Reason.NO_WINDOW,
                () -> "has no window that a vehicle can reach, and still be at the abattoir"
                        + " by its last arrival. Widen one, or add another.");
    }

    private static Obstacle tooFar(int stage, String what, long seconds, long limit) {
        return new Obstacle(
                stage,
                Reason.TOO_FAR,
                () -> "is too far away: " + what + " takes "
                        + (seconds >= Seconds.CAP ? "days" : Units.formatDuration(seconds)) + ", and the limit is "
                        + Units.formatDuration(limit) + ".");
    }
}
