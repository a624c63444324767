/** The three algorithms, each a {@link io.github.lcpsolver.core.search.Walk} on one thread, and their parts. */
@NullMarked
package io.github.lcpsolver.core.search;

import org.jspecify.annotations.NullMarked;
