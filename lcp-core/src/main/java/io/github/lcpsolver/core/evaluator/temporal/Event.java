package io.github.lcpsolver.core.evaluator.temporal;

import org.jspecify.annotations.Nullable;

/** A moment in a {@link TemporalNetwork}, such as the start of a stop. */
public final class Event {
    /** A precedence that leaves an event, in a linked list. Its level is that of the decision which added it. */
    record Arc(Precedence precedence, int level, @Nullable Arc next) {}

    /**
     * The earliest time of an event, and why: the level of the arc that set it, and the bound at the arc's other end.
     *
     * @param followsNewArc whether it follows from the arc that is being added, with no wait for a window since
     */
    record Bound(
            Event event,
            long time,
            int level,
            @Nullable Bound cause,
            @Nullable Bound replaced,
            boolean followsNewArc) {}

    /** The first and the last second of each window, from the offset. */
    private final int[] windows;

    private final long offset;
    final long deadline;
    Bound bound;

    @Nullable
    Arc arcs;

    /** Creates an event from a second on, up to a deadline, and within a window if it has any. */
    Event(long offset, long earliest, long deadline, int[] windows) {
        this.offset = offset;
        this.windows = windows;
        this.deadline = offset + (windows.length == 0 ? deadline : Math.min(deadline, windows[windows.length - 1]));
        bound = new Bound(this, firstTimeFrom(offset + earliest), 0, null, null, false);
    }

    /** Returns the earliest time that the network allows. */
    public long time() {
        return bound.time();
    }

    /** Returns the first time from a given one on that is in a window, or the given one if there is none. */
    long firstTimeFrom(long time) {
        for (int at = 0; at < windows.length; at += 2) {
            if (time <= offset + windows[at + 1]) {
                return Math.max(time, offset + windows[at]);
            }
        }
        return time;
    }

    /** Returns the last time up to a given one that is in a window and by the deadline. */
    public long lastTimeUpTo(long time) {
        long limit = Math.min(time, deadline);
        for (int at = windows.length - 2; at >= 0; at -= 2) {
            if (limit >= offset + windows[at]) {
                return Math.min(limit, offset + windows[at + 1]);
            }
        }
        return limit;
    }
}
