/** The fields of {@code lcp-problem/1} and {@code lcp-plan/1}, to and from the API's values. */
@NullMarked
package io.github.lcpsolver.io.mapping;

import org.jspecify.annotations.NullMarked;
