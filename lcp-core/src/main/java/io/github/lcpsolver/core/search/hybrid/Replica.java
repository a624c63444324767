package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * One thread's copy of a solution that several threads change at once, by optimistic concurrency control. Each appends
 * the changes that it keeps to a common log, and applies those of the others. A change is given up if one that has come
 * meanwhile has one of its shifts or orders.
 *
 * <p>In a repeatable search the log is used in the order of (try, thread), so a thread waits for its turn.
 */
final class Replica {

    private final Solution solution;
    private final Move move;
    private final ChangeLog log;
    private final int member;
    private final List<SolutionSnapshot> received = new ArrayList<>();

    /** The entries of the log that it has seen. */
    private int read;

    /** The changes of one round, which a team shares. */
    static final class ChangeLog {
        private final List<SolutionSnapshot> changes = new ArrayList<>();
        private final boolean isRepeatable;

        /** By member: its tries that are over; the largest number once its round is. */
        private final AtomicLongArray triesDone;

        ChangeLog(int members, boolean isRepeatable) {
            this.isRepeatable = isRepeatable;
            triesDone = new AtomicLongArray(members);
        }
    }

    Replica(Solution solution, ChangeLog log, int member) {
        this.solution = solution;
        this.log = log;
        this.member = member;
        move = new Move(solution);
    }

    int teamSize() {
        return log.triesDone.length();
    }

    /**
     * Ends a try: commits its change if that is wanted and still possible, or else rolls back. Returns whether it
     * committed.
     */
    @SuppressWarnings("ThreadPriorityCheck")
    boolean endTry(boolean wanted) {
        long number = log.triesDone.get(member) + 1;
        SolutionSnapshot change = wanted ? new SolutionSnapshot().takeChanges(solution) : null;
        for (int other = 0; other < teamSize() && log.isRepeatable; other++) {
            // A try takes less time than waking a thread, and there may be more threads than cores.
            while (log.triesDone.get(other) < (other < member ? number : number - 1)) {
                Thread.yield();
            }
        }
        boolean kept = exchange(change);
        log.triesDone.set(member, number);
        solution.commitIf(kept);
        applyReceived();
        return kept;
    }

    private boolean exchange(@Nullable SolutionSnapshot change) {
        synchronized (log) {
            boolean possible = true;
            for (; read < log.changes.size(); read++) {
                received.add(log.changes.get(read));
                possible = possible && change != null && !log.changes.get(read).conflictsWith(change, solution);
            }
            if (possible && change != null) {
                log.changes.add(change);
                read++;
                return true;
            }
            return false;
        }
    }

    /** Lets the others go on without waiting. */
    void endRound() {
        log.triesDone.set(member, Long.MAX_VALUE);
    }

    /** Applies the others' last changes, once all have ended the round. */
    void catchUp() {
        exchange(null);
        applyReceived();
    }

    private void applyReceived() {
        for (int i = 0; i < received.size(); i++) {
            received.get(i).apply(solution, move);
            solution.commit();
        }
        received.clear();
    }
}
