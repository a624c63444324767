/** What can be seen before the search: orders that no plan can serve, and figures that do not add up. */
@NullMarked
package io.github.lcpsolver.core.screen;

import org.jspecify.annotations.NullMarked;
