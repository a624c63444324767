package io.github.lcpsolver.core.evaluator.temporal;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.core.evaluator.temporal.Event.Arc;
import io.github.lcpsolver.core.evaluator.temporal.Event.Bound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simple temporal network (Dechter, Meiri and Pearl, 1991) whose events may have several windows. It keeps every
 * event at its earliest time. If the constraints can be met at all, those times meet them: each constraint only pushes
 * an event later, and no further than it must.
 */
public final class TemporalNetwork {
    /** The windows of an event that has none. */
    public static final int[] NO_WINDOWS = {};

    /** An event at time 0, against which a precedence sets a release time or a deadline. */
    public final Event origin = new Event(0, 0, 0, NO_WINDOWS);

    /** All bounds that have been raised, and the starts of all arcs, in order, so that both can be taken back. */
    private final List<Bound> bounds = new ArrayList<>();

    private final List<Event> arcStarts = new ArrayList<>();
    private boolean isConsistent = true;
    private int events;

    /** A state to go back to. */
    record Mark(int bounds, int arcs) {}

    /** Adds an event. Its other times count from the offset; the windows are pairs of a first and a last second. */
    public Event addEvent(long offset, long earliest, long deadline, int[] windows) {
        Event event = new Event(offset, earliest, deadline, windows);
        isConsistent &= event.time() <= event.deadline;
        events++;
        return event;
    }

    /** Adds, for good, the constraint time(to) ≥ time(from) + gap. */
    public void require(Event from, Event to, long gap) {
        isConsistent = isConsistent && add(new Precedence(from, to, gap), 0) == null;
    }

    /** Returns whether the events and the required precedences can be met. */
    public boolean isConsistent() {
        return isConsistent;
    }

    public int events() {
        return events;
    }

    /**
     * Adds a precedence on behalf of the decision at a level. Returns null if it can be met. Otherwise it returns the
     * levels whose precedences together cannot, and the times mean nothing until {@link #undoTo}.
     */
    @Nullable
    BitSet add(Precedence precedence, int level) {
        Event from = precedence.from();
        Arc added = new Arc(precedence, level, from.arcs);
        from.arcs = added;
        arcStarts.add(from);
        int first = bounds.size();
        Bound failed = follow(from.bound, added, added);
        for (int next = first; failed == null && next < bounds.size(); next++) {
            Bound raised = bounds.get(next);
            boolean isCurrent = raised.time() == raised.event().time();
            for (Arc arc = raised.event().arcs; isCurrent && failed == null && arc != null; arc = arc.next()) {
                failed = follow(raised, arc, added);
            }
        }
        return failed == null ? null : levelsBehind(failed);
    }

    Mark mark() {
        return new Mark(bounds.size(), arcStarts.size());
    }

    void undoTo(Mark mark) {
        while (bounds.size() > mark.bounds()) {
            Bound undone = bounds.remove(bounds.size() - 1);
            undone.event().bound = requireNonNull(undone.replaced());
        }
        while (arcStarts.size() > mark.arcs()) {
            Event from = arcStarts.remove(arcStarts.size() - 1);
            from.arcs = requireNonNull(from.arcs).next();
        }
    }

    /** Raises the bound at the end of an arc if it must, and returns the new bound if that cannot be kept. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Bound follow(Bound cause, Arc arc, Arc added) {
        Event to = arc.precedence().to();
        long time = cause.time() + arc.precedence().gap();
        if (time <= to.time()) {
            return null;
        }
        long inWindow = to.firstTimeFrom(time);
        boolean followsNewArc = arc == added || cause.followsNewArc();
        to.bound = new Bound(to, inWindow, arc.level(), cause, to.bound, followsNewArc && inWindow == time);
        bounds.add(to.bound);
        // An arc that delays its own start lies on a cycle of positive length.
        boolean isCycle = followsNewArc && to == added.precedence().from();
        return isCycle || inWindow > to.deadline ? to.bound : null;
    }

    private static BitSet levelsBehind(Bound failed) {
        BitSet levels = new BitSet();
        for (Bound bound = failed; bound != null; bound = bound.cause()) {
            levels.set(bound.level());
        }
        return levels;
    }
}
