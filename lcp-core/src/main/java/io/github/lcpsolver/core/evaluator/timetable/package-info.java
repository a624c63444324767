/** The final times and pens of a solution's tours. */
@NullMarked
package io.github.lcpsolver.core.evaluator.timetable;

import org.jspecify.annotations.NullMarked;
