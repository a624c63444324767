package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Where tours end: ramps, wash bays, the lairage and the slaughter plan. */
public sealed interface Abattoir {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Place place) {
        return new Builder(place);
    }

    /** Returns where it is. */
    Place place();

    /** Returns how many vehicles can unload at one time; empty if unlimited. */
    OptionalInt ramps();

    /** Returns how many vehicles can be washed at one time; empty if unlimited. */
    OptionalInt washBays();

    /** Returns the fixed part of an unloading. */
    Duration unloadTime();

    /** Returns the time of one cleaning. */
    Duration washTime();

    /**
     * Returns the lairage by type, in alphabetical order. Only these types are accepted; with no entry at all, every
     * type is, and no stock rule applies.
     */
    Map<String, Lairage> lairage();

    /** Returns the days on which it receives animals, in order. */
    List<OpeningDay> days();

    /** Returns the id of its place. */
    default String id() {
        return place().id();
    }

    /** Returns whether it receives animals of this type. */
    default boolean accepts(String type) {
        return lairage().isEmpty() || lairage().containsKey(type);
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder.AbattoirValue stated = (Builder.AbattoirValue) this;
        Builder builder = new Builder(place());
        builder.ramps = ramps();
        builder.washBays = washBays();
        builder.unloadTime = stated.statedUnloadTime();
        builder.washTime = stated.statedWashTime();
        builder.lairage.putAll(lairage());
        builder.days.addAll(days());
        builder.defaults = stated.defaults();
        return builder;
    }

    /** Builds an {@link Abattoir}. */
    final class Builder {
        private final Place place;
        private OptionalInt ramps = OptionalInt.empty();
        private OptionalInt washBays = OptionalInt.empty();
        private Optional<Duration> unloadTime = Optional.empty();
        private Optional<Duration> washTime = Optional.empty();
        private final Map<String, Lairage> lairage = new TreeMap<>();
        private final List<OpeningDay> days = new ArrayList<>();
        private Defaults defaults = Defaults.EU;

        private Builder(Place place) {
            this.place = requireNonNull(place, "place");
        }

        /** Sets {@link Abattoir#ramps()}. The default is unlimited. */
        public Builder ramps(int ramps) {
            this.ramps = OptionalInt.of(ramps);
            return this;
        }

        /** Sets {@link Abattoir#washBays()}. The default is unlimited. */
        public Builder washBays(int washBays) {
            this.washBays = OptionalInt.of(washBays);
            return this;
        }

        /** Sets {@link Abattoir#unloadTime()}. The default is 10 minutes, or zero under the published rules. */
        public Builder unloadTime(Duration unloadTime) {
            this.unloadTime = Optional.of(requireNonNull(unloadTime, "unloadTime"));
            return this;
        }

        /** Sets {@link Abattoir#washTime()}. The default is 30 minutes, or zero under the published rules. */
        public Builder washTime(Duration washTime) {
            this.washTime = Optional.of(requireNonNull(washTime, "washTime"));
            return this;
        }

        /** Adds one to {@link Abattoir#days()}. */
        public Builder addDay(OpeningDay day) {
            days.add(requireNonNull(day, "day"));
            return this;
        }

        /** Replaces {@link Abattoir#days()}. */
        public Builder days(List<OpeningDay> days) {
            this.days.clear();
            this.days.addAll(List.copyOf(days));
            return this;
        }

        /** Adds or replaces the lairage of one type. */
        public Builder lairage(String type, Lairage lairage) {
            this.lairage.put(requireNonNull(type, "type"), requireNonNull(lairage, "lairage"));
            return this;
        }

        /** Returns the value. */
        public Abattoir build() {
            return new AbattoirValue(
                    place,
                    ramps,
                    washBays,
                    unloadTime,
                    washTime,
                    Collections.unmodifiableMap(new TreeMap<>(lairage)),
                    List.copyOf(days),
                    defaults);
        }

        Abattoir buildWith(Defaults other) {
            defaults = other;
            lairage.replaceAll((type, ofType) -> ofType.toBuilder().buildWith(other));
            return build();
        }

        private record AbattoirValue(
                Place place,
                OptionalInt ramps,
                OptionalInt washBays,
                Optional<Duration> statedUnloadTime,
                Optional<Duration> statedWashTime,
                Map<String, Lairage> lairage,
                List<OpeningDay> days,
                Defaults defaults)
                implements Abattoir {
            @Override
            public Duration unloadTime() {
                return statedUnloadTime.orElse(defaults.unloadTime);
            }

            @Override
            public Duration washTime() {
                return statedWashTime.orElse(defaults.washTime);
            }

            @Override
            public String toString() {
                return "Abattoir[" + place.id() + ", days=" + days.size() + ", lairage=" + lairage.keySet() + "]";
            }
        }
    }
}
