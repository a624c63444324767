package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Worksite;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.List;

/**
 * Sends orders to other abattoirs so that each gets just the heads that its week needs. Greedy insertion cannot do
 * that: to pass on one head, two orders of nearly the same size must change places, and each is worse off alone.
 */
final class AbattoirExchangeRuin implements Ruin {
    private static final double BALANCE_CHANCE = 0.3;
    private static final double PART_CHANCE = 0.3;
    private static final double WEIGHT = 0.5;
    private static final int MAX_HEADS_PASSED = 30;

    private final LivePlanView plan;
    private final Solution solution;
    private final Instance instance;
    private final SeededRandom random;
    private final TransferFinder market;

    AbattoirExchangeRuin(LivePlanView plan) {
        this.plan = plan;
        solution = plan.solution;
        instance = solution.instance;
        random = plan.random;
        market = new TransferFinder(plan);
    }

    @Override
    public String name() {
        return "Trade";
    }

    @Override
    public double weight(PlanView plan) {
        return WEIGHT;
    }

    @Override
    public void ruin(int order, Worksite abattoir) {
        List<TransferFinder.Transfer> transfers =
                plan.partition.leads() && random.chance(BALANCE_CHANCE) ? balance() : List.of();
        for (TransferFinder.Transfer transfer : transfers.isEmpty() ? market.swap(order) : transfers) {
            if (plan.isMovable(transfer.order())) {
                abattoir.draft().remove(transfer.order());
                if (abattoir.apply()) {
                    solution.unassigned.redirect(transfer.order(), transfer.to());
                }
            }
        }
    }

    /** Returns transfers from an abattoir with too many of a type, or to one with too few. */
    private List<TransferFinder.Transfer> balance() {
        int abattoirs = instance.abattoirs.size();
        int types = instance.orders.types.size();
        int start = random.below(types * abattoirs * abattoirs);
        for (int i = 0; i < types * abattoirs * abattoirs; i++) {
            int pick = (start + i) % (types * abattoirs * abattoirs);
            int type = pick / (abattoirs * abattoirs);
            AbattoirData from = instance.abattoirs.get(pick / abattoirs % abattoirs);
            AbattoirData to = instance.abattoirs.get(pick % abattoirs);
            long amiss = Math.max(-solution.inventory.room(type, from), -solution.inventory.surplus(type, to));
            long heads = Math.min(
                    amiss, Math.min(solution.inventory.surplus(type, from), solution.inventory.room(type, to)));
            if (heads > 0 && from != to) {
                int max = (int) Math.min(heads, MAX_HEADS_PASSED);
                boolean inPart = heads > max || random.chance(PART_CHANCE);
                return market.pass(type, inPart ? 1 + random.below(max) : max, from, to);
            }
        }
        return List.of();
    }
}
