package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** One trip of a vehicle: it collects at farms, unloads at an abattoir, and is washed. Times are in whole seconds. */
public sealed interface Tour {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String vehicle, LocalDate date, String abattoir) {
        return new Builder(vehicle, date, abattoir);
    }

    /** Returns the id of the vehicle. */
    String vehicle();

    /** Returns the day that the tour belongs to. */
    LocalDate date();

    /** Returns the id of the abattoir where it ends. */
    String abattoir();

    /** Returns when the vehicle sets out. */
    LocalDateTime depart();

    /** Returns the stops, in the order driven. */
    List<FarmStop> stops();

    /** Returns when unloading starts. */
    LocalDateTime unloadStart();

    /** Returns when the wash starts. */
    LocalDateTime washStart();

    /** Returns the pens, front to back, and within a section from the top down. */
    List<Pen> pens();

    /** Returns whether replanning must leave it exactly as it is. */
    boolean pinned();

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder(vehicle(), date(), abattoir());
        builder.depart = depart();
        builder.stops.addAll(stops());
        builder.unloadStart = unloadStart();
        builder.washStart = washStart();
        builder.pens.addAll(pens());
        builder.pinned = pinned();
        return builder;
    }

    /** Builds a {@link Tour}. */
    final class Builder {
        private final String vehicle;
        private final LocalDate date;
        private final String abattoir;
        private LocalDateTime depart;
        private final List<FarmStop> stops = new ArrayList<>();
        private LocalDateTime unloadStart;
        private LocalDateTime washStart;
        private final List<Pen> pens = new ArrayList<>();
        private boolean pinned;

        private Builder(String vehicle, LocalDate date, String abattoir) {
            this.vehicle = requireNonNull(vehicle, "vehicle");
            this.date = requireNonNull(date, "date");
            this.abattoir = requireNonNull(abattoir, "abattoir");
            this.depart = date.atStartOfDay();
            this.unloadStart = date.atStartOfDay();
            this.washStart = date.atStartOfDay();
        }

        /** Sets {@link Tour#depart()}. The default is the start of the day. */
        public Builder depart(LocalDateTime depart) {
            this.depart = requireNonNull(depart, "depart");
            return this;
        }

        /** Adds one to {@link Tour#stops()}. */
        public Builder addStop(FarmStop stop) {
            stops.add(requireNonNull(stop, "stop"));
            return this;
        }

        /** Replaces {@link Tour#stops()}. */
        public Builder stops(List<FarmStop> stops) {
            this.stops.clear();
            this.stops.addAll(List.copyOf(stops));
            return this;
        }

        /** Sets {@link Tour#unloadStart()}. The default is the start of the day. */
        public Builder unloadStart(LocalDateTime unloadStart) {
            this.unloadStart = requireNonNull(unloadStart, "unloadStart");
            return this;
        }

        /** Sets {@link Tour#washStart()}. The default is the start of the day. */
        public Builder washStart(LocalDateTime washStart) {
            this.washStart = requireNonNull(washStart, "washStart");
            return this;
        }

        /** Adds one to {@link Tour#pens()}. */
        public Builder addPen(Pen pen) {
            pens.add(requireNonNull(pen, "pen"));
            return this;
        }

        /** Replaces {@link Tour#pens()}. */
        public Builder pens(List<Pen> pens) {
            this.pens.clear();
            this.pens.addAll(List.copyOf(pens));
            return this;
        }

        /** Sets {@link Tour#pinned()}. The default is false. */
        public Builder pinned(boolean pinned) {
            this.pinned = pinned;
            return this;
        }

        /** Returns the value. */
        public Tour build() {
            return new TourValue(
                    vehicle,
                    date,
                    abattoir,
                    depart,
                    List.copyOf(stops),
                    unloadStart,
                    washStart,
                    List.copyOf(pens),
                    pinned);
        }

        private record TourValue(
                String vehicle,
                LocalDate date,
                String abattoir,
                LocalDateTime depart,
                List<FarmStop> stops,
                LocalDateTime unloadStart,
                LocalDateTime washStart,
                List<Pen> pens,
                boolean pinned)
                implements Tour {
            @Override
            public String toString() {
                return "Tour[" + vehicle + ", " + depart + ", stops=" + stops.size() + ", " + abattoir + "]";
            }
        }
    }
}
