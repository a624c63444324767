/** The library's side of the exported package {@code extend}: views of a solution, and drafts of moves on it. */
@NullMarked
package io.github.lcpsolver.core.search.views;

import org.jspecify.annotations.NullMarked;
