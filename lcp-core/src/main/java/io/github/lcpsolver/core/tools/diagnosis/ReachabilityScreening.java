package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.Owner;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.OrderData;
import io.github.lcpsolver.core.evaluator.model.Seconds;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a tour for one order could keep the limits on time, given the least driving to and from its farm, and
 * the fewest breaks that so much driving needs.
 */
final class ReachabilityScreening {
    /** A prime above any number of shifts, so that its multiples run through all of them. */
    private static final long STRIDE = 1_000_000_007;

    private static final String NEARER_ABATTOIR = "Send it to a nearer abattoir, or leave it out.";
    private static final String NEARER_VEHICLE = "Add a vehicle that is based nearer, or send it to a nearer abattoir.";

    private final Instance instance;
    private final OrderData orders;
    private final ShortestDrivingTimes drives;
    private final boolean direct;

    /** By place: the number of its orders. */
    private final int[] ordersAt;

    /**
     * A direct test is of a tour that is the first of its shift and has no other stop. The other kind fails only if
     * every tour does, whatever other farms it passes.
     */
    ReachabilityScreening(Instance instance, boolean direct) {
        this.instance = instance;
        this.direct = direct;
        drives = new ShortestDrivingTimes(instance, !direct);
        orders = instance.orders;
        ordersAt = new int[instance.travel.places()];
        Arrays.stream(orders.place).forEach(place -> ordersAt[place]++);
    }

    /** Why an order is left out, and the changes to the limit that this names. */
    record Finding(Unassigned entry, List<FieldChange> changes) {}

    /** Returns what stops all vehicles that take the order, or nothing if one of them may get through. */
    Optional<Finding> obstacle(int order, Predicate<VehicleData> takes) {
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
                    closest = obstacle.isCloserThan(closest) ? obstacle : closest;
                }
            }
        }
        Reason reason = closest.reason();
        Optional<Cure> cure = closest.cure().get();
        String sentence = closest.sentence().get()
                + cure.map(known -> " " + known.sentences()).orElse("");
        if (reason == Reason.TOO_FAR && SwappedCoordinates.isLikely(instance.problem, source.farm())) {
            reason = Reason.LAT_LON_SWAPPED;
            cure = Optional.empty();
            sentence = "is too far away, but farm " + source.farm()
                    + " would be near the abattoir with its lat and lon swapped. Check the coordinates of both.";
        }
        String lead = direct ? " found no place in a tour with others, and on its own it " : " ";
        return Optional.of(new Finding(
                Unassigned.of(source.id(), reason, "Order " + source.id() + lead + sentence),
                cure.map(Cure::changes).orElse(List.of())));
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

    /** Why a tour fails. The tests come in stages, and the least excess of the latest stage is what is reported. */
    private record Obstacle(
            int stage, long excess, Reason reason, Supplier<String> sentence, Supplier<Optional<Cure>> cure) {
        Obstacle(int stage, Reason reason, Supplier<String> sentence) {
            this(stage, 0, reason, sentence, Optional::empty);
        }

        boolean isCloserThan(Obstacle other) {
            return stage > other.stage || (stage == other.stage && excess < other.excess);
        }
    }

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
        long breaks = breakSeconds(vehicle, back);
        long laden = visit - beforeBoarding + orders.loadSeconds[order] + back + breaks;
        long unloading = (long) orders.unloadSeconds[order] + abattoir.unloadSeconds + vehicle.unloadSeconds;
        Obstacle tooLong = testRide(order, laden + unloading, breaks, farm);
        if (tooLong != null) {
            return tooLong;
        }
        long out = drives.secondsFrom(vehicle, instance.bounds[shift].origin, orders.place[order]);
        if (out == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(6, Reason.NO_ROAD, () -> "has no road to " + farm + " for a vehicle that it fits.");
        }
        long home = vehicle.returnsHome ? drives.secondsFrom(vehicle, abattoir.place, vehicle.home) : 0;
        if (home == ShortestDrivingTimes.UNREACHABLE) {
            return new Obstacle(6, Reason.NO_ROAD, () -> "fits no vehicle that has a road home from the abattoir.");
        }
        LoneTour tour = new LoneTour(vehicle, abattoir, beforeBoarding, back, laden, unloading, home);
        tooLong = testDrivingAndDuty(tour, out, farm);
        return tooLong != null ? tooLong : testHours(order, shift, tour, out);
    }

    /** Returns the time of the fewest breaks within so much driving, if the driver starts it rested. */
    private static long breakSeconds(VehicleData vehicle, long driving) {
        if (vehicle.source.driver().isEmpty()) {
            return 0;
        }
        Driver driver = vehicle.source.driver().get();
        long breaks = Math.max(0, driving - 1) / Math.max(1, driver.maxDrive().toSeconds());
        return Math.min(breaks, Seconds.CAP) * Seconds.of(driver.minBreak());
    }

    /**
     * The least seconds of each part of a tour but the drive out. Laden is from boarding to the arrival, and includes
     * the drive back with its own breaks. Further breaks may come before boarding or after unloading.
     */
    private record LoneTour(
            VehicleData vehicle,
            AbattoirData abattoir,
            long beforeBoarding,
            long back,
            long laden,
            long unloading,
            long home) {
        long untilArrival(long out) {
            return out + beforeBoarding + laden + breakSeconds(vehicle, out + back) - breakSeconds(vehicle, back);
        }

        long afterArrival() {
            return unloading + abattoir.washSeconds + home + breakSeconds(vehicle, home);
        }

        long duty(long out) {
            long counted = breakSeconds(vehicle, out + back) + breakSeconds(vehicle, home);
            return untilArrival(out) + afterArrival() + breakSeconds(vehicle, out + back + home) - counted;
        }
    }

    private @Nullable Obstacle testRide(int order, long ride, long breaks, String farm) {
        Problem problem = instance.problem;
        if (ride > orders.maxRideSeconds[order]) {
            List<Lot> lots = orders.list.get(order).animals();
            return tooFar(
                    4,
                    "the ride from " + farm + (breaks > 0 ? ", with the driver's breaks," : ""),
                    ride,
                    orders.maxRideSeconds[order],
                    changes -> new Cure(
                            NEARER_ABATTOIR, changes.ride(problem, lots.stream().map(orders::category), ride)));
        }
        return breaks > instance.maxWaitSeconds
                ? tooFar(
                        5,
                        "standing for the driver's breaks on the way from " + farm,
                        breaks,
                        instance.maxWaitSeconds,
                        changes -> new Cure(NEARER_ABATTOIR, changes.waiting(problem, breaks)))
                : null;
    }

    private static @Nullable Obstacle testDrivingAndDuty(LoneTour tour, long out, String farm) {
        Vehicle vehicle = tour.vehicle.source;
        String id = vehicle.id();
        long driving = out + tour.back + tour.home;
        long maxDriving = Math.min(tour.vehicle.maxDrivingSeconds, tour.vehicle.maxWeekDrivingSeconds);
        if (driving > maxDriving) {
            return tooFar(
                    7,
                    "the driving to " + farm + " and " + (tour.home > 0 ? "home" : "back"),
                    driving,
                    maxDriving,
                    changes -> new Cure(
                            NEARER_VEHICLE,
                            changes.maxSpan(Owner.VEHICLE, id, "maxDrivingMinutes", vehicle.maxDriving(), driving)
                                    .maxSpan(
                                            Owner.VEHICLE,
                                            id,
                                            "maxWeekDrivingMinutes",
                                            vehicle.maxWeekDriving(),
                                            driving)));
        }
        long duty = tour.duty(out);
        return duty > tour.vehicle.maxDutySeconds
                ? tooFar(
                        8,
                        "the driver's duty for " + farm,
                        duty,
                        tour.vehicle.maxDutySeconds,
                        changes -> new Cure(
                                NEARER_VEHICLE,
                                changes.maxSpan(Owner.VEHICLE, id, "maxDutyMinutes", vehicle.maxDuty(), duty)))
                : null;
    }

    private @Nullable Obstacle testHours(int order, int shift, LoneTour tour, long out) {
        int day = instance.shiftDay[shift];
        StockPeriod period = instance.periods[tour.abattoir.firstPeriod[day]];
        String farm = "farm " + orders.list.get(order).farm();
        long standing = Math.min(
                instance.maxWaitSeconds - breakSeconds(tour.vehicle, tour.back),
                orders.maxRideSeconds[order] - tour.laden - tour.unloading);
        if (period.opens() > Math.min(period.lastArrival() + standing, Units.DAY_SECONDS - tour.unloading)) {
            return new Obstacle(
                    9,
                    Reason.NOT_ACCEPTED,
                    () -> "cannot be unloaded: the abattoir opens too long after its last arrival,"
                            + " or too near 24:00.");
        }
        long latestUnloading = Units.DAY_SECONDS - tour.unloading;
        long lastArrival = Math.min(period.lastArrival(), latestUnloading);
        long start = instance.bounds[shift].notBefore;
        long arrival = start + tour.untilArrival(out);
        if (arrival > lastArrival) {
            String from = start == instance.firstDeparture[day]
                    ? "first departure"
                    : instance.midnight(day) + start == instance.options.now()
                            ? "now"
                            : "the start of the vehicle's hours";
            return tooFar(
                    10,
                    "from " + from + " to last arrival, the tour to " + farm,
                    arrival - start,
                    lastArrival - start,
                    changes -> new Cure(
                            NEARER_VEHICLE,
                            arrival > latestUnloading
                                    ? changes
                                    : changes.arrival(tour.abattoir.source, instance.date(day), arrival)));
        }
        long dayEnd = Math.max(start + tour.duty(out), period.opens() + tour.afterArrival());
        if (dayEnd > instance.bounds[shift].end) {
            return tooFar(
                    11,
                    "within the vehicle's hours, a day with a tour to " + farm,
                    dayEnd - start,
                    instance.bounds[shift].end - start,
                    changes -> new Cure(
                            NEARER_VEHICLE, changes.hours(tour.vehicle.source, instance.date(day), start, dayEnd)));
        }
        return testWindows(
                order,
                shift,
                start + out + breakSeconds(tour.vehicle, out),
                Math.min(lastArrival, instance.bounds[shift].end - tour.afterArrival()) - tour.laden);
    }

    private @Nullable Obstacle testWindows(int order, int shift, long earliestStart, long latestStart) {
        int[] windows = instance.windows.of(order, instance.shiftDay[shift]);
        for (int at = 0; at < windows.length; at += 2) {
            if (windows[at] <= latestStart && windows[at + 1] >= earliestStart) {
                return null;
            }
        }
        return new Obstacle(
                12,
                Reason.NO_WINDOW,
                () -> "has no window that a vehicle can reach, and still be at the abattoir" + " by its last arrival"
                        + (instance.bounds[shift].end < Integer.MAX_VALUE ? " and within its own hours" : "")
                        + ". Widen one, or add another.");
    }

    /** Times beyond {@link Seconds#CAP} are not exact, so no value is advised for them. */
    private static Obstacle tooFar(
            int stage, String what, long seconds, long limit, Function<FieldChanges, Cure> cure) {
        return new Obstacle(
                stage,
                seconds - limit,
                Reason.TOO_FAR,
                () -> "is too far away: " + what + " takes "
                        + (seconds >= Seconds.CAP ? "days" : Units.formatDuration(seconds)) + ", and the limit is "
                        + Units.formatDuration(Math.max(0, limit)) + ".",
                () -> seconds >= Seconds.CAP ? Optional.empty() : Optional.of(cure.apply(new FieldChanges())));
    }
}
