package io.github.lcpsolver.core.simulate;

import io.github.lcpsolver.api.simulation.Variation;
import java.util.function.LongUnaryOperator;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * How long things take in one run: each function turns planned seconds into true ones.
 *
 * @param driving for a drive
 * @param loading for a stop
 * @param unloading for an unloading
 */
record DurationModel(LongUnaryOperator driving, LongUnaryOperator loading, LongUnaryOperator unloading) {
    static final DurationModel AS_PLANNED =
            new DurationModel(seconds -> seconds, seconds -> seconds, seconds -> seconds);

    static DurationModel varying(Variation variation, long seed) {
        RandomGenerator random = new Well19937c(seed);
        return new DurationModel(
                varying(variation.driving(), random),
                varying(variation.loading(), random),
                varying(variation.unloading(), random));
    }

    private static LongUnaryOperator varying(double deviation, RandomGenerator random) {
        double variance = StrictMath.log1p(deviation * deviation);
        if (variance == 0) {
            return seconds -> seconds;
        }
        LogNormalDistribution factor = new LogNormalDistribution(random, -variance / 2, Math.sqrt(variance));
        return seconds -> Math.round((double) seconds * factor.sample());
    }
}
