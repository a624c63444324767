/** The parameters of the search: their names, defaults and ranges, and the values of one solver. */
@NullMarked
package io.github.lcpsolver.core.search.parameters;

import org.jspecify.annotations.NullMarked;
