package io.github.lcpsolver.core;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.tools.generate.WeekGenerator;
import io.github.lcpsolver.core.tools.generate.WeekGenerator.SeasonProfile;
import java.time.LocalDate;
import java.util.Locale;

/**
 * Generates a week, Sunday to Friday, for one abattoir: farms, orders, a mixed fleet and a slaughter plan. Nothing in
 * it is real. Every such week has a valid plan, and the same settings give the same week on every JVM.
 */
public final class SimulatedWeek {
    private SimulatedWeek() {}

    /** Starts a builder for 300 orders in autumn, with seed 1. */
    public static Builder builder() {
        return new Builder();
    }

    /** Builds a simulated {@link Problem}. */
    public static final class Builder {
        private int orders = 300;
        private Season season = Season.AUTUMN;
        private long seed = 1;

        private Builder() {}

        /** Sets the number of orders, from 1 to {@link Limits#ORDERS}. */
        public Builder orders(int orders) {
            if (orders < 1 || orders > Limits.ORDERS) {
                throw new IllegalArgumentException(
                        "orders must be from 1 to " + Limits.ORDERS + ", not " + orders + ".");
            }
            this.orders = orders;
            return this;
        }

        /** Sets the season. */
        public Builder season(Season season) {
            this.season = requireNonNull(season, "season");
            return this;
        }

        /** Sets the seed of the random numbers. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Returns the week. */
        public Problem build() {
            SeasonProfile profile = switch (season) {
                case WINTER -> new SeasonProfile(LocalDate.of(2027, 2, 7), 0.30, 0.14, 0.45);
                case SPRING -> new SeasonProfile(LocalDate.of(2027, 5, 9), 0.32, 0.05, 0.4);
                case SUMMER -> new SeasonProfile(LocalDate.of(2027, 8, 15), 0.25, 0.25, 0.85);
                case AUTUMN -> new SeasonProfile(LocalDate.of(2027, 9, 19), 0.16, 0.50, 0.85);
            };
            String name = "simulated-" + season.name().toLowerCase(Locale.ROOT) + "-" + orders + "-seed-" + seed;
            return WeekGenerator.generate(name, orders, profile, new SeededRandom(seed));
        }
    }
}
