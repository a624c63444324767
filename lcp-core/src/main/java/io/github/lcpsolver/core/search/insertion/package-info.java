/** Greedy insertion of unassigned orders: the start plan, and the recreate step of ruin and recreate. */
@NullMarked
package io.github.lcpsolver.core.search.insertion;

import org.jspecify.annotations.NullMarked;
