/**
 * Generates simulated weeks. A greedy plan is built first, and the fleet and the slaughter plan are fitted to it, which
 * proves that the week is feasible. It uses none of the search, so a better search never changes a generated week.
 */
@NullMarked
package io.github.lcpsolver.core.tools.generate;

import org.jspecify.annotations.NullMarked;
