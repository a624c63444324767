/** A proven lower bound on the cost of a problem, by column generation over tours. */
@NullMarked
package io.github.lcpsolver.benchmarks.bound;

import org.jspecify.annotations.NullMarked;
