package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** A kind of animal, with the room and the time that one of them needs. */
public sealed interface Category {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String id, String type, double areaM2, int heightCm) {
        return new Builder(id, type, areaM2, heightCm);
    }

    /** Returns the name by which orders refer to it. */
    String id();

    /** Returns the species. Each has its own slaughter line and lairage. */
    String type();

    /** Returns the floor that one animal needs. */
    double areaM2();

    /** Returns the headroom that it needs. */
    int heightCm();

    /** Returns its live weight: 0 if none is stated. */
    int weightKg();

    /** Returns whether its weight is stated. */
    boolean hasWeight();

    /** Returns whether its pen may have no other above or below it. */
    boolean fullHeight();

    /** Returns its group: categories share a pen only if type and group are equal. */
    String mixGroup();

    /** Returns whether it never shares a pen with animals of another farm. */
    boolean separateHerds();

    /** Returns whether each animal has a pen to itself. */
    boolean onePerPen();

    /** Returns the time to load one animal. */
    Duration loadTime();

    /** Returns the time to unload one animal. */
    Duration unloadTime();

    /** Returns a ride limit of its own. The problem's holds as well. */
    Optional<Duration> maxRide();

    /** Returns the welfare cost of one animal for an hour on board. */
    double rideCostPerHour();

    /** Returns the welfare cost of one animal for a night in the lairage. */
    double overnightCost();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder.CategoryValue stated = (Builder.CategoryValue) this;
        Builder builder = new Builder(id(), type(), areaM2(), heightCm());
        builder.weightKg = stated.statedWeightKg();
        builder.fullHeight = fullHeight();
        builder.mixGroup = mixGroup();
        builder.separateHerds = stated.statedSeparateHerds();
        builder.onePerPen = onePerPen();
        builder.loadTime = loadTime();
        builder.unloadTime = unloadTime();
        builder.maxRide = maxRide();
        builder.rideCostPerHour = rideCostPerHour();
        builder.overnightCost = overnightCost();
        builder.defaults = stated.defaults();
        return builder;
    }

    /** Builds a {@link Category}. */
    final class Builder {
        private final String id;
        private final String type;
        private final double areaM2;
        private final int heightCm;
        private OptionalInt weightKg = OptionalInt.empty();
        private boolean fullHeight;
        private String mixGroup;
        private Optional<Boolean> separateHerds = Optional.empty();
        private boolean onePerPen;
        private Duration loadTime = Duration.ZERO;
        private Duration unloadTime = Duration.ZERO;
        private Optional<Duration> maxRide = Optional.empty();
        private double rideCostPerHour;
        private double overnightCost;
        private Defaults defaults = Defaults.EU;

        private Builder(String id, String type, double areaM2, int heightCm) {
            this.id = requireNonNull(id, "id");
            this.type = requireNonNull(type, "type");
            this.areaM2 = areaM2;
            this.heightCm = heightCm;
            this.mixGroup = id;
        }

        /** Sets {@link Category#weightKg()}. Under {@link RuleSet#EU} it is needed where a vehicle has a payload. */
        public Builder weightKg(int weightKg) {
            this.weightKg = OptionalInt.of(weightKg);
            return this;
        }

        /** Sets {@link Category#fullHeight()}. The default is false. */
        public Builder fullHeight(boolean fullHeight) {
            this.fullHeight = fullHeight;
            return this;
        }

        /** Sets {@link Category#mixGroup()}. The default is the id. */
        public Builder mixGroup(String mixGroup) {
            this.mixGroup = requireNonNull(mixGroup, "mixGroup");
            return this;
        }

        /** Sets {@link Category#separateHerds()}. The default is true, or false under the published rules. */
        public Builder separateHerds(boolean separateHerds) {
            this.separateHerds = Optional.of(separateHerds);
            return this;
        }

        /** Sets {@link Category#onePerPen()}. The default is false. */
        public Builder onePerPen(boolean onePerPen) {
            this.onePerPen = onePerPen;
            return this;
        }

        /** Sets {@link Category#loadTime()}. The default is zero. */
        public Builder loadTime(Duration loadTime) {
            this.loadTime = requireNonNull(loadTime, "loadTime");
            return this;
        }

        /** Sets {@link Category#unloadTime()}. The default is zero. */
        public Builder unloadTime(Duration unloadTime) {
            this.unloadTime = requireNonNull(unloadTime, "unloadTime");
            return this;
        }

        /** Sets {@link Category#maxRide()}. The default is none. */
        public Builder maxRide(Duration maxRide) {
            this.maxRide = Optional.of(maxRide);
            return this;
        }

        /** Sets {@link Category#rideCostPerHour()}. The default is 0. */
        public Builder rideCostPerHour(double rideCostPerHour) {
            this.rideCostPerHour = rideCostPerHour;
            return this;
        }

        /** Sets {@link Category#overnightCost()}. The default is 0. */
        public Builder overnightCost(double overnightCost) {
            this.overnightCost = overnightCost;
            return this;
        }

        /** Returns the value. */
        public Category build() {
            return new CategoryValue(
                    id,
                    type,
                    areaM2,
                    heightCm,
                    weightKg,
                    fullHeight,
                    mixGroup,
                    separateHerds,
                    onePerPen,
                    loadTime,
                    unloadTime,
                    maxRide,
                    rideCostPerHour,
                    overnightCost,
                    defaults);
        }

        Category buildWith(Defaults other) {
            defaults = other;
            return build();
        }

        private record CategoryValue(
                String id,
                String type,
                double areaM2,
                int heightCm,
                OptionalInt statedWeightKg,
                boolean fullHeight,
                String mixGroup,
                Optional<Boolean> statedSeparateHerds,
                boolean onePerPen,
                Duration loadTime,
                Duration unloadTime,
                Optional<Duration> maxRide,
                double rideCostPerHour,
                double overnightCost,
                Defaults defaults)
                implements Category {
            @Override
            public int weightKg() {
                return statedWeightKg.orElse(0);
            }

            @Override
            public boolean hasWeight() {
                return statedWeightKg.isPresent();
            }

            @Override
            public boolean separateHerds() {
                return statedSeparateHerds.orElse(defaults.separateHerds);
            }
        }
    }
}
