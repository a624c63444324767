/** What all sources of road distances share: the matrix that they fill, and the checks on it. */
@NullMarked
package io.github.lcpsolver.roads.matrix;

import org.jspecify.annotations.NullMarked;
