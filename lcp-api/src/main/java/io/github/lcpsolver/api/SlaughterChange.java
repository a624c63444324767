package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;

/** A change to the number of animals that one slaughter line takes in one period. */
public sealed interface SlaughterChange {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String abattoir, String type, LocalDateTime periodEnd, int before, int after) {
        return new Builder(abattoir, type, periodEnd, before, after);
    }

    /** Returns the id of the abattoir. */
    String abattoir();

    /** Returns the type of animal. */
    String type();

    /** Returns when the period ends. */
    LocalDateTime periodEnd();

    /** Returns the heads that the problem asks for. */
    int before();

    /** Returns the heads that the plan chooses, or can supply. */
    int after();

    /** Builds a {@link SlaughterChange}. */
    final class Builder {
        private final String abattoir;
        private final String type;
        private final LocalDateTime periodEnd;
        private final int before;
        private final int after;

        private Builder(String abattoir, String type, LocalDateTime periodEnd, int before, int after) {
            this.abattoir = requireNonNull(abattoir, "abattoir");
            this.type = requireNonNull(type, "type");
            this.periodEnd = requireNonNull(periodEnd, "periodEnd");
            this.before = before;
            this.after = after;
        }

        /** Returns the value. */
        public SlaughterChange build() {
            return new SlaughterChangeValue(abattoir, type, periodEnd, before, after);
        }

        private record SlaughterChangeValue(
                String abattoir, String type, LocalDateTime periodEnd, int before, int after)
                implements SlaughterChange {}
    }
}
