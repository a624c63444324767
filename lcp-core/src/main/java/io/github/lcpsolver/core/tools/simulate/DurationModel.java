package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.simulation.Variation;
import java.util.function.LongUnaryOperator;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Maps the planned seconds of a drive, a stop and an unloading to their simulated seconds. */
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

    /** Multiplies by a log-normal factor with mean 1 and the given standard deviation. */
    private static LongUnaryOperator varying(double deviation, RandomGenerator random) {
        double variance = StrictMath.log1p(deviation * deviation);
        if (variance == 0) {
            return seconds -> seconds;
        }
        LogNormalDistribution factor = new LogNormalDistribution(random, -variance / 2, Math.sqrt(variance));
        return seconds -> Math.round((double) seconds * factor.sample());
    }
}
