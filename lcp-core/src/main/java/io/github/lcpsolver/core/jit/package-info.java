/** What shortens the warm-up of the search in a JVM with default options. */
@NullMarked
package io.github.lcpsolver.core.jit;

import org.jspecify.annotations.NullMarked;
