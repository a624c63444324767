package io.github.lcpsolver.core;

import io.github.lcpsolver.api.plan.Plan;

/** The plan that the {@link PlanCompleter} has made of a list of tours, and what is known of their timetable. */
public final class Completion {
    /** Whether the tours have a timetable that keeps every rule which depends on times, the stock included. */
    public enum Timetable {
        /** They have, and the plan shows it. Whatever it still breaks, no other times would mend. */
        FOUND,
        /** It is proven that they have none. Other times may break other limits than the plan's do. */
        IMPOSSIBLE,
        /** None was found, but one may exist: the search was cut short, or tours have a choice of abattoirs. */
        NOT_FOUND
    }

    private final Plan plan;
    private final Timetable timetable;

    Completion(Plan plan, Timetable timetable) {
        this.plan = plan;
        this.timetable = timetable;
    }

    /** Returns the plan, which has yet to be checked. */
    public Plan plan() {
        return plan;
    }

    /** Returns what is known of the timetable. */
    public Timetable timetable() {
        return timetable;
    }
}
