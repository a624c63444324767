package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A lorry, with or without a trailer. */
public sealed interface Vehicle {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(String id) {
        return new Builder(id);
    }

    /** Returns the id, unique among the vehicles. */
    String id();

    /** Returns where its first tour of each day starts; if empty, at the problem's first abattoir. */
    Optional<Place> home();

    /** Returns the lorry's own sections, front to back. */
    List<Section> sections();

    /** Returns its trailer, if it has one. */
    Optional<Trailer> trailer();

    /** Returns the heaviest load, trailer included; empty if unlimited. */
    OptionalInt payloadKg();

    /** Returns the most tours in a day. */
    int maxTours();

    /** Returns the dates on which it runs; empty if it runs on all. */
    Optional<List<LocalDate>> days();

    /**
     * Returns the longest day, from the first departure to the end of the last wash or the drive home; empty if
     * unlimited.
     */
    Optional<Duration> maxDuty();

    /** Returns the maximum driving time in a day; empty if unlimited. */
    Optional<Duration> maxDriving();

    /** Returns the rules for its driver's breaks and rest; empty if there are none. */
    Optional<Driver> driver();

    /** Returns the factor on the cost of its kilometres and hours. */
    double costFactor();

    /** Returns whether animals enter by the rear door only, so that the pens fill from the front. */
    boolean rearLoading();

    /** Returns the lorry's sections and then the trailer's, as a plan numbers them. */
    default List<Section> allSections() {
        return Stream.concat(sections().stream(), trailer().stream().flatMap(t -> t.sections().stream()))
                .toList();
    }

    /** Returns whether its day ends at home, so that the drive there counts in the cost, the driving and the duty. */
    boolean returnsHome();

    /** Returns its hours, at most one entry for a date. On other dates it has no such limit. */
    default List<WorkingHours> hours() {
        return List.of();
    }

    /** Returns the maximum driving time from a Monday to a Sunday; empty if unlimited. */
    Optional<Duration> maxWeekDriving();

    /** Returns the factor on the seconds of each of its legs: from 0.1 to 10, with at most three decimals. */
    default double timeFactor() {
        return 1;
    }

    /** Returns the cost of each day on which it has a tour. */
    default double costPerDay() {
        return 0;
    }

    /** Returns the ids of the abattoirs at which it may unload; none if it may unload at all. */
    default List<String> abattoirs() {
        return List.of();
    }

    /** Returns whether it may unload at an abattoir. */
    default boolean mayUnloadAt(String abattoir) {
        return abattoirs().isEmpty() || abattoirs().contains(abattoir);
    }

    /** Returns its hours on a date, if it has any. */
    default Optional<WorkingHours> hoursOn(LocalDate date) {
        return hours().stream().filter(hours -> hours.date().equals(date)).findFirst();
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder.VehicleValue stated = (Builder.VehicleValue) this;
        Builder builder = new Builder(id());
        builder.home = home();
        builder.sections.addAll(sections());
        builder.trailer = trailer();
        builder.payloadKg = payloadKg();
        builder.maxTours = maxTours();
        builder.days = days();
        builder.maxDuty = stated.statedMaxDuty();
        builder.maxDriving = stated.statedMaxDriving();
        builder.driver = stated.statedDriver();
        builder.costFactor = costFactor();
        builder.rearLoading = rearLoading();
        builder.returnsHome = stated.statedReturnsHome();
        builder.hours = hours();
        builder.maxWeekDriving = stated.statedMaxWeekDriving();
        builder.timeFactor = timeFactor();
        builder.costPerDay = costPerDay();
        builder.abattoirs = abattoirs();
        builder.defaults = stated.defaults();
        return builder;
    }

    /** Builds a {@link Vehicle}. */
    final class Builder {
        private final String id;
        private Optional<Place> home = Optional.empty();
        private final List<Section> sections = new ArrayList<>();
        private Optional<Trailer> trailer = Optional.empty();
        private OptionalInt payloadKg = OptionalInt.empty();
        private int maxTours = 3;
        private Optional<List<LocalDate>> days = Optional.empty();
        private Optional<Duration> maxDuty = Optional.empty();
        private Optional<Duration> maxDriving = Optional.empty();
        private Optional<Driver> driver = Optional.empty();
        private double costFactor = 1;
        private boolean rearLoading;
        private Optional<Boolean> returnsHome = Optional.empty();
        private List<WorkingHours> hours = List.of();
        private Optional<Duration> maxWeekDriving = Optional.empty();
        private double timeFactor = 1;
        private double costPerDay;
        private List<String> abattoirs = List.of();
        private Defaults defaults = Defaults.EU;

        private Builder(String id) {
            this.id = requireNonNull(id, "id");
        }

        /** Sets {@link Vehicle#home()}. The default is the first abattoir. */
        public Builder home(Place home) {
            this.home = Optional.of(home);
            return this;
        }

        /** Adds one to {@link Vehicle#sections()}. */
        public Builder addSection(Section section) {
            sections.add(requireNonNull(section, "section"));
            return this;
        }

        /** Replaces {@link Vehicle#sections()}. */
        public Builder sections(List<Section> sections) {
            this.sections.clear();
            this.sections.addAll(List.copyOf(sections));
            return this;
        }

        /** Sets {@link Vehicle#trailer()}. The default is none. */
        public Builder trailer(Trailer trailer) {
            this.trailer = Optional.of(trailer);
            return this;
        }

        /** Sets {@link Vehicle#payloadKg()}. The default is unlimited. */
        public Builder payloadKg(int payloadKg) {
            this.payloadKg = OptionalInt.of(payloadKg);
            return this;
        }

        /** Sets {@link Vehicle#maxTours()}. The default is 3. */
        public Builder maxTours(int maxTours) {
            this.maxTours = maxTours;
            return this;
        }

        /** Sets {@link Vehicle#days()}. The default is every day. */
        public Builder days(List<LocalDate> days) {
            this.days = Optional.of(List.copyOf(days));
            return this;
        }

        /** Sets {@link Vehicle#maxDuty()}. The default is 13 hours, or unlimited under the published rules. */
        public Builder maxDuty(Duration maxDuty) {
            this.maxDuty = Optional.of(maxDuty);
            return this;
        }

        /** Sets {@link Vehicle#maxDriving()}. The default is 9 hours, or unlimited under the published rules. */
        public Builder maxDriving(Duration maxDriving) {
            this.maxDriving = Optional.of(maxDriving);
            return this;
        }

        /**
         * Sets {@link Vehicle#driver()}. The default is that of {@link Driver#builder()}, or none under the published
         * rules.
         */
        public Builder driver(Driver driver) {
            this.driver = Optional.of(driver);
            return this;
        }

        /** Sets {@link Vehicle#costFactor()}. The default is 1. */
        public Builder costFactor(double costFactor) {
            this.costFactor = costFactor;
            return this;
        }

        /** Sets {@link Vehicle#rearLoading()}. The default is false. */
        public Builder rearLoading(boolean rearLoading) {
            this.rearLoading = rearLoading;
            return this;
        }

        /** Sets {@link Vehicle#returnsHome()}. The default is true, or false under the published rules. */
        public Builder returnsHome(boolean returnsHome) {
            this.returnsHome = Optional.of(returnsHome);
            return this;
        }

        /** Sets {@link Vehicle#hours()}. The default is none. */
        public Builder hours(List<WorkingHours> hours) {
            this.hours = List.copyOf(hours);
            return this;
        }

        /** Sets {@link Vehicle#maxWeekDriving()}. The default is 56 hours, or unlimited under the published rules. */
        public Builder maxWeekDriving(Duration maxWeekDriving) {
            this.maxWeekDriving = Optional.of(maxWeekDriving);
            return this;
        }

        /** Sets {@link Vehicle#timeFactor()}. The default is 1. */
        public Builder timeFactor(double timeFactor) {
            this.timeFactor = timeFactor;
            return this;
        }

        /** Sets {@link Vehicle#costPerDay()}. The default is 0. */
        public Builder costPerDay(double costPerDay) {
            this.costPerDay = costPerDay;
            return this;
        }

        /** Sets {@link Vehicle#abattoirs()}. The default is all. */
        public Builder abattoirs(List<String> abattoirs) {
            this.abattoirs = List.copyOf(abattoirs);
            return this;
        }

        /**
         * States the limits that {@link RuleSet#EU} has by default, after Regulation (EC) 561/2006: the default
         * {@link Driver}, 9 hours of driving in a day and 56 in a week, 13 hours of duty, and a day that ends at home.
         * The Regulation has further rules, and exceptions, that are not modelled.
         */
        public Builder euDrivingLimits() {
            driver = Defaults.EU.driver;
            maxDriving = Defaults.EU.maxDriving;
            maxDuty = Defaults.EU.maxDuty;
            maxWeekDriving = Defaults.EU.maxWeekDriving;
            return returnsHome(Defaults.EU.returnsHome);
        }

        /** Returns the value. */
        public Vehicle build() {
            return new VehicleValue(
                    id,
                    home,
                    List.copyOf(sections),
                    trailer,
                    payloadKg,
                    maxTours,
                    days,
                    maxDuty,
                    maxDriving,
                    driver,
                    costFactor,
                    rearLoading,
                    returnsHome,
                    hours,
                    maxWeekDriving,
                    timeFactor,
                    costPerDay,
                    abattoirs,
                    defaults);
        }

        Vehicle buildWith(Defaults other) {
            defaults = other;
            return build();
        }

        private record VehicleValue(
                String id,
                Optional<Place> home,
                List<Section> sections,
                Optional<Trailer> trailer,
                OptionalInt payloadKg,
                int maxTours,
                Optional<List<LocalDate>> days,
                Optional<Duration> statedMaxDuty,
                Optional<Duration> statedMaxDriving,
                Optional<Driver> statedDriver,
                double costFactor,
                boolean rearLoading,
                Optional<Boolean> statedReturnsHome,
                List<WorkingHours> hours,
                Optional<Duration> statedMaxWeekDriving,
                double timeFactor,
                double costPerDay,
                List<String> abattoirs,
                Defaults defaults)
                implements Vehicle {
            @Override
            public Optional<Duration> maxDuty() {
                return statedMaxDuty.or(() -> defaults.maxDuty);
            }

            @Override
            public Optional<Duration> maxDriving() {
                return statedMaxDriving.or(() -> defaults.maxDriving);
            }

            @Override
            public Optional<Driver> driver() {
                return statedDriver.or(() -> defaults.driver);
            }

            @Override
            public boolean returnsHome() {
                return statedReturnsHome.orElse(defaults.returnsHome);
            }

            @Override
            public Optional<Duration> maxWeekDriving() {
                return statedMaxWeekDriving.or(() -> defaults.maxWeekDriving);
            }
        }
    }
}
