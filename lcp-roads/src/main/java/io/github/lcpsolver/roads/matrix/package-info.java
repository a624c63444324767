/** The interface of a source of road distances, and the matrix that it fills, with the checks on it. */
@NullMarked
package io.github.lcpsolver.roads.matrix;

import org.jspecify.annotations.NullMarked;
