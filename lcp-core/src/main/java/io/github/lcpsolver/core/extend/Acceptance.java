package io.github.lcpsolver.core.extend;

/**
 * An acceptance criterion: it decides how far uphill {@code hybrid} may go. It answers before the change is made, so
 * that a hopeless one can be given up early.
 */
@FunctionalInterface
public interface Acceptance {
    /** Simulated annealing, the default. */
    Acceptance ANNEALING =
            course -> -course.temperature() * StrictMath.log(1 - course.random().nextDouble());

    /** Returns the rise in expense below which the next change is kept. */
    double allowance(Course course);
}
