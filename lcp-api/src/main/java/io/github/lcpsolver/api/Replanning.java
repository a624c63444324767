package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Limits;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An earlier plan to start from. Orders that the problem no longer has count as cancelled, and vehicles as unavailable.
 * Tours that are {@link Tour#pinned() pinned} or have departed stay exactly as they are, except that a departed one
 * loses the cancelled stops that it has yet to reach.
 */
public sealed interface Replanning {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Plan earlier) {
        return new Builder(earlier);
    }

    /** Returns the earlier plan. */
    Plan earlier();

    /** Returns the present moment. Tours that left before it have departed, and no other may leave before it. */
    Optional<LocalDateTime> now();

    /**
     * Returns the penalty for each order that changes day or vehicle, in the unit of the objective. It is not part of
     * the plan's cost. If empty, it is the cost of driving the mean distance from farm to abattoir.
     */
    OptionalDouble changeCost();

    /** Returns whether a tour of the earlier plan has departed. */
    default boolean hasDeparted(Tour tour) {
        return now().filter(tour.depart()::isBefore).isPresent();
    }

    /** Returns whether a tour of the earlier plan must stay as it is. */
    default boolean keeps(Tour tour) {
        return tour.pinned() || hasDeparted(tour);
    }

    /**
     * Returns the penalty for each order that keeps its day and vehicle, in a tour that cannot keep its times. If
     * empty, it is a fifth of the change cost.
     */
    default OptionalDouble retimeCost() {
        return OptionalDouble.empty();
    }

    /** Builds a {@link Replanning}. */
    final class Builder {
        private final Plan earlier;
        private Optional<LocalDateTime> now = Optional.empty();
        private OptionalDouble changeCost = OptionalDouble.empty();
        private OptionalDouble retimeCost = OptionalDouble.empty();

        private Builder(Plan earlier) {
            this.earlier = requireNonNull(earlier, "earlier");
        }

        /** Sets {@link Replanning#now()}. The default is none. */
        public Builder now(LocalDateTime now) {
            this.now = Optional.of(now);
            return this;
        }

        /** Sets {@link Replanning#changeCost()}. The default is none. */
        public Builder changeCost(double changeCost) {
            this.changeCost = OptionalDouble.of(changeCost);
            return this;
        }

        /** Sets {@link Replanning#retimeCost()}. The default is none. */
        public Builder retimeCost(double retimeCost) {
            this.retimeCost = OptionalDouble.of(retimeCost);
            return this;
        }

        /** Returns the value. It throws an {@link IllegalArgumentException} if a figure is out of range. */
        public Replanning build() {
            requireCost("change", changeCost.orElse(0));
            requireCost("retime", retimeCost.orElse(0));
            return new ReplanningValue(earlier, now, changeCost, retimeCost);
        }

        private static void requireCost(String name, double cost) {
            if (!(cost >= 0 && cost <= Limits.COST)) {
                throw new IllegalArgumentException("The " + name + " cost must be from 0 to "
                        + Units.formatNumber(Limits.COST) + ", not " + Units.formatNumber(cost) + ".");
            }
        }

        private record ReplanningValue(
                Plan earlier, Optional<LocalDateTime> now, OptionalDouble changeCost, OptionalDouble retimeCost)
                implements Replanning {}
    }
}
