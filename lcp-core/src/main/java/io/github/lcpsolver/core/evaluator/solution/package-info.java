/** A solution, and moves on it that are evaluated, applied and undone without allocating. One thread owns each. */
@NullMarked
package io.github.lcpsolver.core.evaluator.solution;

import org.jspecify.annotations.NullMarked;
