/** Help where no valid plan exists: the limits that bind, an amended slaughter plan, and orders split into loads. */
@NullMarked
package io.github.lcpsolver.core.advise;

import org.jspecify.annotations.NullMarked;
