/**
 * The plain evaluator. It reads like the model's rules, works on API values from scratch, shares nothing with the
 * search, and judges every plan that leaves the library.
 */
@NullMarked
package io.github.lcpsolver.core.check;

import org.jspecify.annotations.NullMarked;
