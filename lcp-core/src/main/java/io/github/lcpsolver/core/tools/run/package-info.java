/** One call of the solver: the threads, the clock, the stop rule, the listener, and the plan that comes out. */
@NullMarked
package io.github.lcpsolver.core.tools.run;

import org.jspecify.annotations.NullMarked;
