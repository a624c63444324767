package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rule T5 for the ramps of one abattoir, or for its wash bays. If more tasks overlap than there are places, one of them
 * must end before another starts: intervals that overlap in pairs have a moment in common.
 */
final class DockCapacity implements Conflict.Source {
    private static final Comparator<Task> BY_START =
            Comparator.comparingLong(task -> task.start().time());

    private final int places;
    private final List<Task> tasks = new ArrayList<>();

    private record Task(Event start, long seconds) {}

    DockCapacity(int places) {
        this.places = places;
    }

    void add(Event start, long seconds) {
        if (seconds > 0 && places < Integer.MAX_VALUE) {
            tasks.add(new Task(start, seconds));
        }
    }

    @Override
    public @Nullable Conflict firstConflict() {
        tasks.sort(BY_START);
        List<Task> running = new ArrayList<>();
        for (Task task : tasks) {
            long now = task.start().time();
            running.removeIf(other -> other.start().time() + other.seconds() <= now);
            running.add(task);
            if (running.size() > places) {
                return Conflict.of(now, orderings(running));
            }
        }
        return null;
    }

    private static List<Precedence> orderings(List<Task> tasks) {
        List<Precedence> orderings = new ArrayList<>();
        for (Task first : tasks) {
            for (Task second : tasks) {
                if (!first.equals(second)) {
                    orderings.add(new Precedence(first.start(), second.start(), first.seconds()));
                }
            }
        }
        return orderings;
    }
}
