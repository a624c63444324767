/** The harness that compares solvers by the plans that they give in a time. */
@NullMarked
package io.github.lcpsolver.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
