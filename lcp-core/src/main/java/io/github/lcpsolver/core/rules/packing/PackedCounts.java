package io.github.lcpsolver.core.rules.packing;

import java.util.function.IntToLongFunction;

/** Eight counts from 0 to 127 in the bytes of one word, so that one subtraction compares them all. */
final class PackedCounts {
    static final int FIELDS = Long.BYTES;
    static final int MAX = Byte.MAX_VALUE;

    /** The top bit of each byte. */
    static final long FLAGS = 0x8080_8080_8080_8080L;

    private PackedCounts() {}

    /** Packs the count of each field, capped at {@link #MAX}. */
    static long of(IntToLongFunction countOfField) {
        long counts = 0;
        for (int field = 0; field < FIELDS; field++) {
            counts |= Math.min(MAX, countOfField.applyAsLong(field)) << (Byte.SIZE * field);
        }
        return counts;
    }

    static int get(long counts, int field) {
        return (int) (counts >>> (Byte.SIZE * field)) & MAX;
    }

    /** Raises a field to at least a count. */
    static long raise(long counts, int field, int count) {
        return counts + ((long) Math.max(0, count - get(counts, field)) << (Byte.SIZE * field));
    }

    /** Returns the flags of the fields in which the first word has at least the count of the second. */
    static long atLeast(long counts, long others) {
        return ((counts | FLAGS) - others) & FLAGS;
    }
}
