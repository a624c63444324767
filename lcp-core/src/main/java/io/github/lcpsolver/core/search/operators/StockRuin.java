package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Worksite;

/**
 * While the stock of one type has a high penalty, removes a few orders of that type from anywhere in the plan. A day
 * that must match its slaughter to the head is repaired by exchanging orders of the right sizes, and those are seldom
 * neighbours.
 */
public final class StockRuin implements Ruin {
    private static final double WEIGHT = 1;
    private static final double STRING_CHANCE = 0.3;
    private static final int LONGEST_STRING = 3;

    @Override
    public double weight(PlanView plan) {
        return plan.stockViolationOrders() > 0 ? WEIGHT : 0;
    }

    @Override
    public void ruin(int order, Worksite site) {
        PlanView plan = site.plan();
        for (int left = 2 + site.random().nextInt(3); left > 0 && plan.stockViolationOrders() > 0; left--) {
            int suspect = plan.stockViolationOrder(site.random().nextInt(plan.stockViolationOrders()));
            if (plan.isMovable(suspect)) {
                site.draft().remove(suspect);
                site.apply();
            }
            if (plan.neighbours() > 0 && site.random().nextDouble() < STRING_CHANCE) {
                int near = plan.neighbour(suspect, site.random().nextInt(Math.min(5, plan.neighbours())));
                if (plan.isMovable(near)) {
                    StringRuin.removeString(near, LONGEST_STRING, site);
                }
            }
        }
    }
}
