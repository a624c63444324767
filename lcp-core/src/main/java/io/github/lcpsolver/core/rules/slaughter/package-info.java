/** Head counts that suit given deliveries: within the ranges of the slaughter plan, or as an amendment to it. */
@NullMarked
package io.github.lcpsolver.core.rules.slaughter;

import org.jspecify.annotations.NullMarked;
