/** Replanning: which tours of an earlier plan can stay, how the others keep their times, and what has changed. */
@NullMarked
package io.github.lcpsolver.core.tools.replan;

import org.jspecify.annotations.NullMarked;
