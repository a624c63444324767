/** What a solution is made of: routes, shifts, and the constraints that they can violate. */
@NullMarked
package io.github.lcpsolver.core.evaluator.route;

import org.jspecify.annotations.NullMarked;
