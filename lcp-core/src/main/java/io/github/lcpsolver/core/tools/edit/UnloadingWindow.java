package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;

/** The first and the last moment at which a tour's unloading may end, in {@link EpochSeconds}. */
record UnloadingWindow(long first, long last) {
    static final UnloadingWindow ANY = new UnloadingWindow(DueCurve.ALWAYS, DueCurve.NEVER);

    /** Returns when so many more heads keep a line within some limits, as far as that is decided within a scope. */
    static UnloadingWindow of(
            LineDeliveries others, long heads, FlowLimits limits, DueCurve due, UnloadingWindow scope) {
        long first = DueCurve.ALWAYS;
        long last = DueCurve.NEVER;
        long delivered = 0;
        for (int next = 0; next <= others.size(); next++) {
            long from = next == 0 ? DueCurve.ALWAYS : others.end(next - 1);
            long until = next < others.size() ? others.end(next) : DueCurve.NEVER;
            long release = Math.min(until, limits.release(due, due.total(), delivered + heads));
            long deadline = limits.deadline(due, delivered);
            first = release > from && release <= scope.last ? Math.max(first, release) : first;
            last = deadline < until && deadline >= scope.first ? Math.min(last, deadline) : last;
            delivered += next < others.size() ? others.heads(next) : 0;
        }
        return new UnloadingWindow(first, last);
    }

    UnloadingWindow and(UnloadingWindow other) {
        return new UnloadingWindow(Math.max(first, other.first), Math.min(last, other.last));
    }

    boolean isEmpty() {
        return first > last;
    }
}
