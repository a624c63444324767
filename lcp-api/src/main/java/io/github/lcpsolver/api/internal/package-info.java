/** Conversions and wording that the library's modules share. Not for users: it may change in any release. */
@NullMarked
package io.github.lcpsolver.api.internal;

import org.jspecify.annotations.NullMarked;
