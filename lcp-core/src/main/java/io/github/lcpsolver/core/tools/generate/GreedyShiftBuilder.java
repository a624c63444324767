package io.github.lcpsolver.core.tools.generate;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One vehicle on one day of the greedy plan. Tours are appended to it, and never changed. */
final class GreedyShiftBuilder {
    static final Duration UNLOAD_TIME = Duration.ofMinutes(6);
    static final Duration WASH_TIME = Duration.ofMinutes(30);

    private static final long MAX_RIDE_SECONDS = Duration.ofMinutes(400).toSeconds();
    /** The daily rest, and an hour to make up for a delay. */
    private static final long REST_SECONDS = Duration.ofHours(12).toSeconds();

    /** A day of the week, from 0 for Sunday: its hours, and what has been booked on it. */
    record Day(int index, LocalDate date, DockBookings ramps, DockBookings bays, List<Draft> tours) {
        LocalTime firstDeparture() {
            return index == 0 ? LocalTime.NOON : LocalTime.of(4, 30);
        }

        LocalTime opens() {
            return LocalTime.of(index == 0 ? 14 : 6, 0);
        }

        LocalTime lastArrival() {
            return LocalTime.of(index == 0 ? 21 : 20, 0);
        }

        /** On Friday it is well before the end of slaughter, because no animal may stay over the weekend. */
        LocalTime lastUnloadEnd() {
            return index + 1 == WeekGenerator.DAYS ? LocalTime.of(12, 30) : lastArrival();
        }
    }

    /**
     * A timed tour. Its times are seconds since midnight, but {@code starts} count from the departure. The day ends at
     * home if it is the last.
     */
    record Draft(
            List<Order> orders,
            List<Long> starts,
            long depart,
            long unloadStart,
            long unloadEnd,
            long washStart,
            long driving,
            long endOfDay) {}

    final Vehicle vehicle;

    private final Day day;
    private final RegionGenerator region;
    private Place place;
    private long readyAt;
    private long dutyStart = -1;
    private long drivenSeconds;
    private long endOfDay = -Units.DAY_SECONDS;
    /** The same vehicle on the day before, and on the day after. */
    private @Nullable GreedyShiftBuilder before;

    private @Nullable GreedyShiftBuilder after;

    GreedyShiftBuilder(Vehicle vehicle, Day day, RegionGenerator region) {
        this.vehicle = vehicle;
        this.day = day;
        this.region = region;
        place = vehicle.home().orElseThrow();
        readyAt = day.firstDeparture().toSecondOfDay();
    }

    void follow(GreedyShiftBuilder dayBefore) {
        before = dayBefore;
        dayBefore.after = this;
    }

    /** Times the orders as the next tour, or returns nothing if that breaks a limit. */
    Optional<Draft> draft(List<Order> orders) {
        long trailerStop =
                vehicle.trailer().map(Trailer::stopTime).orElse(Duration.ZERO).toSeconds();
        long unloading = UNLOAD_TIME
                .plus(vehicle.trailer().map(Trailer::unloadTime).orElse(Duration.ZERO))
                .toSeconds();
        List<Long> starts = new ArrayList<>();
        Place at = place;
        long driving = 0;
        long work = 0;
        for (Order order : orders) {
            Farm farm = region.farm(order);
            driving +=
                    RegionGenerator.TRAVEL.leg(at, farm.place()).orElseThrow().seconds();
            starts.add(driving + breakSeconds(driving) + work);
            work += at.equals(farm.place()) ? 0 : farm.stopTime().toSeconds() + trailerStop;
            work += region.sumPerHead(order, category -> category.loadTime().toSeconds());
            unloading +=
                    region.sumPerHead(order, category -> category.unloadTime().toSeconds());
            at = farm.place();
        }
        driving += RegionGenerator.TRAVEL
                .leg(at, RegionGenerator.ABATTOIR)
                .orElseThrow()
                .seconds();
        long approach = driving + breakSeconds(driving) + work;
        long rested = before == null ? 0 : before.endOfDay + REST_SECONDS - Units.DAY_SECONDS;
        long earliest =
                Math.max(Math.max(readyAt, rested) + approach, day.opens().toSecondOfDay());
        long unloadStart = day.ramps().firstFree(earliest, unloading);
        long unloadEnd = unloadStart + unloading;
        long depart = unloadStart - approach;
        long washStart = day.bays().firstFree(unloadEnd, WASH_TIME.toSeconds());
        long home = RegionGenerator.TRAVEL
                .leg(RegionGenerator.ABATTOIR, vehicle.home().orElseThrow())
                .orElseThrow()
                .seconds();
        long end = washStart + WASH_TIME.toSeconds() + home + breakSeconds(driving + home) - breakSeconds(driving);
        long duty = end - (dutyStart < 0 ? depart : dutyStart);
        boolean feasible = unloadEnd - (depart + starts.get(0)) <= MAX_RIDE_SECONDS
                && unloadEnd <= day.lastUnloadEnd().toSecondOfDay()
                && washStart <= Units.DAY_SECONDS
                && (after == null || after.dutyStart < 0 || end + REST_SECONDS <= after.dutyStart + Units.DAY_SECONDS)
                && drivenSeconds + driving + home <= FleetGenerator.MAX_DRIVING.toSeconds()
                && duty <= FleetGenerator.MAX_DUTY.toSeconds();
        return feasible
                ? Optional.of(new Draft(orders, starts, depart, unloadStart, unloadEnd, washStart, driving, end))
                : Optional.empty();
    }

    /** Returns the seconds of the breaks within so much more driving, each at the roadside and as late as it can be. */
    private long breakSeconds(long driving) {
        Driver driver = vehicle.driver().orElseThrow();
        long limit = driver.maxDrive().toSeconds();
        return (Math.max(0, drivenSeconds + driving - 1) / limit - Math.max(0, drivenSeconds - 1) / limit)
                * driver.minBreak().toSeconds();
    }

    Tour book(Draft draft, List<Pen> pens) {
        day.ramps().book(draft.unloadStart(), draft.unloadEnd() - draft.unloadStart());
        day.bays().book(draft.washStart(), WASH_TIME.toSeconds());
        day.tours().add(draft);
        place = RegionGenerator.ABATTOIR;
        readyAt = draft.washStart() + WASH_TIME.toSeconds();
        dutyStart = dutyStart < 0 ? draft.depart() : dutyStart;
        drivenSeconds += draft.driving();
        endOfDay = draft.endOfDay();
        LocalDateTime midnight = day.date().atStartOfDay();
        Tour.Builder tour = Tour.builder(vehicle.id(), day.date(), RegionGenerator.ABATTOIR.id())
                .depart(midnight.plusSeconds(draft.depart()))
                .unloadStart(midnight.plusSeconds(draft.unloadStart()))
                .washStart(midnight.plusSeconds(draft.washStart()))
                .pens(pens);
        for (int i = 0; i < draft.orders().size(); i++) {
            tour.addStop(FarmStop.of(
                    draft.orders().get(i).id(),
                    midnight.plusSeconds(draft.depart() + draft.starts().get(i))));
        }
        return tour.build();
    }
}
