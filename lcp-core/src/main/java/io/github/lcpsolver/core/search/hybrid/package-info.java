/** The algorithm {@code hybrid}: ruin and recreate under simulated annealing. */
@NullMarked
package io.github.lcpsolver.core.search.hybrid;

import org.jspecify.annotations.NullMarked;
