package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Shift;
import java.util.Arrays;

/**
 * The parts of a solution that the search must leave as they are for the moment. Operators and insertion treat them
 * like fixed tours, and need not know why they are locked.
 */
public final class Locks {
    /** By order: whether it must stay unassigned. */
    public final boolean[] unassignedOrders;

    /** Whether each abattoir must keep its total heads of each type. */
    public boolean totals;

    private final boolean[] days;
    private boolean hasLockedDays;

    /** Counts the changes of the locked days. */
    int version;

    Locks(Instance instance) {

        days = new boolean[instance.days];
        unassignedOrders = new boolean[instance.orders.count];
    }

    public void lockDay(int day) {
        hasLockedDays = true;
        days[day] = true;
        version++;
    }

    public void clear() {
        Arrays.fill(days, false);
        Arrays.fill(unassignedOrders, false);
        totals = false;
        hasLockedDays = false;
        version++;
    }

    public boolean hasLockedDays() {
        return hasLockedDays;
    }

    public boolean isLocked(Shift shift) {
        return days[shift.day];
    }
}
