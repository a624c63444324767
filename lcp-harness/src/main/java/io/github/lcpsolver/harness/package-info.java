/**
 * The benchmark set, and a harness that compares solvers on it: start at {@link io.github.lcpsolver.harness.Benchmark}.
 */
@NullMarked
package io.github.lcpsolver.harness;

import org.jspecify.annotations.NullMarked;
