package io.github.lcpsolver.core.temporal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that the current times of a {@link TemporalNetwork} break.
 *
 * @param time when it is broken
 * @param alternatives precedences of which none holds now, and at least one holds in every valid timetable
 */
public record Conflict(long time, List<Precedence> alternatives) {
    /** A rule that can be broken. */
    public interface Source {
        /** Returns the earliest conflict with this rule, or null if it holds. */
        @Nullable
        Conflict firstConflict();
    }
}
