package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.OrderData;
import io.github.lcpsolver.core.model.Seconds;
import io.github.lcpsolver.core.model.StockPeriod;
import io.github.lcpsolver.core.model.VehicleData;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests whether a tour for one order could keep the limits on time, given the least driving to and from its farm. */
final class ReachabilityScreening {
    /** A prime above any number of shifts, so that its multiples run through all of them. */
    private static final long STRIDE = 1_000_000_007;

    private final Instance instance;
    private final OrderData orders;
    private final ShortestDrivingTimes drives;
    private final boolean direct;

    /** By place: the number of its orders. */
    private final int[] ordersAt;

    /**
     * A direct test is of a tour that starts at home and has no other stop. The other kind fails only if every tour
     * does, whatever other farms it passes.
     */
    ReachabilityScreening(Instance instance, boolean direct) {
        this.instance = instance;
        this.direct = direct;
        drives = new ShortestDrivingTimes(instance, !direct);
        orders = instance.orders;
        ordersAt = new int[instance.travel.places()];
        Arrays.stream(orders.place).forEach(place -> ordersAt[place]++);
    }

    /** Returns what stops all vehicles that take the order, or nothing if one of them may get through. */
    Optional<Unassigned> obstacle(int order, Predicate<VehicleData> takes) {
        Order source = orders.list.get(order);

        Obstacle closest = new Obstacle(
                0,
                Reason.NOT_ACCEPTED,
                () -> "has types that no abattoir " + (source.abattoirs().isEmpty() ? "" : "on its list ")
                        + "accepts. Add them to a lairage.");
        for (AbattoirData abattoir : nearestFirst(order)) {
            for (int i = 0; i < instance.shifts && instance.compatibility.allowsAbattoir(order, abattoir); i++) {
                // Neighbours in a list of vehicles tend to share a region, so a stride finds a suitable one sooner.
                int shift = (int) (i * STRIDE % instance.shifts);
                if (takes.test(instance.shiftVehicle[shift])) {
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
        String lead = direct ? " found no place in a tour with others, and on its own it " : " ";
        return Optional.of(Unassigned.of(source.id(), reason, "Order " + source.id() + lead + sentence));
    }

    private List<AbattoirData> nearestFirst(int order) {
        return Stream.concat(Arrays.stream(instance.nearest.near[order]), instance.abattoirs.stream())
                .distinct()
                .toList();
    }

    /** Returns whether the order passes the tests in one shift, and to one abattoir. */
    boolean allows(int order, Predicate<VehicleData> takes, int shift, AbattoirData abattoir) {
        return instance.compatibility.allowsAbattoir(order, abattoir)
                && takes.test(instance.shiftVehicle[shift])
                && test(order, shift, abattoir) == null;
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
        // A visit's fixed time goes to its first stop. If that is another order's, it passes before this one boards.
        long visit = (long) orders.stopSeconds[order] + vehicle.stopSeconds;
        long beforeBoarding = !direct && ordersAt[orders.place[order]] > 1 ? visit : 0;
        long laden = visit - beforeBoarding + orders.loadSeconds[order] + back;
        long unloading = (long) orders.unloadSeconds[order] + abattoir.unloadSeconds + vehicle.unloadSeconds;
        if (laden + unloading > orders.maxRideSeconds[order]) {
            return tooFar(3, "the ride from " + farm, laden + unloading, orders.maxRideSeconds[order]);
        }
        long out = drives.secondsFrom(vehicle.home, orders.place[order]);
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
        long duty = out + beforeBoarding + laden + unloading + abattoir.washSeconds;
        if (duty > vehicle.maxDutySeconds) {
            return tooFar(6, "the driver's duty for " + farm, duty, vehicle.maxDutySeconds);
        }
        return testHours(order, day, period, earliestArrival(order, shift, out), beforeBoarding, laden, unloading);
    }

    /** In a replan, a vehicle that has set out already goes on from an abattoir, which may be nearer than its home. */
    private long earliestArrival(int order, int shift, long fromHome) {
        int day = instance.shiftDay[shift];
        long fromNow = fromHome;
        for (EarlierTour tour : instance.earlier.tours) {
            if (tour.fixed && tour.shift == shift) {
                fromNow = Math.min(fromNow, drives.secondsFrom(tour.abattoir.place, orders.place[order]));
            }
        }
        return instance.notBefore[day] + fromNow;
    }

    private @Nullable Obstacle testHours(
            int order, int day, StockPeriod period, long arrival, long beforeBoarding, long laden, long unloading) {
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
        long tour = arrival - instance.notBefore[day] + beforeBoarding + laden;
        if (tour > open) {
            String start = instance.notBefore[day] > instance.firstDeparture[day] ? "now" : "first departure";
            return tooFar(8, "from " + start + " to last arrival, the tour to " + farm, tour, Math.max(0, open));
        }
        int[] windows = instance.windows.of(order, day);
        for (int at = 0; at < windows.length; at += 2) {
            if (windows[at] + laden <= lastArrival && windows[at + 1] >= arrival) {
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
