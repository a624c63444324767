/** One short program for each feature. Each is run by a test. */
@NullMarked
package io.github.lcpsolver.examples;

import org.jspecify.annotations.NullMarked;
