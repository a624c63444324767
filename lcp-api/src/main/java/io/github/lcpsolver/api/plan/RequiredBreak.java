package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.problem.Place;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * A break without which the driver would drive too long.
 *
 * @param start when it starts
 * @param end when it may end. The vehicle may stand for longer.
 * @param place where it is taken; empty for the roadside
 */
public record RequiredBreak(LocalDateTime start, LocalDateTime end, Optional<Place> place) {}
