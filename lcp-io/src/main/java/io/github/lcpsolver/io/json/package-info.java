/** Generic JSON support: parsing with the location of every error, and printing. */
@NullMarked
package io.github.lcpsolver.io.json;

import org.jspecify.annotations.NullMarked;
