package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.evaluator.inventory.InventoryBalance;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.Shortfall;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The heads too few and too many in a solution, after the delays that queues cause. Rules S5 to S7 and the
 * {@link Shortfall} are measured exactly, at the dispatcher's times.
 */
public final class StockViolations {
    /** By type, then period: whether a rule is broken there, or elsewhere in its line while its bounds are missed. */
    public final boolean[][] isViolated;
    /** By type, then period: the heads beyond the targets. */
    public final long[][] ofTargets;

    public long ruleTotal;
    public Shortfall shortfall = Shortfall.NONE;
    /** The cost of the head counts that those deliveries need. */
    public long changeCost;

    private final Instance instance;
    /** By abattoir, then type. */
    private final LineDeliveries[][] deliveries;

    private final @Nullable DueCurve[][] fixedCurves;
    private final StockOutlook[][] outlooks;
    private final long now;

    public StockViolations(Instance instance) {
        this.instance = instance;
        int types = instance.orders.types.size();
        isViolated = new boolean[types][instance.periods.length];
        ofTargets = new long[types][instance.periods.length];
        deliveries = new LineDeliveries[instance.abattoirs.size()][types];
        Arrays.stream(deliveries).forEach(byType -> Arrays.setAll(byType, type -> new LineDeliveries()));
        fixedCurves = new DueCurve[instance.abattoirs.size()][types];
        outlooks = instance.abattoirs.stream()
                .map(abattoir -> instance.orders.types.stream()
                        .map(type -> instance.options.outlook(abattoir, type))
                        .toArray(StockOutlook[]::new))
                .toArray(StockOutlook[][]::new);
        now = instance.options.now();
    }

    /** Counts them anew. */
    public StockViolations count(Solution solution) {
        InventoryBalance inventory = solution.inventory;
        solution.docks.stageDelays(1);
        inventory.applyStaged();
        ruleTotal = 0;
        shortfall = new Shortfall(0, solution.violation(Constraint.RESERVE));
        boolean needsTimes = instance.isSliced || instance.stockTargets.isPresent();
        if (needsTimes) {
            Arrays.stream(deliveries).flatMap(Arrays::stream).forEach(LineDeliveries::clear);
            solution.docks.listDeliveries(deliveries);
        }
        for (int type = 0; type < ofTargets.length; type++) {
            for (AbattoirData abattoir : instance.abattoirs) {
                long ofFlow = needsTimes ? measureFlow(inventory, type, abattoir) : 0;
                ruleTotal += ofFlow;
                for (int period = abattoir.startPeriod; period < abattoir.endPeriod; period++) {
                    long ofBounds = inventory.violation(type, period);
                    long ofRules = instance.isSliced ? inventory.ruleViolation(type, period) : ofBounds;
                    isViolated[type][period] = ofRules > 0 || (ofFlow > 0 && ofBounds > 0);
                    ofTargets[type][period] = needsTimes ? inventory.shortfall(type, period) : 0;
                    ruleTotal += ofRules;
                }
            }
        }
        changeCost = inventory.changeCost();
        solution.docks.stageDelays(-1);
        inventory.applyStaged();
        return this;
    }

    /** Adds a line's shortfall, and returns its violation of rules S5 to S7. */
    private long measureFlow(InventoryBalance inventory, int type, AbattoirData abattoir) {
        Lairage lairage = abattoir.source.lairage().get(instance.orders.types.get(type));
        if (lairage == null) {
            return 0;
        }
        DueCurve due = fixedCurves[abattoir.number][type];
        if (due == null) {
            due = new DueCurve(abattoir.source, inventory.slaughterCounts(type, abattoir));
            fixedCurves[abattoir.number][type] =
                    instance.stockRules.flexibleLines[type][abattoir.number] == null ? due : null;
        }
        LineDeliveries line = deliveries[abattoir.number][type];

        shortfall = shortfall.plus(line.shortfall(instance.options.robustness(), lairage, due, now));
        return line.violation(
                FlowLimits.ofRules(instance.problem.rules(), lairage), due, outlooks[abattoir.number][type]);
    }
}
