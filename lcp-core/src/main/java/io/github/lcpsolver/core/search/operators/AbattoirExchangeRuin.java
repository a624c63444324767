package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.AbattoirTotalsView;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Worksite;
import java.util.List;

/**
 * Sends orders to other abattoirs, so that each gets just the heads that it needs. Greedy insertion cannot do that: to
 * pass on one head, two orders of nearly the same size must change places, and either step alone is worse.
 */
public final class AbattoirExchangeRuin implements Ruin {
    private static final double WEIGHT = 0.5;
    private static final double BALANCE_CHANCE = 0.3;
    private static final double PARTIAL_TRANSFER_CHANCE = 0.3;
    private static final int MAX_HEADS_PASSED = 30;

    @Override
    public String name() {
        return "Trade";
    }

    @Override
    public double weight(PlanView plan) {
        return plan.abattoirTotals().isPresent() ? WEIGHT : 0;
    }

    @Override
    public void ruin(int order, Worksite site) {
        AbattoirTotalsView totals = site.plan().abattoirTotals().orElseThrow();
        TransferFinder finder = new TransferFinder(site.plan(), totals, site.random());
        List<TransferFinder.Transfer> transfers =
                site.random().nextDouble() < BALANCE_CHANCE ? balance(site, totals, finder) : List.of();
        for (TransferFinder.Transfer transfer : transfers.isEmpty() ? finder.swapWithEqualOrder(order) : transfers) {
            if (site.plan().isMovable(transfer.order())) {
                site.draft().remove(transfer.order());
                if (site.apply()) {
                    site.redirect(transfer.order(), transfer.to());
                }
            }
        }
    }

    /** Returns transfers from an abattoir with too many heads of a type, or to one with too few. */
    private static List<TransferFinder.Transfer> balance(
            Worksite site, AbattoirTotalsView totals, TransferFinder finder) {
        int abattoirs = site.plan().problem().abattoirs().size();
        int choices = totals.types() * abattoirs * abattoirs;
        int start = site.random().nextInt(choices);
        for (int i = 0; i < choices; i++) {
            int choice = (start + i) % choices;
            int type = choice / (abattoirs * abattoirs);
            int from = choice / abattoirs % abattoirs;
            int to = choice % abattoirs;
            long imbalance = Math.max(-totals.spareCapacity(from, type), -totals.surplus(to, type));
            long heads = Math.min(imbalance, Math.min(totals.surplus(from, type), totals.spareCapacity(to, type)));
            if (heads > 0 && from != to) {
                int max = (int) Math.min(heads, MAX_HEADS_PASSED);
                boolean inPart = heads > max || site.random().nextDouble() < PARTIAL_TRANSFER_CHANCE;
                return finder.cheapestChain(type, inPart ? 1 + site.random().nextInt(max) : max, from, to);
            }
        }
        return List.of();
    }
}
