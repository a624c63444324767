/**
 * Problem and plan files. A reader refuses a bad file with an
 * {@link io.github.lcpsolver.api.problem.InvalidInputException} that lists every error. A writer replaces a file in one
 * step, so that a failure leaves the old one whole.
 */
@NullMarked
package io.github.lcpsolver.io;

import org.jspecify.annotations.NullMarked;
