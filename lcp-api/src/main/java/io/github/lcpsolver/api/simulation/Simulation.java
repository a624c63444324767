package io.github.lcpsolver.api.simulation;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One run of a plan through the lairage simulator. */
public sealed interface Simulation {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(List<LineOutcome> lines, List<TourOutcome> tours, List<CategoryOutcome> categories) {
        return new Builder(lines, tours, categories);
    }

    /** Returns each line of each abattoir that has a lairage. */
    List<LineOutcome> lines();

    /** Returns the tours, in the order of the plan. */
    List<TourOutcome> tours();

    /** Returns the categories that were collected. */
    List<CategoryOutcome> categories();

    /** Returns the greatest {@link CategoryOutcome#longestLairage()}; empty if there is no lairage or no animal. */
    default Optional<Duration> longestLairageStay() {
        return categories().stream()
                .filter(category -> !lines().isEmpty())
                .map(CategoryOutcome::longestLairage)
                .max(Comparator.naturalOrder());
    }

    /** Builds a {@link Simulation}. */
    final class Builder {
        private final List<LineOutcome> lines;
        private final List<TourOutcome> tours;
        private final List<CategoryOutcome> categories;

        private Builder(List<LineOutcome> lines, List<TourOutcome> tours, List<CategoryOutcome> categories) {
            this.lines = List.copyOf(lines);
            this.tours = List.copyOf(tours);
            this.categories = List.copyOf(categories);
        }

        /** Returns the value. */
        public Simulation build() {
            return new SimulationValue(lines, tours, categories);
        }

        private record SimulationValue(
                List<LineOutcome> lines, List<TourOutcome> tours, List<CategoryOutcome> categories)
                implements Simulation {
            @Override
            public String toString() {
                return "Simulation[" + "lines=" + lines.size() + ", tours=" + tours.size() + "]";
            }
        }
    }
}
