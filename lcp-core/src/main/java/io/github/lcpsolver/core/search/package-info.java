/** What the three algorithms share: the worker, the penalties, the incumbent and the checking mode. */
@NullMarked
package io.github.lcpsolver.core.search;

import org.jspecify.annotations.NullMarked;
