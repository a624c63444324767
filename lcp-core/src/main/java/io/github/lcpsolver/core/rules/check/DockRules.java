package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Abattoir;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An abattoir's ramps and wash bays: rule T5. A clash that has begun before {@code now} is too late to mend. */
record DockRules(Abattoir abattoir, long now, ViolationRecorder violations) {
    void check(List<TimedTour> tours) {
        // By moment: the change in the number in use.
        Map<Long, Integer> ramps = new TreeMap<>();
        Map<Long, Integer> bays = new TreeMap<>();
        for (TimedTour timed : tours) {
            ramps.merge(timed.unloading().start(), 1, Integer::sum);
            ramps.merge(timed.unloading().end(), -1, Integer::sum);
            bays.merge(timed.tour().washStart(), 1, Integer::sum);
            bays.merge(timed.tour().washEnd(), -1, Integer::sum);
        }
        abattoir.ramps().ifPresent(available -> checkUse("ramps", "ramps", available, ramps));
        abattoir.washBays().ifPresent(available -> checkUse("washBays", "wash bays", available, bays));
    }

    private void checkUse(String field, String label, int available, Map<Long, Integer> changes) {
        int busy = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            busy += change.getValue();
            if (busy > available && change.getValue() > 0) {
                LocalDateTime moment = EpochSeconds.at(change.getKey());
                String message = busy + " " + label + " are needed, and it has " + available;
                violations
                        .about(abattoir.id(), moment.toLocalDate(), abattoir.id() + " at " + moment)
                        .forLimit(field)
                        .tooLateIf(change.getKey() < now)
                        .add(Rule.T5, busy - available, Unit.COUNT, message);
            }
        }
    }
}
