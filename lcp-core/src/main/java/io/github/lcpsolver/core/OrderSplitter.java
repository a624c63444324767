package io.github.lcpsolver.core;

import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.tools.diagnosis.OversizedOrderSplitter;

/**
 * Splits orders that are too big for the fleet. The solver never does that unasked, since an order is collected whole.
 */
public final class OrderSplitter {
    private OrderSplitter() {}

    /**
     * Returns the problem with each order that fits no vehicle replaced by loads for the vehicles that have tours left,
     * the largest first. They are of even size if that takes no more loads, and the fleet has the tours for them. The
     * loads of {@code o7} are {@code o7-1}, {@code o7-2} and so on. Each has the order's windows, abattoirs and
     * vehicles, and a share of its skip cost by floor. An order with an animal that no vehicle takes stays as it is.
     */
    public static Problem split(Problem problem) {
        return OversizedOrderSplitter.split(problem);
    }
}
