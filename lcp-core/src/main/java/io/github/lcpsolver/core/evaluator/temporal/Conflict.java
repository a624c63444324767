package io.github.lcpsolver.core.evaluator.temporal;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that the current times of a {@link TemporalNetwork} break.
 *
 * @param time when it is broken
 * @param alternatives precedences of which none holds now, and at least one holds in every valid timetable, in the
 *     order in which they are to be tried
 */
public record Conflict(long time, List<Precedence> alternatives) {
    /** Returns a conflict whose alternatives are tried by the delay that they cause, the least first. */
    public static Conflict of(long time, List<Precedence> alternatives) {
        return new Conflict(
                time,
                alternatives.stream()
                        .sorted(Comparator.comparingLong(Precedence::delay))
                        .toList());
    }

    /** A rule that can be broken. */
    public interface Source {
        /** Returns the earliest conflict with this rule, or null if it holds. */
        @Nullable
        Conflict firstConflict();

        /** Returns whether it is to be asked only if no rule before it has a conflict. */
        default boolean isSlow() {
            return false;
        }
    }
}
