package io.github.lcpsolver.api.simulation;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** How long the animals of one category rode and waited. */
public sealed interface CategoryOutcome {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String category, long heads) {
        return new Builder(category, heads);
    }

    /** Returns the id of the category. */
    String category();

    /** Returns the number of animals collected. */
    long heads();

    /** Returns the mean time on board. */
    Duration meanRide();

    /** Returns the longest. */
    Duration longestRide();

    /**
     * Returns the mean time from unloading to slaughter, or to the end of the abattoir's last day. Animals at an
     * abattoir without a lairage are not counted.
     */
    Duration meanLairage();

    /** Returns the longest. */
    Duration longestLairage();

    /** Builds a {@link CategoryOutcome}. */
    final class Builder {
        private final String category;
        private final long heads;
        private Duration meanRide = Duration.ZERO;
        private Duration longestRide = Duration.ZERO;
        private Duration meanLairage = Duration.ZERO;
        private Duration longestLairage = Duration.ZERO;

        private Builder(String category, long heads) {
            this.category = requireNonNull(category, "category");
            this.heads = heads;
        }

        /** Sets {@link CategoryOutcome#meanRide()}. */
        public Builder meanRide(Duration meanRide) {
            this.meanRide = requireNonNull(meanRide, "meanRide");
            return this;
        }

        /** Sets {@link CategoryOutcome#longestRide()}. */
        public Builder longestRide(Duration longestRide) {
            this.longestRide = requireNonNull(longestRide, "longestRide");
            return this;
        }

        /** Sets {@link CategoryOutcome#meanLairage()}. */
        public Builder meanLairage(Duration meanLairage) {
            this.meanLairage = requireNonNull(meanLairage, "meanLairage");
            return this;
        }

        /** Sets {@link CategoryOutcome#longestLairage()}. */
        public Builder longestLairage(Duration longestLairage) {
            this.longestLairage = requireNonNull(longestLairage, "longestLairage");
            return this;
        }

        /** Returns the value. */
        public CategoryOutcome build() {
            return new CategoryOutcomeValue(category, heads, meanRide, longestRide, meanLairage, longestLairage);
        }

        private record CategoryOutcomeValue(
                String category,
                long heads,
                Duration meanRide,
                Duration longestRide,
                Duration meanLairage,
                Duration longestLairage)
                implements CategoryOutcome {}
    }
}
