package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** A place where animals are collected. */
@Value.Immutable
@GeneratedBuilder
public abstract class Farm {
    Farm() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(Place place) {
        return new Builder().place(place);
    }

    /** Returns where it is. */
    public abstract Place place();

    /** Returns its name for people. */
    public abstract Optional<String> name();

    /** Returns its telephone number, as free text. */
    public abstract Optional<String> phone();

    /** Returns its address. */
    public abstract Optional<String> address();

    /** Returns what a driver should know of it. */
    public abstract Optional<String> note();

    /** Returns its disease zone. A tour's farms all have the same, or all have none. */
    public abstract Optional<String> zone();

    /** Returns the health status of its herd. The default is normal. */
    @Value.Default
    public Health health() {
        return Health.NORMAL;
    }

    /** Returns the fixed part of a visit. The default is 10 minutes, or zero under the published rules. */
    public Duration stopTime() {
        return statedStopTime().orElse(defaults().stopTime);
    }

    /** Returns whether a vehicle with a trailer may call. The default is true. */
    @Value.Default
    public boolean trailerAccess() {
        return true;
    }

    /** Returns the id of its place. */
    public String id() {
        return place().id();
    }

    /** Returns a farm with every default. */
    public static Farm at(Place place) {
        return builder(place).build();
    }

    /** Returns the ids of the vehicles that may call; none if all may. */
    public abstract List<String> vehicles();

    /** Returns whether {@link #vehicles()} lets a vehicle call. */
    public boolean admits(String vehicle) {
        return vehicles().isEmpty() || vehicles().contains(vehicle);
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    abstract Optional<Duration> statedStopTime();

    @Value.Default
    @Value.Auxiliary
    Defaults defaults() {
        return Defaults.EU;
    }

    /** Builds a {@link Farm}. */
    public static final class Builder extends ImmutableFarm.Builder {
        Builder() {}

        /** States {@link Farm#stopTime()}. */
        public Builder stopTime(Duration stopTime) {
            return statedStopTime(stopTime);
        }
    }
}
