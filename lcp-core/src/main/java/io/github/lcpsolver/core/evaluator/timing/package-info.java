/** The times of one shift without queues: windows, rides, breaks and duty. */
@NullMarked
package io.github.lcpsolver.core.evaluator.timing;

import org.jspecify.annotations.NullMarked;
