package io.github.lcpsolver.core.docks;

import java.util.Arrays;
import java.util.OptionalInt;

/** The ramps of one abattoir, or its wash bays: when each is next free. */
class DockResource {
    /** Empty if there are enough for every lorry. */
    final long[] freeAt;

    DockResource(OptionalInt places, int vehicles) {
        freeAt = new long[places.orElse(vehicles) >= vehicles ? 0 : places.getAsInt()];
    }

    /** Frees all places for a day. */
    void clear(int day) {
        Arrays.fill(freeAt, 0);
    }

    /** Returns the first moment at which a task can start. */
    final long start(ShiftSchedule task) {
        return mustQueue(task) ? firstStart(task) : task.ready;
    }

    /** Returns the first moment at which a place is free if the task is started next. */
    final long freeAfter(ShiftSchedule task) {
        if (!mustQueue(task)) {
            return 0;
        }
        long end = firstStart(task) + task.length;
        return freeAt.length == 1 ? end : Math.min(end, secondFree());
    }

    /** Starts the task, and returns when. */
    final long book(ShiftSchedule task) {
        long start = start(task);
        if (mustQueue(task)) {
            occupy(task, start);
        }
        return start;
    }

    private boolean mustQueue(ShiftSchedule task) {
        return freeAt.length > 0 && task.length > 0 && !task.isReserved;
    }

    /** Here the places are kept in the order in which they come free. */
    long firstStart(ShiftSchedule task) {
        return Math.max(task.ready, freeAt[0]);
    }

    long secondFree() {
        return freeAt[1];
    }

    /** Takes the place that has stood idle least. */
    void occupy(ShiftSchedule task, long start) {
        int place = 0;
        while (place + 1 < freeAt.length && freeAt[place + 1] <= start) {
            place++;
        }
        for (; place + 1 < freeAt.length && freeAt[place + 1] < start + task.length; place++) {
            freeAt[place] = freeAt[place + 1];
        }
        freeAt[place] = start + task.length;
    }
}
