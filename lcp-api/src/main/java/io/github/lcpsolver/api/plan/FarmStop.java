package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The loading of one order. */
public final class FarmStop {
    private final String order;
    private final LocalDateTime start;

    private FarmStop(String order, LocalDateTime start) {
        this.order = requireNonNull(order, "order");
        this.start = requireNonNull(start, "start");
    }

    /** Returns a stop. */
    public static FarmStop of(String order, LocalDateTime start) {
        return new FarmStop(order, start);
    }

    /** Returns the id of the order. */
    public String order() {
        return order;
    }

    /** Returns when the work at the farm starts. */
    public LocalDateTime start() {
        return start;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FarmStop that && order.equals(that.order) && start.equals(that.start);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, start);
    }

    @Override
    public String toString() {
        return "FarmStop[" + order + ", " + start + "]";
    }
}
