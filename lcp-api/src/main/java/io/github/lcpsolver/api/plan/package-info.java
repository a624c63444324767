/** A plan, with its tours, times and pens, and the verdict on it. Every value is immutable and compares by content. */
@NullMarked
package io.github.lcpsolver.api.plan;

import org.jspecify.annotations.NullMarked;
