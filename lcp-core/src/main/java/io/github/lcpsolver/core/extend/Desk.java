package io.github.lcpsolver.core.extend;

import java.util.random.RandomGenerator;

/** Where changes are drafted. */
public interface Desk {
    /** Returns the plan. */
    PlanView plan();

    /** Returns the thread's seeded random numbers. With no others, a search can be repeated. */
    RandomGenerator random();

    /** Forgets the last draft, and returns an empty one. */
    Draft draft();
}
