package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import org.immutables.value.Value;

/** What a plan costs. */
@Value.Immutable
@GeneratedBuilder
public abstract class Objective {
    Objective() {}

    /** Starts a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the cost of a kilometre driven. The default is 1. */
    @Value.Default
    public double perKm() {
        return 1;
    }

    /** Returns the cost of an hour of driving. The default is 0. */
    @Value.Default
    public double perHour() {
        return 0;
    }

    /** Returns the fixed cost of a tour. The default is 0. */
    @Value.Default
    public double perTour() {
        return 0;
    }

    /**
     * Returns the cost of each head by which a chosen slaughter count differs from the planned one. The default is 0.
     */
    @Value.Default
    public double perHeadChanged() {
        return 0;
    }

    /** Returns the cost of an hour of a driver's duty, idle or not. The default is 0. */
    @Value.Default
    public double perDutyHour() {
        return 0;
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    /** Builds an {@link Objective}. */
    public static final class Builder extends ImmutableObjective.Builder {
        Builder() {}
    }
}
