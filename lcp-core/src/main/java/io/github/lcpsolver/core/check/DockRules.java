package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An abattoir's ramps and wash bays: rule T5. */
final class DockRules {
    private DockRules() {}

    static void check(Abattoir abattoir, List<TimedTour> tours, ViolationRecorder violations) {
        abattoir.ramps()
                .ifPresent(ramps ->
                        check(abattoir, "ramps", "ramps", ramps, tours.stream().map(TimedTour::unload), violations));
        abattoir.washBays()
                .ifPresent(bays -> check(
                        abattoir, "washBays", "wash bays", bays, tours.stream().map(TimedTour::wash), violations));
    }

    private static void check(
            Abattoir abattoir,
            String field,
            String label,
            int available,
            Stream<TimedTour.Span> intervals,
            ViolationRecorder violations) {
        Map<Long, Integer> changes = new TreeMap<>();
        intervals.forEach(use -> {
            changes.merge(use.start(), 1, Integer::sum);
            changes.merge(use.end(), -1, Integer::sum);
        });
        int busy = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            busy += change.getValue();
            if (busy > available && change.getValue() > 0) {
                LocalDateTime moment = EpochSeconds.at(change.getKey());
                violations
                        .about(abattoir.id(), moment.toLocalDate(), abattoir.id() + " at " + moment)
                        .forLimit(field)
                        .add(
                                Rule.T5,
                                busy - available,
                                Unit.COUNT,
                                busy + " " + label + " are needed, and it has " + available);
            }
        }
    }
}
