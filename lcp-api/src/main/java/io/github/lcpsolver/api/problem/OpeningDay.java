package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** A day on which an abattoir receives animals. */
public sealed interface OpeningDay {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(LocalDate date, LocalTime opens, LocalTime lastArrival) {
        return new Builder(date, opens, lastArrival);
    }

    /** Returns the date. */
    LocalDate date();

    /** Returns when unloading may start. */
    LocalTime opens();

    /** Returns the latest time at which a vehicle may arrive. */
    LocalTime lastArrival();

    /** Returns the periods, in order. An evening without slaughter follows them. */
    List<SlaughterPeriod> periods();

    /** Returns a day without slaughter. */
    static OpeningDay of(LocalDate date, LocalTime opens, LocalTime lastArrival) {
        return builder(date, opens, lastArrival).build();
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder(date(), opens(), lastArrival());
        builder.periods.addAll(periods());
        return builder;
    }

    /** Builds an {@link OpeningDay}. */
    final class Builder {
        private final LocalDate date;
        private final LocalTime opens;
        private final LocalTime lastArrival;
        private final List<SlaughterPeriod> periods = new ArrayList<>();

        private Builder(LocalDate date, LocalTime opens, LocalTime lastArrival) {
            this.date = requireNonNull(date, "date");
            this.opens = requireNonNull(opens, "opens");
            this.lastArrival = requireNonNull(lastArrival, "lastArrival");
        }

        /** Adds one to {@link OpeningDay#periods()}. */
        public Builder addPeriod(SlaughterPeriod period) {
            periods.add(requireNonNull(period, "period"));
            return this;
        }

        /** Replaces {@link OpeningDay#periods()}. */
        public Builder periods(List<SlaughterPeriod> periods) {
            this.periods.clear();
            this.periods.addAll(List.copyOf(periods));
            return this;
        }

        /** Returns the value. */
        public OpeningDay build() {
            return new OpeningDayValue(date, opens, lastArrival, List.copyOf(periods));
        }

        private record OpeningDayValue(
                LocalDate date, LocalTime opens, LocalTime lastArrival, List<SlaughterPeriod> periods)
                implements OpeningDay {}
    }
}
