package io.github.lcpsolver.core.extend;

/**
 * A rule or a cost of your own that spans tours, such as balancing the drivers' work. It measures each tour, and judges
 * the sums by vehicle and day. Like a {@link TourRule}, it must be quick and keep no state.
 */
public interface FleetRule {
    /** Returns its name in violations. */
    String name();

    /** Returns what a tour adds to the sums, in any unit. It must depend on the tour alone. */
    long measure(TourFacts tour);

    /** Returns by how much a plan breaks the rule, in any unit: 0 if it keeps it, and never less. */
    default int excess(Totals totals) {
        return 0;
    }

    /** Returns what a plan costs besides: see {@link TourRule#cost}. */
    default double cost(Totals totals) {
        return 0;
    }

    /** The sums of a plan's measures. Vehicles and days are numbered from 0, in the order of the problem. */
    interface Totals {
        /** Returns the number of vehicles, used or not. */
        int vehicles();

        /** Returns the number of days. */
        int days();

        /** Returns the sum over a vehicle's tours. */
        long ofVehicle(int vehicle);

        /** Returns the sum over a day's tours. */
        long ofDay(int day);

        /** Returns the sum over a vehicle's tours of one day. */
        long of(int vehicle, int day);
    }
}
