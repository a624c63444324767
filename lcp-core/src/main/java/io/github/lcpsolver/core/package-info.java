/**
 * What a user of the solver calls: {@link io.github.lcpsolver.core.TabuSearchSolver} and its settings, the plan
 * checker, the pen packer and the generator of simulated weeks. The packages below this one are not exported.
 */
@NullMarked
package io.github.lcpsolver.core;

import org.jspecify.annotations.NullMarked;
