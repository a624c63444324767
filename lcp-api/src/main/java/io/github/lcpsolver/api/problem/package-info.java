/**
 * What is to be planned: animals, farms, vehicles and abattoirs. Start at
 * {@link io.github.lcpsolver.api.problem.Problem#builder()}.
 *
 * <p>Every value is immutable and compares by content. Builders are not thread-safe. The parts are validated together
 * when the problem is built, so that all errors are reported at once.
 *
 * <p>Times are the abattoir's wall clock, in whole seconds. {@link java.time.LocalTime#MAX} stands for 24:00. Areas are
 * rounded to whole square centimetres.
 */
@NullMarked
package io.github.lcpsolver.api.problem;

import org.jspecify.annotations.NullMarked;
