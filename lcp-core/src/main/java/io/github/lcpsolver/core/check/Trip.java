package io.github.lcpsolver.core.check;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.List;

/** A tour with its ids looked up: one order for each stop. */
record Trip(Tour tour, Vehicle vehicle, Abattoir abattoir, List<Order> orders) {}
