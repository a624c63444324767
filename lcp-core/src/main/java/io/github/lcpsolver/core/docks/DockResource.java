package io.github.lcpsolver.core.docks;

import java.util.Arrays;
import java.util.OptionalInt;

/** The ramps of one abattoir, or its wash bays: when each is next free. */
class DockResource {
    /** Empty if there are enough for every lorry. */
    final long[] free;

    DockResource(OptionalInt places, int lorries) {
        free = new long[places.orElse(lorries) >= lorries ? 0 : places.getAsInt()];
    }

    /** Frees all places for a day. */
    void clear(int day) {
        Arrays.fill(free, 0);
    }

    /** Returns the first moment at which a task can start. */
    final long start(ShiftSchedule task) {
        return queues(task) ? firstStart(task) : task.ready;
    }

    /** Returns the first moment at which a place is free if the task is started next. */
    final long freeAfter(ShiftSchedule task) {
        if (!queues(task)) {
            return 0;
        }
        long end = firstStart(task) + task.length;
        return free.length == 1 ? end : Math.min(end, secondFree());
    }

    /** Starts the task, and returns when. */
    final long book(ShiftSchedule task) {
        long start = start(task);
        if (queues(task)) {
            occupy(task, start);
        }
        return start;
    }

    private boolean queues(ShiftSchedule task) {
        return free.length > 0 && task.length > 0 && !task.booked;
    }

    /** Here the places are kept in the order in which they come free. */
    long firstStart(ShiftSchedule task) {
        return Math.max(task.ready, free[0]);
    }

    long secondFree() {
        return free[1];
    }

    /** Takes the place that has stood idle least. */
    void occupy(ShiftSchedule task, long start) {
        int place = 0;
        while (place + 1 < free.length && free[place + 1] <= start) {
            place++;
        }
        for (; place + 1 < free.length && free[place + 1] < start + task.length; place++) {
            free[place] = free[place + 1];
        }
        free[place] = start + task.length;
    }
}
