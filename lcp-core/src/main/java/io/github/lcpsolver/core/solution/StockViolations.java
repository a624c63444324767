package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.Instance;

/** The heads too few and too many in a solution, with the delays of the queues. */
public final class StockViolations {
    /** By type, then period: against what the search aims for, and against the rules. */
    public final long[][] ofAims;

    public final long[][] ofRules;

    private long aims;
    private long rules;

    public StockViolations(Instance instance) {
        ofAims = new long[instance.orders.types.size()][instance.periods.length];
        ofRules = instance.brief.hasStockAims() ? new long[ofAims.length][instance.periods.length] : ofAims;
    }

    /** Counts them anew. */
    public StockViolations count(Solution solution) {
        InventoryBalance ledger = solution.ledger;
        solution.docks.stageDelays(1);
        ledger.bookStaged();
        aims = 0;
        rules = 0;
        for (int type = 0; type < ofAims.length; type++) {
            for (int period = 0; period < ofAims[type].length; period++) {
                ofAims[type][period] = ledger.breach(type, period);
                if (solution.instance.brief.hasStockAims()) {
                    ofRules[type][period] = ledger.breachOfRule(type, period);
                }
                aims += ofAims[type][period];
                rules += ofRules[type][period];
            }
        }
        solution.docks.stageDelays(-1);
        ledger.bookStaged();
        return this;
    }

    public long aimsInAll() {
        return aims;
    }

    public long rulesInAll() {
        return rules;
    }
}
