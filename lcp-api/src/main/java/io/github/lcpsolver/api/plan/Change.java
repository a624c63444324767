package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** What replanning did to one order. */
public sealed interface Change {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String order, Kind kind) {
        return new Builder(order, kind);
    }

    /** Returns the id of the order. */
    String order();

    /** Returns the kind of change. */
    Kind kind();

    /** Returns its place in the earlier plan, if it had one. */
    Optional<Assignment> before();

    /** Returns its place in the new plan, if it has one. */
    Optional<Assignment> after();

    /** The kinds of change. */
    enum Kind {
        /** It was in no tour, and now is in one. */
        ADDED,
        /** It was in a tour, and the problem no longer has it. */
        CANCELLED,
        /** It was in a tour, and now is left out. */
        DROPPED,
        /** It has another day or another vehicle. */
        MOVED,
        /** It keeps its day and vehicle, but goes to another abattoir. */
        REDIRECTED,
        /** It keeps its day, vehicle and abattoir, but is loaded at another time. */
        RETIMED
    }

    /** Builds a {@link Change}. */
    final class Builder {
        private final String order;
        private final Kind kind;
        private Optional<Assignment> before = Optional.empty();
        private Optional<Assignment> after = Optional.empty();

        private Builder(String order, Kind kind) {
            this.order = requireNonNull(order, "order");
            this.kind = requireNonNull(kind, "kind");
        }

        /** Sets {@link Change#before()}. The default is none. */
        public Builder before(Assignment before) {
            this.before = Optional.of(before);
            return this;
        }

        /** Sets {@link Change#after()}. The default is none. */
        public Builder after(Assignment after) {
            this.after = Optional.of(after);
            return this;
        }

        /** Returns the value. */
        public Change build() {
            return new ChangeValue(order, kind, before, after);
        }

        private record ChangeValue(String order, Kind kind, Optional<Assignment> before, Optional<Assignment> after)
                implements Change {}
    }
}
