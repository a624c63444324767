package io.github.lcpsolver.core.extend;

import java.util.random.RandomGenerator;

/** The search state that an {@link Acceptance} criterion decides by: one thread's phase, temperature and costs. */
public interface Course {
    /** Returns how far the present cycle of cooling has come, from 0 to 1. */
    double phase();

    /** Returns the temperature of the standard schedule, as an expense. */
    double temperature();

    /** Returns the expense of the present plan, with its penalties. */
    double expense();

    /** Returns the expense of the best valid plan; infinity while there is none. */
    double bestExpense();

    /** Returns the thread's seeded random numbers. */
    RandomGenerator random();
}
