package io.github.lcpsolver.core.docks;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** The ramps of one abattoir, or its wash bays, during the dispatching of a day. Each of them is a <em>place</em>. */
final class DockResource {
    /** By place: when its last task ends. It is empty if there is a place for every vehicle. */
    private final long[] freeAt;

    /** By day and place: the start and the end of each task of a fixed tour, in order. Other tasks go between them. */
    private final long[][][] reserved;

    private long[][] reservedToday = {};

    DockResource(OptionalInt places, int vehicles, int days) {
        freeAt = new long[places.orElse(vehicles) >= vehicles ? 0 : places.getAsInt()];
        reserved = new long[days][freeAt.length][0];
    }

    /** Reserves a place for a fixed tour. Calls come in order of their starts. */
    void reserve(int day, long start, long length) {
        for (int place = 0; place < freeAt.length && length > 0; place++) {
            long[] spans = reserved[day][place];
            if (spans.length == 0 || spans[spans.length - 1] <= start) {
                reserved[day][place] = LongStream.concat(Arrays.stream(spans), LongStream.of(start, start + length))
                        .toArray();
                return;
            }
        }
    }

    void beginDay(int day) {
        Arrays.fill(freeAt, 0);
        reservedToday = reserved[day];
    }

    /** Returns the first moment at which a shift's next task can start. */
    long firstStart(ShiftSchedule task) {
        if (!mustQueue(task)) {
            return task.ready;
        }
        long first = Long.MAX_VALUE;
        for (int place = 0; place < freeAt.length; place++) {
            first = Math.min(first, startAt(place, task));
        }
        return first;
    }

    /** Returns until when all places would be taken if that task were started next. */
    long blockedUntil(ShiftSchedule task) {
        if (!mustQueue(task)) {
            return 0;
        }
        long first = Long.MAX_VALUE;
        long second = Long.MAX_VALUE;
        for (long moment : freeAt) {
            second = Math.min(second, Math.max(first, moment));
            first = Math.min(first, moment);
        }
        return Math.min(firstStart(task) + task.length, second);
    }

    /** Starts the task as early as it can, at the place that has then been idle least, and returns when. */
    long book(ShiftSchedule task) {
        long start = firstStart(task);
        int best = -1;
        for (int place = 0; place < freeAt.length && mustQueue(task); place++) {
            best = startAt(place, task) == start && (best < 0 || freeAt[place] > freeAt[best]) ? place : best;
        }
        if (best >= 0) {
            freeAt[best] = start + task.length;
        }
        return start;
    }

    private boolean mustQueue(ShiftSchedule task) {
        return freeAt.length > 0 && task.length > 0 && !task.isReserved;
    }

    private long startAt(int place, ShiftSchedule task) {
        long[] spans = reservedToday[place];
        long start = Math.max(task.ready, freeAt[place]);
        for (int i = 0; i < spans.length && spans[i] < start + task.length; i += 2) {
            start = Math.max(start, spans[i + 1]);
        }
        return start;
    }
}
