/** The algorithm {@code tabu}, and the tabu memory that {@code paper} uses too. */
@NullMarked
package io.github.lcpsolver.core.search.tabu;

import org.jspecify.annotations.NullMarked;
