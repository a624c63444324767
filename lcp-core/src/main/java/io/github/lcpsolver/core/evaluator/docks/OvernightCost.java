package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.CostModel;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;

/**
 * The cost of the animals that stay overnight. The lairage is first in, first out, so they are the last to be unloaded,
 * which is known only once the day is dispatched.
 */
final class OvernightCost {
    private OvernightCost() {}

    /** Returns the cost of the night after a day at one abattoir, given that day's evening. */
    static double after(Instance instance, InventoryBalance inventory, int evening, DispatchResult result) {
        double cost = 0;
        for (int type = 0; type < instance.costModel.nightLevels.length; type++) {
            boolean priced =
                    instance.costModel.nightLevels[type].length > 0 && instance.periods[evening].abattoir().hasLairage;
            long left = priced ? inventory.stock(type, evening) : 0;
            for (int i = result.unloadings.size() - 1; i >= 0 && left > 0; i--) {
                Route route = result.unloadings.get(i).route;
                if (result.unloadings.get(i).evening == evening && route.summary.heads[type] > 0) {
                    cost += ofCheapest(instance.costModel, route, type, left);
                    left -= route.summary.heads[type];
                }
            }
        }
        return cost;
    }

    /**
     * Returns the cost if so many of a route's animals stay. The dearest are slaughtered first, so the cheapest stay.
     */
    private static double ofCheapest(CostModel costModel, Route route, int type, long staying) {
        double cost = 0;
        long left = staying;
        for (int level = 0; level < costModel.nightLevels[type].length; level++) {
            for (int i = 0; i < route.size; i++) {
                long heads = Math.min(left, costModel.nightHeads[route.stops[i]][type][level]);
                cost += costModel.nightLevels[type][level] * (double) heads;
                left -= heads;
            }
        }
        return cost;
    }
}
