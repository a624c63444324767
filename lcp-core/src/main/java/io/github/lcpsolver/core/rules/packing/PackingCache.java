package io.github.lcpsolver.core.rules.packing;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The packer's recent answers, by a hash of load and load class. Threads share it without locks: an entry is one word,
 * and an answer is the same whichever thread finds it, so the cache changes the speed and never the plan.
 */
public final class PackingCache {
    private static final int ANSWER_BITS = 12;
    private static final long ANSWER = (1 << ANSWER_BITS) - 1;

    private final AtomicLongArray entries;

    public PackingCache(int orders) {
        entries = new AtomicLongArray(Integer.highestOneBit(Math.min(1 << 18, 2048 * (orders + 1))));
    }

    /** Returns the heads that do not fit, or -1 if the key is not cached. */
    public int get(long key) {
        long entry = entries.getOpaque(slot(key));
        return (entry ^ key) >>> ANSWER_BITS == 0 ? (int) (entry & ANSWER) : -1;
    }

    /** Stores the heads that do not fit, and returns them as {@link #get} will: capped to the answer's bits. */
    public int put(long key, int heads) {
        long answer = Math.min(ANSWER, heads);
        entries.setOpaque(slot(key), (key & ~ANSWER) | answer);
        return (int) answer;
    }

    private int slot(long key) {
        return (int) key & (entries.length() - 1);
    }
}
