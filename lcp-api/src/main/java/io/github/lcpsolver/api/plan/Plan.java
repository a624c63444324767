package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Tours for a problem. Only a {@link Verdict} says whether they are valid. */
public sealed interface Plan {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the tours. */
    List<Tour> tours();

    /** Returns the orders that are left out, with the reasons. */
    List<Unassigned> unassigned();

    /** Returns the head counts that it chooses. All other periods keep those of the problem. */
    default List<SlaughterChoice> slaughter() {
        return List.of();
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.tours.addAll(tours());
        builder.unassigned.addAll(unassigned());
        builder.slaughter = slaughter();
        return builder;
    }

    /** Builds a {@link Plan}. */
    final class Builder {
        private final List<Tour> tours = new ArrayList<>();
        private final List<Unassigned> unassigned = new ArrayList<>();
        private List<SlaughterChoice> slaughter = List.of();

        private Builder() {}

        /** Adds one to {@link Plan#tours()}. */
        public Builder addTour(Tour tour) {
            tours.add(requireNonNull(tour, "tour"));
            return this;
        }

        /** Replaces {@link Plan#tours()}. */
        public Builder tours(List<Tour> tours) {
            this.tours.clear();
            this.tours.addAll(List.copyOf(tours));
            return this;
        }

        /** Adds one to {@link Plan#unassigned()}. */
        public Builder addUnassigned(Unassigned entry) {
            unassigned.add(requireNonNull(entry, "entry"));
            return this;
        }

        /** Replaces {@link Plan#unassigned()}. */
        public Builder unassigned(List<Unassigned> unassigned) {
            this.unassigned.clear();
            this.unassigned.addAll(List.copyOf(unassigned));
            return this;
        }

        /** Sets {@link Plan#slaughter()}. The default is none. */
        public Builder slaughter(List<SlaughterChoice> slaughter) {
            this.slaughter = List.copyOf(slaughter);
            return this;
        }

        /** Returns the value. */
        public Plan build() {
            return new PlanValue(List.copyOf(tours), List.copyOf(unassigned), slaughter);
        }

        private record PlanValue(List<Tour> tours, List<Unassigned> unassigned, List<SlaughterChoice> slaughter)
                implements Plan {
            @Override
            public String toString() {
                return "Plan[" + "tours=" + tours.size() + ", unassigned=" + unassigned.size() + "]";
            }
        }
    }
}
