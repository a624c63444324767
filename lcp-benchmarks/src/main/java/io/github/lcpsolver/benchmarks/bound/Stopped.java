package io.github.lcpsolver.benchmarks.bound;

import java.util.function.BooleanSupplier;

/** Ends a computation whose time or memory is used up. What was proven before it stands. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    static void throwIf(BooleanSupplier isStopped) {
        if (isStopped.getAsBoolean()) {
            throw new Stopped();
        }
    }
}
