package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.core.evaluator.temporal.Conflict;
import io.github.lcpsolver.core.evaluator.temporal.Event;
import io.github.lcpsolver.core.evaluator.temporal.Precedence;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Rule T5 for one task among others whose times are fixed. Times only grow in the network, so a task that finds all
 * places taken has one alternative: to wait for the first to come free.
 *
 * @param booked the start and the end of each other task
 */
record BookedDocks(int places, List<Span> booked, Event origin, Event start, long seconds) implements Conflict.Source {
    record Span(long start, long end) {}

    @Override
    public @Nullable Conflict firstConflict() {
        List<Span> overlapping = booked.stream()
                .filter(span -> Math.max(span.start(), start.time()) < Math.min(span.end(), start.time() + seconds))
                .toList();
        for (Span span : overlapping) {
            long moment = Math.max(span.start(), start.time());
            LongSummaryStatistics ends = overlapping.stream()
                    .filter(other -> other.start() <= moment && moment < other.end())
                    .mapToLong(Span::end)
                    .summaryStatistics();
            if (ends.getCount() >= places) {
                return new Conflict(moment, List.of(new Precedence(origin, start, ends.getMin())));
            }
        }
        return null;
    }
}
