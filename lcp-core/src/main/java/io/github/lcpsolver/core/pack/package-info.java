/** The pen packer: whether the animals of some orders fit a vehicle's sections and decks, and how. */
@NullMarked
package io.github.lcpsolver.core.pack;

import org.jspecify.annotations.NullMarked;
