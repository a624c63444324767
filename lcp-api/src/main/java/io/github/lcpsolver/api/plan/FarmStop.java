package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Place;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * The loading of one order.
 *
 * @param order the id of the order
 * @param start when the work starts
 * @param transfer present if the animals come from a vehicle that has broken down, and not from their farm
 */
public record FarmStop(String order, LocalDateTime start, Optional<Transfer> transfer) {
    /** Rejects null. */
    public FarmStop {
        requireNonNull(order, "order");
        requireNonNull(start, "start");
        requireNonNull(transfer, "transfer");
    }

    /** Returns a stop at the order's farm. */
    public static FarmStop of(String order, LocalDateTime start) {
        return new FarmStop(order, start, Optional.empty());
    }

    /** Returns the same stop at another time. */
    public FarmStop at(LocalDateTime otherStart) {
        return new FarmStop(order, otherStart, transfer);
    }

    /** Returns when the ride of its animals begins. */
    public LocalDateTime rideStart() {
        return transfer.map(Transfer::loaded).orElse(start);
    }

    /**
     * Where animals wait for another vehicle.
     *
     * @param vehicle the id of the vehicle that has broken down
     * @param place where that stands
     * @param loaded when their loading began at the farm
     * @param infected whether any animal on that vehicle comes from an infected farm
     */
    public record Transfer(String vehicle, Place place, LocalDateTime loaded, boolean infected) {}
}
