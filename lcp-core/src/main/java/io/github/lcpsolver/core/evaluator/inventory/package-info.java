/** The lairage stock against its bounds: rules S1 to S3. */
@NullMarked
package io.github.lcpsolver.core.evaluator.inventory;

import org.jspecify.annotations.NullMarked;
