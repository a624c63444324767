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

/** One lorry on one day of the greedy plan, which gets its tours one after the other. */
final class GreedyShiftBuilder {
    static final Duration UNLOADING = Duration.ofMinutes(6);
    static final Duration WASH = Duration.ofMinutes(30);

    private static final long LONGEST_RIDE = Duration.ofHours(7).toSeconds();

    /** A day's hours, in seconds since midnight, and its ramps and wash bays. */
    record Hours(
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

    private final Hours hours;
    private final OrderMeasures goods;
    private Place place;
    private long free;
    private long dutyStart = -1;
    private long driven;

    GreedyShiftBuilder(Vehicle vehicle, Hours hours, OrderMeasures goods) {
        this.vehicle = vehicle;
        this.hours = hours;
        this.goods = goods;
        place = vehicle.home().orElseThrow();
        free = hours.firstDeparture();
    }

    /** Times the orders as the next tour, or returns nothing if that breaks a limit. */
    Optional<Draft> draft(List<Order> orders) {
        long stop =
                vehicle.trailer().map(Trailer::stopTime).orElse(Duration.ZERO).toSeconds();
        long unloading = UNLOADING
                .plus(vehicle.trailer().map(Trailer::unloadTime).orElse(Duration.ZERO))
                .toSeconds();
        List<Long> starts = new ArrayList<>();
        Place at = place;
        long driving = 0;
        long work = 0;
        for (Order order : orders) {
            Farm farm = goods.farm(order);
            driving += OrderMeasures.seconds(at, farm.place());
            starts.add(driving + work);
            work += at.equals(farm.place()) ? 0 : farm.stopTime().toSeconds() + stop;
            work += goods.sum(order, category -> category.loadTime().toSeconds());
            unloading += goods.sum(order, category -> category.unloadTime().toSeconds());
            at = farm.place();
        }
        driving += OrderMeasures.seconds(at, FarmGenerator.ABATTOIR);
        long unloadStart = hours.ramps().firstFree(Math.max(free + driving + work, hours.opens()), unloading);
        long depart = unloadStart - driving - work;
        long washStart = hours.bays().firstFree(unloadStart + unloading, WASH.toSeconds());
        boolean kept = driving + work - starts.get(0) + unloading <= LONGEST_RIDE
                && unloadStart + unloading <= hours.lastUnloadEnd()
                && washStart <= Units.DAY_SECONDS
                && driven + driving <= VehicleTypes.DRIVING.toSeconds()
                && washStart + WASH.toSeconds() - (dutyStart < 0 ? depart : dutyStart) <= VehicleTypes.DUTY.toSeconds();
        return kept
                ? Optional.of(
                        new Draft(orders, starts, depart, unloadStart, unloadStart + unloading, washStart, driving))
                : Optional.empty();
    }

    Tour book(Draft draft, List<Pen> pens) {
        hours.ramps().book(draft.unloadStart(), draft.unloadEnd() - draft.unloadStart());
        hours.bays().book(draft.washStart(), WASH.toSeconds());
        place = FarmGenerator.ABATTOIR;
        free = draft.washStart() + WASH.toSeconds();
        dutyStart = dutyStart < 0 ? draft.depart() : dutyStart;
        driven += draft.driving();
        LocalDateTime midnight = hours.date().atStartOfDay();
        Tour.Builder tour = Tour.builder(vehicle.id(), hours.date(), FarmGenerator.ABATTOIR.id())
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
