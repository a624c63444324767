package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A tour as a planner lists it: who drives on which day to which farms, without times or pens. */
public sealed interface TourOutline {
    /** Starts a builder from the ids of the vehicle and of the orders, in the order driven. */
    static Builder builder(String vehicle, LocalDate date, List<String> orders) {
        return new Builder(vehicle, date, orders);
    }

    /** Returns the id of the vehicle. */
    String vehicle();

    /** Returns the day. */
    LocalDate date();

    /** Returns the ids of the orders, in the order driven. */
    List<String> orders();

    /** Returns the id of the abattoir where it ends; empty if that is left to the library. */
    Optional<String> abattoir();

    /** Builds a {@link TourOutline}. */
    final class Builder {
        private final String vehicle;
        private final LocalDate date;
        private final List<String> orders;
        private Optional<String> abattoir = Optional.empty();

        private Builder(String vehicle, LocalDate date, List<String> orders) {
            this.vehicle = requireNonNull(vehicle, "vehicle");
            this.date = requireNonNull(date, "date");
            this.orders = List.copyOf(orders);
        }

        /** Sets {@link TourOutline#abattoir()}. The default is none. */
        public Builder abattoir(String abattoir) {
            this.abattoir = Optional.of(abattoir);
            return this;
        }

        /** Returns the value. */
        public TourOutline build() {
            return new TourOutlineValue(vehicle, date, orders, abattoir);
        }

        private record TourOutlineValue(String vehicle, LocalDate date, List<String> orders, Optional<String> abattoir)
                implements TourOutline {}
    }
}
