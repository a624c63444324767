/** Other solvers beside ours, and the exact check. Only the Maven profile {@code peers} compiles this package. */
@NullMarked
package io.github.lcpsolver.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
