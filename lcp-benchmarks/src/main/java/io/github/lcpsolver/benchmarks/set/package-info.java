/** The public benchmark set: named, simulated weeks with checksums and best known plans. */
@NullMarked
package io.github.lcpsolver.benchmarks.set;

import org.jspecify.annotations.NullMarked;
