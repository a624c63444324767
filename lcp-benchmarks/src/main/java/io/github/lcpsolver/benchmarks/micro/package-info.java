/** JMH benchmarks. Run them with {@code -prof gc} to see what they allocate. */
@NullMarked
package io.github.lcpsolver.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
