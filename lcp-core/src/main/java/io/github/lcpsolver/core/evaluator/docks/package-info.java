/** Queues for ramps and wash bays (rule T5), which tie the shifts of a day together. */
@NullMarked
package io.github.lcpsolver.core.evaluator.docks;

import org.jspecify.annotations.NullMarked;
