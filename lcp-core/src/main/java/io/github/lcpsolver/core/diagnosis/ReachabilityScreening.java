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
        if (!vehicle.mayUnloadAt[abattoir.number]) {
            return new Obstacle(
                    1,
                    Reason.NO_VEHICLE,
                    () -> "has no vehicle that may both fetch it and unload at an abattoir that takes it.");
        }
        if (abattoir.firstPeriod[day] < 0) {
            return new Obstacle(
                    2, Reason.NO_VEHICLE, () -> "fits no vehicle that runs on a day on which its abattoir is open.");
        }
        long back = drives.secondsToAbattoir(vehicle, abattoir, orders.place[order]);
        if (back == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(3, Reason.NO_ROAD, () -> "has no road from " + farm + " to the abattoir.");
        }
        // A visit's fixed time goes to its first stop. If that is another order's, it passes before this one boards.
        long visit = (long) orders.stopSeconds[order] + vehicle.stopSeconds;
        long beforeBoarding = !direct && ordersAt[orders.place[order]] > 1 ? visit : 0;
        long laden = visit - beforeBoarding + orders.loadSeconds[order] + back;
        long unloading = (long) orders.unloadSeconds[order] + abattoir.unloadSeconds + vehicle.unloadSeconds;
        if (laden + unloading > orders.maxRideSeconds[order]) {
            return tooFar(4, "the ride from " + farm, laden + unloading, orders.maxRideSeconds[order]);
        }
        long out = drives.secondsFrom(vehicle, vehicle.home, orders.place[order]);
        if (out == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(5, Reason.NO_ROAD, () -> "has no road to " + farm + " for a vehicle that it fits.");
        }
        long home = vehicle.returnsHome ? drives.secondsFrom(vehicle, abattoir.place, vehicle.home) : 0;
        if (home == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(5, Reason.NO_ROAD, () -> "fits no vehicle that has a road home from the abattoir.");
        }
        LoneTour tour = new LoneTour(out, beforeBoarding, back, laden, unloading, abattoir.washSeconds, home);
        Obstacle tooLong = testDrivingAndDuty(vehicle, tour, farm);
        return tooLong != null ? tooLong : testHours(order, shift, instance.periods[abattoir.firstPeriod[day]], tour);
    }

    /** The least seconds of each part of a tour. Laden is from boarding to the arrival, and includes the drive back. */
    private record LoneTour(
            long out, long beforeBoarding, long back, long laden, long unloading, long wash, long home) {
        long afterArrival() {
            return unloading + wash + home;
        }
    }

    private @Nullable Obstacle testDrivingAndDuty(VehicleData vehicle, LoneTour tour, String farm) {
        long driving = tour.out + tour.back + tour.home;
        long maxDriving = Math.min(vehicle.maxDrivingSeconds, vehicle.maxWeekDrivingSeconds);
        if (driving > maxDriving) {
            return tooFar(
                    6, "the driving to " + farm + " and " + (tour.home > 0 ? "home" : "back"), driving, maxDriving);
        }
        long longestLeg = Math.max(tour.home, Math.max(tour.out, tour.back));
        if (direct && longestLeg > vehicle.maxDrivingBetweenBreaks) {
            String drive = longestLeg == tour.home ? "the drive home" : "the drive to or from " + farm;
            return tooFar(6, drive + ", which no break can divide,", longestLeg, vehicle.maxDrivingBetweenBreaks);
        }
        long duty = tour.out + tour.beforeBoarding + tour.laden + tour.afterArrival();
        return duty > vehicle.maxDutySeconds
                ? tooFar(7, "the driver's duty for " + farm, duty, vehicle.maxDutySeconds)
                : null;
    }

    /** In a replan, a vehicle that has set out already goes on from an abattoir, which may be nearer than its home. */
    private long earliestArrival(int order, int shift, long fromHome) {
        long fromNow = fromHome;
        for (EarlierTour tour : instance.earlier.tours) {
            if (tour.fixed && tour.shift == shift) {
                fromNow = Math.min(
                        fromNow,
                        drives.secondsFrom(instance.shiftVehicle[shift], tour.abattoir.place, orders.place[order]));
            }
        }
        return instance.hours.notBefore[shift] + fromNow;
    }

    private @Nullable Obstacle testHours(int order, int shift, StockPeriod period, LoneTour lone) {
        int day = instance.shiftDay[shift];
        long arrival = earliestArrival(order, shift, lone.out);
        long laden = lone.laden;
        long unloading = lone.unloading;
        String farm = "farm " + orders.list.get(order).farm();
        long standing = Math.min(instance.maxWaitSeconds, orders.maxRideSeconds[order] - laden - unloading);
        if (period.opens() > Math.min(period.lastArrival() + standing, Units.DAY_SECONDS - unloading)) {
            return new Obstacle(
                    8,
                    Reason.NOT_ACCEPTED,
                    () -> "cannot be unloaded: the abattoir opens too long after its last arrival,"
                            + " or too near 24:00.");
        }
        long lastArrival = Math.min(period.lastArrival(), Units.DAY_SECONDS - unloading);
        long start = instance.hours.notBefore[shift];
        long tour = arrival - start + lone.beforeBoarding + laden;
        if (start + tour > lastArrival) {
            String from = start > instance.hours.start[shift]
                    ? "now"
                    : start > instance.firstDeparture[day] ? "the start of the vehicle's hours" : "first departure";
            return tooFar(
                    9,
                    "from " + from + " to last arrival, the tour to " + farm,
                    tour,
                    Math.max(0, lastArrival - start));
        }
        long dayEnd = Math.max(start + tour, period.opens()) + lone.afterArrival();
        if (dayEnd > instance.hours.end[shift]) {
            return tooFar(
                    9,
                    "within the vehicle's hours, a day with a tour to " + farm,
                    dayEnd - start,
                    Math.max(0, instance.hours.end[shift] - start));
        }
        lastArrival = Math.min(lastArrival, instance.hours.end[shift] - lone.afterArrival());
        int[] windows = instance.windows.of(order, day);
        for (int at = 0; at < windows.length; at += 2) {
            if (windows[at] + laden <= lastArrival && windows[at + 1] >= arrival) {
                return null;
            }
        }
        return new Obstacle(
                10,
                Reason.NO_WINDOW,
                () -> "has no window that a vehicle can reach, and still be at the abattoir" + " by its last arrival"
                        + (instance.hours.end[shift] < Integer.MAX_VALUE ? " and within its own hours" : "")
                        + ". Widen one, or add another.");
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
