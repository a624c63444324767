package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.problem.Place;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.immutables.value.Value;

/** Tours for a problem. Only a {@link Verdict} says whether they are valid. */
@Value.Immutable
@GeneratedBuilder
public abstract class Plan {
    Plan() {}

    /** Starts a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the tours. */
    public abstract List<Tour> tours();

    /** Returns the orders that are left out, with the reasons. */
    public abstract List<Unassigned> unassigned();

    /** Returns the head counts that it chooses. All other periods keep those of the problem. */
    public abstract List<SlaughterChoice> slaughter();

    /** Returns the moment at which it was last replanned. What it has before that is fact. */
    public abstract Optional<LocalDateTime> now();

    /** Returns what has been reported until then, in order. The tours already show its effects. */
    public abstract List<Event> events();

    /** Returns, by vehicle, the moment before which a delay keeps it from setting out on its next tour. */
    @Value.NaturalOrder
    public abstract SortedMap<String, LocalDateTime> delayedUntil();

    /**
     * Returns, by order, where its farm is, as far as that is known. It tells where a vehicle is heading once the
     * problem has lost a cancelled order. Plans that differ only in this are equal.
     */
    @Value.Auxiliary
    public abstract Map<String, Place> farms();

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    @Override
    public String toString() {
        return "Plan[tours=" + tours().size() + ", unassigned=" + unassigned().size() + "]";
    }

    /** Builds a {@link Plan}. */
    public static final class Builder extends ImmutablePlan.Builder {
        Builder() {}
    }
}
