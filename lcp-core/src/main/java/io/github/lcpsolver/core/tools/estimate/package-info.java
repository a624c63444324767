/** A manager's questions, answered with the solver and the editor: the size of the fleet, and the cost of a farm. */
@NullMarked
package io.github.lcpsolver.core.tools.estimate;

import org.jspecify.annotations.NullMarked;
