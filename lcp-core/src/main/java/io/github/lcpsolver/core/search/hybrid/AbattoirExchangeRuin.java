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
    private static final int MOST_HEADS_PASSED = 30;

    private final LivePlanView scene;
    private final Solution solution;
    private final Instance instance;
    private final SeededRandom dice;
    private final TransferFinder market;

    AbattoirExchangeRuin(LivePlanView scene) {
        this.scene = scene;
        solution = scene.solution;
        instance = solution.instance;
        dice = scene.dice;
        market = new TransferFinder(scene);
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
    public void ruin(int order, Worksite site) {
        List<TransferFinder.Transfer> transfers =
                scene.territory.leads() && dice.chance(BALANCE_CHANCE) ? balance() : List.of();
        for (TransferFinder.Transfer transfer : transfers.isEmpty() ? market.swap(order) : transfers) {
            if (scene.isMovable(transfer.order())) {
                site.draft().remove(transfer.order());
                if (site.apply()) {
                    solution.absences.expectAt(transfer.order(), transfer.to());
                }
            }
        }
    }

    /** Returns transfers from an abattoir with too many of a type, or to one with too few. */
    private List<TransferFinder.Transfer> balance() {
        int sites = instance.sites.size();
        int types = instance.orders.types.size();
        int start = dice.below(types * sites * sites);
        for (int i = 0; i < types * sites * sites; i++) {
            int pick = (start + i) % (types * sites * sites);
            int type = pick / (sites * sites);
            AbattoirData from = instance.sites.get(pick / sites % sites);
            AbattoirData to = instance.sites.get(pick % sites);
            long amiss = Math.max(-solution.ledger.room(type, from), -solution.ledger.spare(type, to));
            long heads = Math.min(amiss, Math.min(solution.ledger.spare(type, from), solution.ledger.room(type, to)));
            if (heads > 0 && from != to) {
                int most = (int) Math.min(heads, MOST_HEADS_PASSED);
                boolean inPart = heads > most || dice.chance(PART_CHANCE);
                return market.pass(type, inPart ? 1 + dice.below(most) : most, from, to);
            }
        }
        return List.of();
    }
}
