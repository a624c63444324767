package io.github.lcpsolver.core.evaluator.docks;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** The ramps of one abattoir, or its wash bays, during the dispatching of a day. Each of them is a <em>place</em>. */
final class DockResource {
    private static final long[] NONE = {};

    /** When each place's last task ends, ascending. It is empty if there is a place for every vehicle. */
    private final long[] freeAt;

    /** For each of those: the start and the end of each task of a fixed tour, in order. Others go between them. */
    private final long[][] reserved;

    private final Int2ObjectMap<long[][]> reservedByDay = new Int2ObjectOpenHashMap<>();

    DockResource(OptionalInt places, int vehicles) {
        freeAt = new long[places.orElse(vehicles) >= vehicles ? 0 : places.getAsInt()];
        reserved = new long[freeAt.length][];
    }

    /** Reserves a place for a fixed tour. Calls come in order of their starts. */
    void reserve(int day, long start, long length) {
        long[][] places = reservedByDay.computeIfAbsent(day, unused -> new long[freeAt.length][0]);
        for (int place = 0; place < places.length && length > 0; place++) {
            long[] spans = places[place];
            if (spans.length == 0 || spans[spans.length - 1] <= start) {
                places[place] = LongStream.concat(Arrays.stream(spans), LongStream.of(start, start + length))
                        .toArray();
                return;
            }
        }
    }

    /** Starts a day, with all places taken until a second of it. */
    void beginDay(int day, long freeFrom) {
        long[][] places = reservedByDay.get(day);
        for (int place = 0; place < freeAt.length; place++) {
            freeAt[place] = freeFrom;
            reserved[place] = places == null ? NONE : places[place];
        }
    }

    /**
     * Returns the first moment at which a shift's next task can start. Without reservations, one place is enough to
     * ask.
     */
    long firstStart(ShiftSchedule task) {
        long first = mustQueue(task) ? startAt(0, task) : task.ready;
        for (int place = 1; place < freeAt.length && Math.max(task.ready, freeAt[place]) < first; place++) {
            first = Math.min(first, startAt(place, task));
        }
        return first;
    }

    /** Returns until when all places would be taken if that task were started next. */
    long blockedUntil(ShiftSchedule task) {
        return mustQueue(task)
                ? Math.min(firstStart(task) + task.length, freeAt.length > 1 ? freeAt[1] : Long.MAX_VALUE)
                : 0;
    }

    /** Starts the task as early as it can, at the place that has then been idle least, and returns when. */
    long book(ShiftSchedule task) {
        long start = firstStart(task);
        if (mustQueue(task)) {
            int place = freeAt.length - 1;
            while (freeAt[place] > start || startAt(place, task) != start) {
                place--;
            }
            long[] spans = reserved[place];
            for (; place + 1 < freeAt.length && freeAt[place + 1] < start + task.length; place++) {
                freeAt[place] = freeAt[place + 1];
                reserved[place] = reserved[place + 1];
            }
            freeAt[place] = start + task.length;
            reserved[place] = spans;
        }
        return start;
    }

    private boolean mustQueue(ShiftSchedule task) {
        return freeAt.length > 0 && task.length > 0 && !task.isReserved;
    }

    private long startAt(int place, ShiftSchedule task) {
        long[] spans = reserved[place];
        long start = Math.max(task.ready, freeAt[place]);
        for (int i = 0; i < spans.length && spans[i] < start + task.length; i += 2) {
            start = Math.max(start, spans[i + 1]);
        }
        return start;
    }
}
