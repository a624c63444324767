/** The built-in move operators and ruins. They use the exported package {@code extend} alone. */
@NullMarked
package io.github.lcpsolver.core.search.operators;

import org.jspecify.annotations.NullMarked;
