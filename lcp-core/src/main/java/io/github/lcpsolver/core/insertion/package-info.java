/** Greedy insertion of unassigned orders: the start plan, and the recreate step of ruin and recreate. */
@NullMarked
package io.github.lcpsolver.core.insertion;

import org.jspecify.annotations.NullMarked;
