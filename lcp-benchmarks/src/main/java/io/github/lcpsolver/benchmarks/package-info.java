/** The command that runs the benchmarks. */
@NullMarked
package io.github.lcpsolver.benchmarks;

import org.jspecify.annotations.NullMarked;
