/** How a problem is solved: the solver's interface, stop rules, progress and the result. */
@NullMarked
package io.github.lcpsolver.api;

import org.jspecify.annotations.NullMarked;
