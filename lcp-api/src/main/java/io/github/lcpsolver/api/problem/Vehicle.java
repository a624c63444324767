package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.immutables.value.Value;

/** A lorry, with or without a trailer. */
@Value.Immutable
@GeneratedBuilder
public abstract class Vehicle {
    Vehicle() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(String id) {
        return new Builder().id(id);
    }

    /** Returns the id, unique among the vehicles. */
    public abstract String id();

    /** Returns where its first tour of each day starts; if empty, at the problem's first abattoir. */
    public abstract Optional<Place> home();

    /** Returns the lorry's own sections, front to back. */
    public abstract List<Section> sections();

    /** Returns its trailer, if it has one. */
    public abstract Optional<Trailer> trailer();

    /** Returns the heaviest load, trailer included; empty if unlimited. */
    public abstract OptionalInt payloadKg();

    /** Returns the most tours in a day. The default is 3. */
    @Value.Default
    public int maxTours() {
        return 3;
    }

    /** Returns the dates on which it runs; empty if it runs on all. */
    public Optional<List<LocalDate>> days() {
        return statedDays();
    }

    /**
     * Returns the longest day, from the first departure to the end of the last wash or the drive home; empty if
     * unlimited. The default is 13 hours, or unlimited under the published rules.
     */
    public Optional<Duration> maxDuty() {
        return statedMaxDuty().or(() -> defaults().maxDuty);
    }

    /**
     * Returns the maximum driving time in a day; empty if unlimited. The default is 9 hours, or unlimited under the
     * published rules.
     */
    public Optional<Duration> maxDriving() {
        return statedMaxDriving().or(() -> defaults().maxDriving);
    }

    /**
     * Returns the rules for its driver's breaks and rest; empty if there are none. The default is that of
     * {@link Driver#builder()}, or none under the published rules.
     */
    public Optional<Driver> driver() {
        return statedDriver().or(() -> defaults().driver);
    }

    /** Returns the factor on the cost of its kilometres and hours. The default is 1. */
    @Value.Default
    public double costFactor() {
        return 1;
    }

    /**
     * Returns whether animals enter by the rear door only, so that the pens fill from the front. The default is false.
     */
    @Value.Default
    public boolean rearLoading() {
        return false;
    }

    /** Returns the lorry's sections and then the trailer's, as a plan numbers them. */
    public List<Section> allSections() {
        return Stream.concat(sections().stream(), trailer().stream().flatMap(t -> t.sections().stream()))
                .toList();
    }

    /**
     * Returns whether its day ends at home, so that the drive there counts in the cost, the driving and the duty. The
     * default is true, or false under the published rules.
     */
    public boolean returnsHome() {
        return statedReturnsHome().orElse(defaults().returnsHome);
    }

    /** Returns its hours, at most one entry for a date. On other dates it has no such limit. */
    public abstract List<WorkingHours> hours();

    /**
     * Returns the maximum driving time from a Monday to a Sunday; empty if unlimited. The default is 56 hours, or
     * unlimited under the published rules.
     */
    public Optional<Duration> maxWeekDriving() {
        return statedMaxWeekDriving().or(() -> defaults().maxWeekDriving);
    }

    /**
     * Returns the factor on the seconds of each of its legs: from 0.1 to 10, with at most three decimals. The default
     * is 1.
     */
    @Value.Default
    public double timeFactor() {
        return 1;
    }

    /** Returns the cost of each day on which it has a tour. The default is 0. */
    @Value.Default
    public double costPerDay() {
        return 0;
    }

    /** Returns the ids of the abattoirs at which it may unload; none if it may unload at all. */
    public abstract List<String> abattoirs();

    /** Returns when its driver's last day before the horizon ended, so that the rest after it is kept. */
    public abstract Optional<LocalDateTime> previousDayEnd();

    /** Returns its driving before the horizon, in the calendar week of the first day. The default is zero. */
    @Value.Default
    public Duration weekDriven() {
        return Duration.ZERO;
    }

    /** Returns whether it may unload at an abattoir. */
    public boolean mayUnloadAt(String abattoir) {
        return abattoirs().isEmpty() || abattoirs().contains(abattoir);
    }

    /** Returns its hours on a date, if it has any. */
    public Optional<WorkingHours> hoursOn(LocalDate date) {
        return hours().stream().filter(hours -> hours.date().equals(date)).findFirst();
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    abstract Optional<List<LocalDate>> statedDays();

    abstract Optional<Duration> statedMaxDuty();

    abstract Optional<Duration> statedMaxDriving();

    abstract Optional<Driver> statedDriver();

    abstract Optional<Boolean> statedReturnsHome();

    abstract Optional<Duration> statedMaxWeekDriving();

    @Value.Default
    @Value.Auxiliary
    Defaults defaults() {
        return Defaults.EU;
    }

    /** Builds a {@link Vehicle}. */
    public static final class Builder extends ImmutableVehicle.Builder {
        Builder() {}

        /** Sets {@link Vehicle#days()}. */
        public Builder days(List<LocalDate> days) {
            return statedDays(List.copyOf(days));
        }

        /**
         * States the limits that {@link RuleSet#EU} has by default, after Regulation (EC) 561/2006: the default
         * {@link Driver}, 9 hours of driving in a day and 56 in a week, 13 hours of duty, and a day that ends at home.
         * The Regulation has further rules, and exceptions, that are not modelled.
         */
        public Builder euDrivingLimits() {
            return statedDriver(Defaults.EU.driver)
                    .statedMaxDriving(Defaults.EU.maxDriving)
                    .statedMaxDuty(Defaults.EU.maxDuty)
                    .statedMaxWeekDriving(Defaults.EU.maxWeekDriving)
                    .returnsHome(Defaults.EU.returnsHome);
        }

        /** States {@link Vehicle#maxDuty()}. */
        public Builder maxDuty(Duration maxDuty) {
            return statedMaxDuty(maxDuty);
        }

        /** States {@link Vehicle#maxDriving()}. */
        public Builder maxDriving(Duration maxDriving) {
            return statedMaxDriving(maxDriving);
        }

        /** States {@link Vehicle#driver()}. */
        public Builder driver(Driver driver) {
            return statedDriver(driver);
        }

        /** States {@link Vehicle#returnsHome()}. */
        public Builder returnsHome(boolean returnsHome) {
            return statedReturnsHome(returnsHome);
        }

        /** States {@link Vehicle#maxWeekDriving()}. */
        public Builder maxWeekDriving(Duration maxWeekDriving) {
            return statedMaxWeekDriving(maxWeekDriving);
        }
    }
}
