package io.github.lcpsolver.core.extend;

/**
 * How far a {@link WorkingSolution} is from keeping one constraint. docs/extending.md lists their names and units.
 *
 * @param constraint its name, such as {@code pens}
 * @param violation the amount, which is 0 if it is kept
 * @param weight what a unit of that adds to the expense. For the stock it is the mean over the types and periods.
 */
public record Penalty(String constraint, long violation, double weight) {}
