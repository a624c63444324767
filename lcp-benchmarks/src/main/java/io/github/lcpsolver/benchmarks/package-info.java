/** JMH benchmarks. They reach into packages that the library does not export. */
@NullMarked
package io.github.lcpsolver.benchmarks;

import org.jspecify.annotations.NullMarked;
