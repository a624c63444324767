package io.github.lcpsolver.core.eval;

import java.util.Arrays;
import java.util.OptionalInt;

/** The ramps of one abattoir, or its wash bays: when each is next free. */
final class Station {
    /** Ascending; empty if there are enough for every lorry. */
    private final long[] free;

    Station(OptionalInt places, int lorries) {
        free = new long[places.orElse(lorries) >= lorries ? 0 : places.getAsInt()];
    }

    void clear() {
        Arrays.fill(free, 0);
    }

    /** Returns the first moment at which a task can start. */
    long start(Agenda task) {
        return free.length == 0 || task.length == 0 ? task.ready : Math.max(task.ready, free[0]);
    }

    /** Returns the first moment at which a place is free if the task is started next. */
    long freeAfter(Agenda task) {
        if (free.length == 0 || task.length == 0) {
            return 0;
        }
        long end = start(task) + task.length;
        return free.length == 1 ? end : Math.min(end, free[1]);
    }

    /** Starts the task, on the place that has stood idle least, and returns when. */
    long book(Agenda task) {
        long start = start(task);
        if (free.length > 0 && task.length > 0) {
            int place = 0;
            while (place + 1 < free.length && free[place + 1] <= start) {
                place++;
            }
            for (; place + 1 < free.length && free[place + 1] < start + task.length; place++) {
                free[place] = free[place + 1];
            }
            free[place] = start + task.length;
        }
        return start;
    }
}
