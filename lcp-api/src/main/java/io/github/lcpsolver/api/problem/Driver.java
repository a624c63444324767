package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/**
 * The rules for a driver's breaks and daily rest. The defaults are those of Regulation (EC) 561/2006, which also limits
 * the driving of a day and of a week: see {@link Vehicle.Builder#euDrivingLimits()}.
 */
public sealed interface Driver {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the most driving between two breaks. */
    Duration maxDrive();

    /** Returns the shortest idle span that counts as a break. */
    Duration minBreak();

    /** Returns the least time from the end of one day to the first departure of a later one. */
    Duration minRest();

    /** Builds a {@link Driver}. */
    final class Builder {
        private Duration maxDrive = Duration.ofMinutes(270);
        private Duration minBreak = Duration.ofMinutes(45);
        private Duration minRest = Duration.ofHours(11);

        private Builder() {}

        /** Sets {@link Driver#maxDrive()}. The default is 4 hours 30 minutes. */
        public Builder maxDrive(Duration maxDrive) {
            this.maxDrive = requireNonNull(maxDrive, "maxDrive");
            return this;
        }

        /** Sets {@link Driver#minBreak()}. The default is 45 minutes. */
        public Builder minBreak(Duration minBreak) {
            this.minBreak = requireNonNull(minBreak, "minBreak");
            return this;
        }

        /** Sets {@link Driver#minRest()}. The default is 11 hours. */
        public Builder minRest(Duration minRest) {
            this.minRest = requireNonNull(minRest, "minRest");
            return this;
        }

        /** Returns the value. */
        public Driver build() {
            return new DriverValue(maxDrive, minBreak, minRest);
        }

        private record DriverValue(Duration maxDrive, Duration minBreak, Duration minRest) implements Driver {}
    }
}
