/** Events in time under deadlines, windows and precedences, and a complete search among alternative precedences. */
@NullMarked
package io.github.lcpsolver.core.evaluator.temporal;

import org.jspecify.annotations.NullMarked;
