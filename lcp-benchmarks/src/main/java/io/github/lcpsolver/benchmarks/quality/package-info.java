/** The harness that compares solvers by the cost of the plans that they find within a time limit. */
@NullMarked
package io.github.lcpsolver.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
