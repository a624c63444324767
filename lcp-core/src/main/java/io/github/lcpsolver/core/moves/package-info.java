/** The standard operators and ruins. They use the exported package {@code extend} and nothing else of the library. */
@NullMarked
package io.github.lcpsolver.core.moves;

import org.jspecify.annotations.NullMarked;
