/** JSON as such: reading it with the place of every fault, printing it, and replacing a file safely. */
@NullMarked
package io.github.lcpsolver.io.json;

import org.jspecify.annotations.NullMarked;
