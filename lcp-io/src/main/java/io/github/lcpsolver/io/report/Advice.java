package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.SlaughterChange;
import java.util.List;

/**
 * What the caller knows about mending a plan that is not valid.
 *
 * @param remedies the limits that stand in its way
 * @param amendment the changes to the slaughter plan that make it valid; none if none are known to
 */
public record Advice(List<Remedy> remedies, List<SlaughterChange> amendment) {}
