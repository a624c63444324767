/** Why no valid plan exists, and the cure: screening before the search, and advice after it. */
@NullMarked
package io.github.lcpsolver.core.tools.diagnosis;

import org.jspecify.annotations.NullMarked;
