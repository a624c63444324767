/** The algorithm {@code paper}: the tabu search of Oppen and Løkketangen, as a baseline. */
@NullMarked
package io.github.lcpsolver.core.search.paper;

import org.jspecify.annotations.NullMarked;
