/** The algorithm {@code hybrid}: ruin, recreate and local search under simulated annealing. */
@NullMarked
package io.github.lcpsolver.core.search.hybrid;

import org.jspecify.annotations.NullMarked;
