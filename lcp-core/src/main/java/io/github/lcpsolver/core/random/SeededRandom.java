package io.github.lcpsolver.core.random;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.random.RandomGenerator;

/** Random numbers that depend on the seed alone, whatever the JVM. */
public final class SeededRandom implements RandomGenerator {
    private long state;

    public SeededRandom(long seed) {
        state = HashCommon.murmurHash3(seed);
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        return HashCommon.murmurHash3(state);
    }

    /** Returns a whole number from 0 to just below the bound. */
    public int below(int bound) {
        return (int) (((nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    /** Returns a number above 0 and up to 1. */
    public double fraction() {
        return (double) ((nextLong() >>> 11) + 1) * 0x1p-53;
    }

    public boolean chance(double probability) {
        return fraction() <= probability;
    }

    /** Returns 64 bits, each of which is set with a probability of 1/64. */
    public long sparseBits() {
        long bits = nextLong();
        bits &= Long.rotateLeft(bits, 13);
        return bits & Long.rotateLeft(bits, 29) & Long.rotateLeft(bits, 47);
    }

    /** Returns an exponentially distributed number with a mean of 1. */
    public double exponential() {
        return -StrictMath.log(fraction());
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("The bound must be positive, not " + bound + ".");
        }
        return below(bound);
    }

    @Override
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }

    /** Shuffles the first {@code size} values. */
    public void shuffle(int[] values, int size) {
        for (int i = size - 1; i > 0; i--) {
            int j = below(i + 1);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
