package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.core.inventory.InventoryBalance;
import io.github.lcpsolver.core.model.CostModel;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;

/**
 * The expense of animals that stay overnight. Those who come in the evening are certain to, so a shift pays for them on
 * its own. Who else stays depends on the order of all unloadings, and is known once the day is dispatched.
 */
final class OvernightCost {
    private OvernightCost() {}

    /**
     * Returns the expense of the night after a day at one abattoir.
     *
     * @param outcome has the day's unloadings there, the last first
     */
    static double after(Instance instance, InventoryBalance inventory, int evening, DispatchResult outcome) {
        double cost = 0;
        for (int type = 0; type < instance.costModel.nightLevels.length; type++) {
            boolean priced =
                    instance.costModel.nightLevels[type].length > 0 && instance.periods[evening].abattoir().hasLairage;
            long left = priced ? inventory.stock(type, evening) : 0;
            for (int i = 0; i < outcome.unloaded.size() && left > 0; i++) {
                Route route = outcome.unloaded.get(i);
                if (outcome.evenings.getInt(i) == evening && route.heads[type] > 0) {
                    cost += ofCheapest(instance.costModel, route, type, left);
                    left -= route.heads[type];
                }
            }
        }
        return cost;
    }

    /** Of animals that come together, the dearest are slaughtered first. */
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
