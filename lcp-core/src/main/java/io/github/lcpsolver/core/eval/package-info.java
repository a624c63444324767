/**
 * The incremental evaluator: a solution that can be priced, changed and changed back without allocating. Prices are in
 * metres, with a weighted penalty for each broken rule. Every object but the memory of packings belongs to one thread.
 */
@NullMarked
package io.github.lcpsolver.core.eval;

import org.jspecify.annotations.NullMarked;
