/** Pens and a timetable for tours that are given. */
@NullMarked
package io.github.lcpsolver.core.tools.complete;

import org.jspecify.annotations.NullMarked;
