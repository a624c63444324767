package io.github.lcpsolver.core.generate;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One vehicle on one day of the greedy plan. Tours are appended to it, and never changed. */
final class GreedyShiftBuilder {
    static final Duration UNLOAD_TIME = Duration.ofMinutes(6);
    static final Duration WASH_TIME = Duration.ofMinutes(30);

    private static final long MAX_RIDE_SECONDS = Duration.ofHours(7).toSeconds();

    /** A day's hours, in seconds since midnight, and its ramps and wash bays. */
    record Day(
            LocalDate date, int firstDeparture, int opens, int lastUnloadEnd, DockBookings ramps, DockBookings bays) {}

    /** A tour that has been timed but not booked. {@code starts} count from the departure. */
    record Draft(
            List<Order> orders,
            List<Long> starts,
            long depart,
            long unloadStart,
            long unloadEnd,
            long washStart,
            long driving) {}

    final Vehicle vehicle;

    private final Day day;
    private final OrderMeasures measures;
    private Place place;
    private long readyAt;
    private long dutyStart = -1;
    private long drivenSeconds;

    GreedyShiftBuilder(Vehicle vehicle, Day day, OrderMeasures measures) {
        this.vehicle = vehicle;
        this.day = day;
        this.measures = measures;
        place = vehicle.home().orElseThrow();
        readyAt = day.firstDeparture();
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
            Farm farm = measures.farm(order);
            driving += OrderMeasures.drivingSeconds(at, farm.place());
            starts.add(driving + work);
            work += at.equals(farm.place()) ? 0 : farm.stopTime().toSeconds() + trailerStop;
            work += measures.sumPerHead(order, category -> category.loadTime().toSeconds());
            unloading +=
                    measures.sumPerHead(order, category -> category.unloadTime().toSeconds());
            at = farm.place();
        }
        driving += OrderMeasures.drivingSeconds(at, RegionGenerator.ABATTOIR);
        long unloadStart = day.ramps().firstFree(Math.max(readyAt + driving + work, day.opens()), unloading);
        long depart = unloadStart - driving - work;
        long washStart = day.bays().firstFree(unloadStart + unloading, WASH_TIME.toSeconds());
        boolean feasible = driving + work - starts.get(0) + unloading <= MAX_RIDE_SECONDS
                && unloadStart + unloading <= day.lastUnloadEnd()
                && washStart <= Units.DAY_SECONDS
                && drivenSeconds + driving <= FleetGenerator.MAX_DRIVING.toSeconds()
                && washStart + WASH_TIME.toSeconds() - (dutyStart < 0 ? depart : dutyStart)
                        <= FleetGenerator.MAX_DUTY.toSeconds();
        return feasible
                ? Optional.of(
                        new Draft(orders, starts, depart, unloadStart, unloadStart + unloading, washStart, driving))
                : Optional.empty();
    }

    Tour book(Draft draft, List<Pen> pens) {
        day.ramps().book(draft.unloadStart(), draft.unloadEnd() - draft.unloadStart());
        day.bays().book(draft.washStart(), WASH_TIME.toSeconds());
        place = RegionGenerator.ABATTOIR;
        readyAt = draft.washStart() + WASH_TIME.toSeconds();
        dutyStart = dutyStart < 0 ? draft.depart() : dutyStart;
        drivenSeconds += draft.driving();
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
