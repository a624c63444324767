package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a shift begins, and what is left of its limits: rules T1 and T6 to T8. Times are seconds from its
 * midnight.
 */
public final class ShiftBounds {
    private static final int[] NONE = {};

    /** The place from which its first tour sets out. */
    public final int origin;

    /** The first departure, and that of a tour which is not fixed. */
    public final int start;

    public final int notBefore;

    /** The latest end of the last wash, or of the drive home. */
    public final int end;

    public final int maxTours;
    public final int maxDrivingSeconds;

    /** The driving since the last break. */
    public final long drivenSinceBreak;

    /** The driving that is still to come even without another stop, and if it has no load, the cost of that day. */
    public final long committedSeconds;

    public final long idleCost;

    /** When its duty began, if it has. */
    public final OptionalLong dutyStart;

    /** The orders on board, with which its first tour must begin. */
    public final int[] carried;

    /** The tour that its first goes on with, unless that is closed. */
    public final @Nullable TourUnderWay underWay;

    /** What is left of the waiting of that tour. */
    public final long waitLeft;

    /** Takes what the vehicle has done, and the numbers of the orders that it has on board on this day. */
    public ShiftBounds(Instance instance, VehicleData vehicle, int day, Commitment done, int[] carried) {
        this.carried = carried;
        LocalDate date = instance.date(day);
        long midnight = instance.midnight(day);
        VehicleState state = done.state();
        List<TimedTour> today = VehicleState.on(done.timed(), date);
        underWay = state.underWay()
                .filter(tour -> tour.planned().date().equals(date))
                .orElse(null);
        boolean isClosed = underWay == null && carried.length > 0;
        boolean isOver = instance.isPast(day) || isOver(today, state);
        long free = today.isEmpty() ? firstDeparture(instance, vehicle, day, done) : DueCurve.ALWAYS;
        long ready = Math.max(free, Math.max(state.freeAt(), instance.options.availableFrom(vehicle.source)));
        long resumes = underWay != null || isClosed ? Remainder.resumesAt(state) : ready;
        start = clamp(resumes - midnight);
        notBefore = isClosed ? clamp(ready - midnight) : start;
        origin = today.isEmpty() ? vehicle.home : instance.travel.numberOf(RemainingOrder.keyOf(state));
        long used = today.stream().filter(tour -> tour.tour().size() > 0).count();
        long left = isOver ? 0 : Math.max(0, vehicle.source.maxTours() - used);
        maxTours = (int) Math.min(instance.orders.count, left + (carried.length > 0 ? 1 : 0));
        drivenSinceBreak = state.drivenSinceBreak(date);
        committedSeconds = today.isEmpty() ? 0 : committedSeconds(instance, vehicle, today, isClosed);
        long driving = today.stream().mapToLong(TimedTour::drivingSeconds).sum();
        maxDrivingSeconds =
                (int) Math.min(Integer.MAX_VALUE, Math.max(0, vehicle.maxDrivingSeconds - driving) + committedSeconds);
        end = isClosed && isOver ? Integer.MAX_VALUE : end(vehicle, date, today, isClosed);
        int homeLength = vehicle.returnsHome ? instance.travel.length(origin, vehicle.home) : 0;
        dutyStart = today.stream()
                .mapToLong(tour -> tour.tour().depart() - midnight)
                .findFirst();
        long duty =
                today.stream().mapToLong(tour -> tour.end() - midnight).max().orElse(0) - dutyStart.orElse(0);
        idleCost = today.isEmpty()
                ? 0
                : vehicle.costPerDay
                        + Math.round(
                                vehicle.costPerLength * homeLength + instance.costModel.perDutySecond * (double) duty);
        waitLeft = Math.max(0, instance.maxWaitSeconds - (underWay == null ? 0 : underWay.waited()));
    }

    /** Returns the bounds of a vehicle's day, at the present of an instance if it has one. */
    static ShiftBounds of(Instance instance, VehicleData vehicle, int day) {
        Commitment done = instance.options.commitment(vehicle.source);
        List<FarmStop> load = Remainder.load(done.state());
        boolean isLoaded = !load.isEmpty()
                && done.timed().get(done.timed().size() - 1).tour().date().equals(instance.date(day));
        int[] carried = isLoaded
                ? load.stream()
                        .mapToInt(stop -> instance.orders.numberOf(stop.order()))
                        .toArray()
                : NONE;
        return new ShiftBounds(instance, vehicle, day, done, carried);
    }

    /** A vehicle that has broken down or has left for home gets no more tours that day. */
    private static boolean isOver(List<TimedTour> today, VehicleState state) {
        if (today.isEmpty() || state.underWay().isPresent()) {
            return false;
        }
        TimedTour last = today.get(today.size() - 1);
        return last.tour().source().brokenDown()
                || last.driveHome()
                        .filter(home -> home.leg().metres() > 0 && home.departure() < state.now())
                        .isPresent();
    }

    private static long firstDeparture(Instance instance, VehicleData vehicle, int day, Commitment done) {
        LocalDate date = instance.date(day);
        long lastEnd = done.timed().stream()
                .mapToLong(TimedTour::end)
                .reduce(vehicle.source.previousDayEnd().map(EpochSeconds::of).orElse(DueCurve.ALWAYS), Math::max);
        int from = vehicle.source
                .hoursOn(date)
                .map(hours -> Units.secondOfDay(hours.from()))
                .orElse(0);
        return Math.max(
                lastEnd + vehicle.restSeconds, instance.midnight(day) + Math.max(instance.firstDeparture[day], from));
    }

    private long committedSeconds(Instance instance, VehicleData vehicle, List<TimedTour> today, boolean isClosed) {
        TimedTour last = today.get(today.size() - 1);
        if (underWay != null) {
            return last.drivingSeconds() - underWay.sumOfLegs(Travel.Leg::seconds);
        }
        return isClosed && vehicle.returnsHome
                ? vehicle.driveSeconds(instance.travel.seconds(origin, vehicle.home))
                : last.homeSeconds();
    }

    /** What a closed tour exceeds is beyond the search. */
    private static int end(VehicleData vehicle, LocalDate date, List<TimedTour> today, boolean isClosed) {
        long end = vehicle.source
                .hoursOn(date)
                .map(hours -> Units.secondOfDay(hours.to()))
                .orElse(Integer.MAX_VALUE);
        if (!today.isEmpty()) {
            long midnight = Seconds.midnight(date);
            end = Math.min(end, today.get(0).tour().depart() - midnight + vehicle.maxDutySeconds);
            end = isClosed ? Math.max(end, today.get(today.size() - 1).end() - midnight) : end;
        }
        return (int) Math.min(end, Integer.MAX_VALUE);
    }

    private static int clamp(long seconds) {
        return Seconds.capped(Math.max(-Seconds.CAP, seconds));
    }
}
