/** What the harness shares with the benchmarks' command line. It is not exported. */
@NullMarked
package io.github.lcpsolver.harness.internal;

import org.jspecify.annotations.NullMarked;
