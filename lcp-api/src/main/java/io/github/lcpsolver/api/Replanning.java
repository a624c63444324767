package io.github.lcpsolver.api;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Limits;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.immutables.value.Value;

/**
 * An earlier plan to start from. Orders that the problem no longer has count as cancelled, and vehicles as unavailable.
 * The past and the {@linkplain Tour#pinned() pinned} tours stay. A tour under way goes on from where it is.
 */
@Value.Immutable
@GeneratedBuilder
public abstract class Replanning {
    Replanning() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(Plan earlier) {
        return new Builder().earlier(earlier);
    }

    /** Returns the earlier plan. */
    public abstract Plan earlier();

    /**
     * Returns the present moment. What the earlier plan has before it is fact. The default is the latest of the earlier
     * plan's own and those of the events.
     */
    public abstract Optional<LocalDateTime> now();

    /** Returns what has not gone as planned. Those that the earlier plan has already may be repeated. */
    public abstract List<Event> events();

    /**
     * Returns the penalty for each order that changes day or vehicle, in the unit of the objective. It is not part of
     * the plan's cost. If empty, it is the cost of driving the mean distance from farm to abattoir.
     */
    public abstract OptionalDouble changeCost();

    /**
     * Returns the penalty for each order that keeps its day and vehicle, in a tour that cannot keep its times. If
     * empty, it is a fifth of the change cost.
     */
    public abstract OptionalDouble retimeCost();

    @Value.Check
    void check() {
        requireCost("change", changeCost().orElse(0));
        requireCost("retime", retimeCost().orElse(0));
    }

    private static void requireCost(String name, double cost) {
        if (!(cost >= 0 && cost <= Limits.COST)) {
            throw new IllegalArgumentException("The " + name + " cost must be from 0 to "
                    + Units.formatNumber(Limits.COST) + ", not " + Units.formatNumber(cost) + ".");
        }
    }

    /** Builds a {@link Replanning}. It throws an {@link IllegalArgumentException} if a figure is out of range. */
    public static final class Builder extends ImmutableReplanning.Builder {
        Builder() {}
    }
}
