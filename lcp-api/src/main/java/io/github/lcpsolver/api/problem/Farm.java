package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A place where animals are collected. */
public sealed interface Farm {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Place place) {
        return new Builder(place);
    }

    /** Returns where it is. */
    Place place();

    /** Returns its name for people. */
    Optional<String> name();

    /** Returns the health status of its herd. */
    Health health();

    /** Returns the fixed part of a visit. */
    Duration stopTime();

    /** Returns whether a vehicle with a trailer may call. */
    boolean trailerAccess();

    /** Returns the id of its place. */
    default String id() {
        return place().id();
    }

    /** Returns a farm with every default. */
    static Farm at(Place place) {
        return builder(place).build();
    }

    /** Returns the ids of the vehicles that may call; none if all may. */
    default List<String> vehicles() {
        return List.of();
    }

    /** Returns whether {@link #vehicles()} lets a vehicle call. */
    default boolean admits(String vehicle) {
        return vehicles().isEmpty() || vehicles().contains(vehicle);
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder.FarmValue stated = (Builder.FarmValue) this;
        Builder builder = new Builder(place());
        builder.name = name();
        builder.health = health();
        builder.stopTime = stated.statedStopTime();
        builder.trailerAccess = trailerAccess();
        builder.vehicles = vehicles();
        builder.defaults = stated.defaults();
        return builder;
    }

    /** Builds a {@link Farm}. */
    final class Builder {
        private final Place place;
        private Optional<String> name = Optional.empty();
        private Health health = Health.NORMAL;
        private Optional<Duration> stopTime = Optional.empty();
        private boolean trailerAccess = true;
        private List<String> vehicles = List.of();
        private Defaults defaults = Defaults.EU;

        private Builder(Place place) {
            this.place = requireNonNull(place, "place");
        }

        /** Sets {@link Farm#name()}. The default is none. */
        public Builder name(String name) {
            this.name = Optional.of(name);
            return this;
        }

        /** Sets {@link Farm#health()}. The default is normal. */
        public Builder health(Health health) {
            this.health = requireNonNull(health, "health");
            return this;
        }

        /** Sets {@link Farm#stopTime()}. The default is 10 minutes, or zero under the published rules. */
        public Builder stopTime(Duration stopTime) {
            this.stopTime = Optional.of(requireNonNull(stopTime, "stopTime"));
            return this;
        }

        /** Sets {@link Farm#trailerAccess()}. The default is true. */
        public Builder trailerAccess(boolean trailerAccess) {
            this.trailerAccess = trailerAccess;
            return this;
        }

        /** Sets {@link Farm#vehicles()}. The default is all. */
        public Builder vehicles(List<String> vehicles) {
            this.vehicles = List.copyOf(vehicles);
            return this;
        }

        /** Returns the value. */
        public Farm build() {
            return new FarmValue(place, name, health, stopTime, trailerAccess, vehicles, defaults);
        }

        Farm buildWith(Defaults other) {
            defaults = other;
            return build();
        }

        private record FarmValue(
                Place place,
                Optional<String> name,
                Health health,
                Optional<Duration> statedStopTime,
                boolean trailerAccess,
                List<String> vehicles,
                Defaults defaults)
                implements Farm {
            @Override
            public Duration stopTime() {
                return statedStopTime.orElse(defaults.stopTime);
            }
        }
    }
}
