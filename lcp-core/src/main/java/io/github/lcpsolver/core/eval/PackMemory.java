package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The packer's recent answers, by a hash of load and kind of lorry. Threads share it without locks: an entry is one
 * word, and an answer is the same whoever works it out, so what is remembered changes the speed and never the plan.
 */
public final class PackMemory {
    private static final int ANSWER_BITS = 12;
    private static final long ANSWER = (1 << ANSWER_BITS) - 1;

    private final AtomicLongArray entries;

    public PackMemory(Instance instance) {
        entries = new AtomicLongArray(Integer.highestOneBit(Math.min(1 << 20, 2048 * (instance.orders.count + 1))));
    }

    /** Returns the heads too many, or -1 if they are not remembered. */
    int recall(long key) {
        long entry = entries.getOpaque(slot(key));
        return (entry ^ key) >>> ANSWER_BITS == 0 ? (int) (entry & ANSWER) : -1;
    }

    /** Returns the answer as it will be recalled. */
    int remember(long key, int heads) {
        long answer = Math.min(ANSWER, heads);
        entries.setOpaque(slot(key), (key & ~ANSWER) | answer);
        return (int) answer;
    }

    private int slot(long key) {
        return (int) key & (entries.length() - 1);
    }
}
