package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.Instance;

/** The heads too few and too many in each period of a solution, after the delays that queues cause. */
public final class StockViolations {
    /** By type, then period: against the search's targets, and against the rules. */
    public final long[][] ofTargets;

    public final long[][] ofRules;

    public long targetTotal;
    public long ruleTotal;

    /** The cost of the head counts that those deliveries need. */
    public long changeCost;

    public StockViolations(Instance instance) {
        ofTargets = new long[instance.orders.types.size()][instance.periods.length];
        ofRules = instance.options.hasStockTargets() ? new long[ofTargets.length][instance.periods.length] : ofTargets;
    }

    /** Counts them anew. */
    public StockViolations count(Solution solution) {
        InventoryBalance inventory = solution.inventory;
        solution.docks.stageDelays(1);
        inventory.applyStaged();
        targetTotal = 0;
        ruleTotal = 0;
        for (int type = 0; type < ofTargets.length; type++) {
            for (int period = 0; period < ofTargets[type].length; period++) {
                ofTargets[type][period] = inventory.violation(type, period);
                if (solution.instance.options.hasStockTargets()) {
                    ofRules[type][period] = inventory.ruleViolation(type, period);
                }
                targetTotal += ofTargets[type][period];
                ruleTotal += ofRules[type][period];
            }
        }
        changeCost = inventory.changeCost();
        solution.docks.stageDelays(-1);
        inventory.applyStaged();
        return this;
    }
}
