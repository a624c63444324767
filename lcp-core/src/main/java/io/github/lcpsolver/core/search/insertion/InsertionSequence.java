package io.github.lcpsolver.core.search.insertion;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.random.SeededRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * The sequence in which a recreate step inserts its orders: by descending remoteness, remoteness² × volume, or volume,
 * or at random, with the odds 4 : 4 : 1 : 1. All but the second are from Christiaens and Vanden Berghe (2020).
 */
final class InsertionSequence {
    private static final int[] ODDS = {4, 4, 1, 1};
    private static final int TOTAL_ODDS = IntStream.of(ODDS).sum();

    /** By sequence, then order. */
    private final float[][] keys;

    InsertionSequence(Instance instance) {
        keys = new float[ODDS.length][instance.orders.count];
        for (int order = 0; order < instance.orders.count; order++) {
            float remoteness = instance.nearest.remoteness[order];
            float volume = (float) instance.volume[order];
            keys[0][order] = remoteness;
            keys[1][order] = remoteness * remoteness * volume;
            keys[2][order] = volume;
        }
    }

    void sortFarthestFirst(IntArrayList orders) {
        orders.sort((a, b) -> Float.compare(keys[0][b], keys[0][a]));
    }

    /** Puts a short list into one of the sequences. Ties fall at random. */
    void draw(IntArrayList orders, SeededRandom random) {
        int[] values = orders.elements();
        random.shuffle(values, orders.size());
        int drawn = 0;
        for (int left = random.below(TOTAL_ODDS); left >= ODDS[drawn]; drawn++) {
            left -= ODDS[drawn];
        }
        float[] key = keys[drawn];
        for (int i = 1; i < orders.size(); i++) {
            int value = values[i];
            int at = i;
            for (; at > 0 && key[values[at - 1]] < key[value]; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }
}
