/** The {@code lcp} command: it parses, calls the library and prints. */
@NullMarked
package io.github.lcpsolver.cli;

import org.jspecify.annotations.NullMarked;
