/**
 * A problem compiled to arrays, read by all threads and never changed. Everything is numbered from 0. Times are seconds
 * since the midnight that begins the tour's day.
 */
@NullMarked
package io.github.lcpsolver.core.evaluator.model;

import org.jspecify.annotations.NullMarked;
