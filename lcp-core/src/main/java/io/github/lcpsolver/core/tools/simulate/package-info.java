/** The lairage simulator. It works on API values, and uses none of the search. */
@NullMarked
package io.github.lcpsolver.core.tools.simulate;

import org.jspecify.annotations.NullMarked;
