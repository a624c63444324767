package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One thread's copy of a solution that two threads change at once, by optimistic concurrency control. Each sends the
 * shifts of the changes that it keeps to the other. A change is given up if one that has come meanwhile has one of its
 * shifts or orders.
 *
 * <p>In a repeatable search the exchanges take place in the order of (try, thread), so a thread waits for its turn. It
 * therefore exchanges only when it has a change, and at every few tries.
 */
final class Replica {
    private static final int TRIES_BETWEEN_TURNS = 4;
    private static final long SPIN_NANOS = 300_000;

    private final Solution solution;
    private final Move move;
    private final boolean isFirst;
    private final boolean isRepeatable;
    private final Object lock;
    private Replica partner = this;

    /** The partner's changes that this has yet to apply. */
    private final Queue<SolutionSnapshot> inbox = new ConcurrentLinkedQueue<>();

    private final List<SolutionSnapshot> received = new ArrayList<>();

    /** The tries of this round whose exchange is over; the largest number once the round is. */
    private volatile long triesDone;

    private Replica(Solution solution, boolean isFirst, boolean isRepeatable, Object lock) {
        this.solution = solution;
        this.isFirst = isFirst;
        this.isRepeatable = isRepeatable;
        this.lock = lock;
        move = new Move(solution);
    }

    /** Links two solutions that have the same tours, for one round. */
    static List<Replica> link(Solution one, Solution other, boolean isRepeatable) {
        Object lock = new Object();
        Replica first = new Replica(one, true, isRepeatable, lock);
        Replica second = new Replica(other, false, isRepeatable, lock);
        first.partner = second;
        second.partner = first;
        return List.of(first, second);
    }

    /**
     * Ends a try: commits its change if that is wanted and still possible, or else rolls back. Returns whether it
     * committed.
     */
    boolean endTry(boolean wanted) {
        long number = triesDone + 1;
        boolean kept = false;
        if (wanted || (isRepeatable ? number % TRIES_BETWEEN_TURNS == 0 : !inbox.isEmpty())) {
            SolutionSnapshot change = wanted ? new SolutionSnapshot().takeChanges(solution) : null;
            if (isRepeatable) {
                awaitPartner(isFirst ? number - 1 : number);
            }
            kept = exchange(change);
        }
        triesDone = number;
        if (kept) {
            solution.commit();
        } else {
            solution.rollBack();
        }
        applyReceived();
        return kept;
    }

    /** A try takes less time than waking a thread, so it sleeps only if the partner seems to have no core. */
    private void awaitPartner(long tries) {
        long began = System.nanoTime();
        while (partner.triesDone < tries) {
            if (System.nanoTime() - began < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS);
            }
        }
    }

    private boolean exchange(@Nullable SolutionSnapshot change) {
        synchronized (lock) {
            boolean possible = change != null;
            for (SolutionSnapshot theirs = inbox.poll(); theirs != null; theirs = inbox.poll()) {
                received.add(theirs);
                possible = possible && !theirs.conflictsWithChanges(solution);
            }
            return possible && partner.inbox.add(change);
        }
    }

    /** Lets the partner go on without waiting. */
    void endRound() {
        triesDone = Long.MAX_VALUE;
    }

    /** Applies the partner's last changes, once both have ended the round. */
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
