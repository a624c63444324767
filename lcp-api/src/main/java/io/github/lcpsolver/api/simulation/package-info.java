/** What the lairage simulator finds: one run of a plan, or the risks over many runs with uncertain times. */
@NullMarked
package io.github.lcpsolver.api.simulation;

import org.jspecify.annotations.NullMarked;
