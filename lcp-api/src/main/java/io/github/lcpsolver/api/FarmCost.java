package io.github.lcpsolver.api;

import io.github.lcpsolver.api.problem.Farm;

/**
 * Two estimates of what it costs to collect from one farm in a plan.
 *
 * @param farm the farm
 * @param orders the number of its orders that the plan collects
 * @param heads their animals
 * @param share its part of the plan's cost. The shares of all farms add up to that.
 * @param saving what the tours cost less without its stops, if nothing else changes
 */
public record FarmCost(Farm farm, int orders, long heads, double share, double saving) {}
