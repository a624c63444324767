/** Random numbers that are the same on every JVM. */
@NullMarked
package io.github.lcpsolver.core.random;

import org.jspecify.annotations.NullMarked;
