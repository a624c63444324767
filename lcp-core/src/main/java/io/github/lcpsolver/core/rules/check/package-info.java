/**
 * The plain evaluator. It follows the model rule by rule, works on API values from scratch, shares no code with the
 * search, and checks every plan that the library returns.
 */
@NullMarked
package io.github.lcpsolver.core.rules.check;

import org.jspecify.annotations.NullMarked;
