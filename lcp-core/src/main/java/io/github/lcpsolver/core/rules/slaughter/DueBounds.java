package io.github.lcpsolver.core.rules.slaughter;

import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Limits on a lairage at every moment, as bounds on the head counts. Within a step, Due(t) = (1 − f) × the total before
 * it + f × the total after it, where f is the share of it that has passed. So given the latter, each bound on Due(t) is
 * one on the former.
 */
public final class DueBounds {
    private final DueCurve steps;
    private final List<List<Bound>> byStep;

    private enum Kind {
        AT_MOST,
        AT_LEAST,
        /** It holds too if nothing is slaughtered afterwards. */
        AT_LEAST_UNLESS_DONE
    }

    private record Bound(Kind kind, long elapsed, long seconds, long heads) {
        /** Returns the total before the step at which it holds with equality, × (seconds − elapsed). */
        long scaledTotalBefore(long total) {
            return heads * seconds - elapsed * total;
        }
    }

    /** Creates no bounds yet. */
    public DueBounds(SlaughterLine line) {
        steps = line.due(line.planned);
        byStep = Stream.<List<Bound>>generate(ArrayList::new).limit(line.steps).toList();
    }

    /** Adds the bounds under which the line never waits too long, though the deliveries use up their reserves. */
    public DueBounds limitWaiting(LineDeliveries deliveries, FlowLimits limits) {
        long received = limits.initialStock();
        int[] order = deliveries.byLateEnd();
        for (int rank = 0; rank < deliveries.size() && limits.waitSeconds() < FlowLimits.NONE; rank++) {
            add(Kind.AT_MOST, deliveries.lateEnd(order[rank]) - limits.waitSeconds(), received);
            received += deliveries.heads(order[rank]);
        }
        return this;
    }

    /** Adds the bounds under which the first so many deliveries have room and do not stay too long, after a delay. */
    public DueBounds limitStock(LineDeliveries deliveries, FlowLimits limits, int count, long delay) {
        long received = limits.initialStock();
        for (int i = 0; i < count; i++) {
            received += deliveries.heads(i);
            if (received > limits.capacity()) {
                add(Kind.AT_LEAST, deliveries.earlyEnd(i) + delay, received - limits.capacity());
            }
            if (limits.staySeconds() < FlowLimits.NONE) {
                add(Kind.AT_LEAST_UNLESS_DONE, deliveries.end(i) + delay + limits.staySeconds(), received);
            }
        }
        return this;
    }

    /** Adds both kinds. */
    public DueBounds limit(LineDeliveries deliveries, FlowLimits limits) {
        return limitWaiting(deliveries, limits).limitStock(deliveries, limits, deliveries.size(), 0);
    }

    private void add(Kind kind, long moment, long heads) {
        int step = steps.stepAt(moment);
        if (step < byStep.size()) {
            byStep.get(step).add(new Bound(kind, steps.elapsed(step, moment), Math.max(1, steps.seconds(step)), heads));
        } else if (step > 0 && kind != Kind.AT_LEAST_UNLESS_DONE) {
            byStep.get(step - 1).add(new Bound(kind, 0, 1, heads));
        }
    }

    /** Returns whether some bound depends on which is the last step with slaughter. */
    boolean dependOnTheLastStep() {
        return byStep.stream().flatMap(List::stream).anyMatch(bound -> bound.kind() == Kind.AT_LEAST_UNLESS_DONE);
    }

    boolean isEmpty() {
        return byStep.stream().allMatch(List::isEmpty);
    }

    boolean areKeptBy(long[] counts) {
        int last = IntStream.range(0, counts.length)
                .filter(step -> counts[step] > 0)
                .max()
                .orElse(-1);
        long before = 0;
        for (int step = 0; step < counts.length; before += counts[step++]) {
            long total = before + counts[step];
            if (before < minTotalBefore(step, total, step > last) || before > maxTotalBefore(step, total)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the least total before a step, given that after it, and whether the slaughter is over before it. */
    long minTotalBefore(int step, long total, boolean isDone) {
        long min = 0;
        for (Bound bound : byStep.get(step)) {
            if (bound.kind() == Kind.AT_LEAST || (bound.kind() == Kind.AT_LEAST_UNLESS_DONE && !isDone)) {
                min = Math.max(min, -Math.floorDiv(-bound.scaledTotalBefore(total), bound.seconds() - bound.elapsed()));
            }
        }
        return min;
    }

    long maxTotalBefore(int step, long total) {
        long max = total;
        for (Bound bound : byStep.get(step)) {
            if (bound.kind() == Kind.AT_MOST) {
                max = Math.min(max, Math.floorDiv(bound.scaledTotalBefore(total), bound.seconds() - bound.elapsed()));
            }
        }
        return max;
    }
}
