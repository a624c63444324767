/** The pen packer: whether the animals of some orders fit a vehicle's sections and decks, and in which pens. */
@NullMarked
package io.github.lcpsolver.core.rules.packing;

import org.jspecify.annotations.NullMarked;
