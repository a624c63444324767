package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One trip of a vehicle: it collects at farms, unloads at an abattoir, and is washed. Times are in whole seconds. */
@Value.Immutable
@GeneratedBuilder
public abstract class Tour {
    Tour() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(String vehicle, LocalDate date, String abattoir) {
        return new Builder().vehicle(vehicle).date(date).abattoir(abattoir);
    }

    /** Returns the id of the vehicle. */
    public abstract String vehicle();

    /** Returns the day that the tour belongs to. */
    public abstract LocalDate date();

    /** Returns the id of the abattoir where it ends. */
    public abstract String abattoir();

    /** Returns when the vehicle sets out. The default is the start of the day. */
    @Value.Default
    public LocalDateTime depart() {
        return date().atStartOfDay();
    }

    /** Returns the stops, in the order driven. */
    public abstract List<FarmStop> stops();

    /** Returns when unloading starts. The default is the start of the day. */
    @Value.Default
    public LocalDateTime unloadStart() {
        return date().atStartOfDay();
    }

    /** Returns when the wash starts. The default is the start of the day. */
    @Value.Default
    public LocalDateTime washStart() {
        return date().atStartOfDay();
    }

    /** Returns the pens, front to back, and within a section from the top down. */
    public abstract List<Pen> pens();

    /** Returns whether replanning must keep its stops, their times and its unloading. The default is false. */
    @Value.Default
    public boolean pinned() {
        return false;
    }

    /**
     * Returns the places that it has passed besides its stops, in order. A tour with these and without stops is an
     * <em>empty run</em>: it ends at the last of them at {@link #washStart()}, with no unloading and no wash.
     */
    public abstract List<Waypoint> waypoints();

    /** Returns when the vehicle can leave the abattoir, if that is later than the end of the wash. */
    public abstract Optional<LocalDateTime> ready();

    /** Returns whether the vehicle's day ends with this tour, and without a drive home. The default is false. */
    @Value.Default
    public boolean brokenDown() {
        return false;
    }

    /** Returns, for an empty run, the stops whose animals were on board when it broke down. */
    public abstract List<FarmStop> stranded();

    /** Returns whether it is an {@linkplain #waypoints() empty run}. */
    public boolean isEmptyRun() {
        return stops().isEmpty() && !waypoints().isEmpty();
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    @Override
    public String toString() {
        return "Tour[" + vehicle() + ", " + depart() + ", stops=" + stops().size() + ", " + abattoir() + "]";
    }

    /** Builds a {@link Tour}. */
    public static final class Builder extends ImmutableTour.Builder {
        Builder() {}
    }
}
