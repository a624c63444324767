package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.AbattoirTotalsView;
import io.github.lcpsolver.core.extend.PlanView;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the orders that abattoirs can exchange most cheaply. A transfer costs the extra distance from the farm to its
 * new abattoir, plus noise, so that an exchange which has failed is not proposed for ever.
 */
final class TransferFinder {
    /** The greatest noise, and the least cost of a link in a chain, as shares of the orders' mean remoteness. */
    private static final double NOISE = 0.7;

    private static final double MIN_LINK_COST = 0.04;
    private static final int MAX_EQUAL_ORDERS_TRIED = 60;

    /** An order, and the abattoir that it is to go to. */
    record Transfer(int order, int to, double cost) {}

    /** Transfers that pass heads from a first abattoir to a last. */
    private record Chain(double cost, List<Transfer> transfers) {
        static final Chain NONE = new Chain(Double.POSITIVE_INFINITY, List.of());
    }

    private final PlanView plan;
    private final AbattoirTotalsView totals;
    private final RandomGenerator random;
    private final double meanRemoteness;

    TransferFinder(PlanView plan, AbattoirTotalsView totals, RandomGenerator random) {
        this.plan = plan;
        this.totals = totals;
        this.random = random;
        int stride = 1 + plan.orders() / 64;
        IntStream sample = IntStream.iterate(0, order -> order < plan.orders(), order -> order + stride);
        meanRemoteness = sample.map(plan::remoteness).average().orElse(0);
    }

    /** Returns a promising swap of an order for one with the same heads at another abattoir, or nothing. */
    List<Transfer> swapWithEqualOrder(int order) {
        Chain best = new Chain(NOISE * meanRemoteness, List.of());
        int start = random.nextInt(plan.orders());
        for (int i = 0, tried = 0; i < plan.orders() && tried < MAX_EQUAL_ORDERS_TRIED; i++) {
            int other = (start + i) % plan.orders();
            if (haveEqualHeads(order, other)) {
                tried++;
                if (totals.abattoirOf(other) != totals.abattoirOf(order) && plan.isMovable(other)) {
                    best = cheaper(
                            best, transfer(order, totals.abattoirOf(other)), transfer(other, totals.abattoirOf(order)));
                }
            }
        }
        return plan.isMovable(order) ? best.transfers() : List.of();
    }

    /** Returns the cheapest chain that passes so many heads of a type between two abattoirs, by Dijkstra's method. */
    List<Transfer> cheapestChain(int type, int heads, int from, int to) {
        int abattoirs = plan.problem().abattoirs().size();
        IntArrayList[] ordersAt =
                Stream.generate(IntArrayList::new).limit(abattoirs).toArray(IntArrayList[]::new);
        IntStream.range(0, plan.orders())
                .filter(order -> hasOnly(order, type) && plan.isMovable(order))
                .forEach(order -> ordersAt[totals.abattoirOf(order)].add(order));
        Chain[] chains = new Chain[abattoirs];
        Arrays.fill(chains, Chain.NONE);
        chains[from] = new Chain(0, List.of());
        List<Integer> open = IntStream.range(0, abattoirs).boxed().collect(Collectors.toCollection(ArrayList::new));
        for (int at = from; at != to; at = Collections.min(open, Comparator.comparingDouble(i -> chains[i].cost()))) {
            open.remove(Integer.valueOf(at));
            for (int next : open) {
                Chain link = cheapestLink(type, heads, ordersAt, at, next);
                double cost = chains[at].cost() + Math.max(MIN_LINK_COST * meanRemoteness, link.cost());
                if (cost < chains[next].cost()) {
                    chains[next] = new Chain(
                            cost,
                            Stream.concat(link.transfers().stream(), chains[at].transfers().stream())
                                    .toList());
                }
            }
        }
        return chains[to].transfers();
    }

    /** A link is one order of just those heads, or a larger one in exchange for one that has the difference. */
    private Chain cheapestLink(int type, int heads, IntArrayList[] ordersAt, int from, int to) {
        Map<Integer, Transfer> backByHeads = new HashMap<>();
        for (int order : ordersAt[to]) {
            backByHeads.merge(totals.heads(order, type), transfer(order, from), (a, b) -> b.cost() < a.cost() ? b : a);
        }
        Chain best = Chain.NONE;
        for (int order : ordersAt[from]) {
            Transfer back = backByHeads.get(totals.heads(order, type) - heads);
            if (back != null) {
                best = cheaper(best, transfer(order, to), back);
            } else if (totals.heads(order, type) == heads) {
                best = cheaper(best, transfer(order, to));
            }
        }
        return best;
    }

    private static Chain cheaper(Chain best, Transfer... transfers) {
        double cost = 0;
        for (Transfer transfer : transfers) {
            cost += transfer.cost();
        }
        return cost < best.cost() ? new Chain(cost, List.of(transfers)) : best;
    }

    /** An order at an abattoir that it may not go to is taken to be at its nearest. */
    private Transfer transfer(int order, int to) {
        double now = totals.length(order, totals.abattoirOf(order));
        double extra = totals.length(order, to) - (Double.isInfinite(now) ? plan.remoteness(order) : now);
        return new Transfer(order, to, extra + NOISE * meanRemoteness * random.nextDouble());
    }

    private boolean haveEqualHeads(int order, int other) {
        boolean equal = true;
        for (int type = 0; equal && type < totals.types(); type++) {
            equal = totals.heads(order, type) == totals.heads(other, type);
        }
        return equal;
    }

    private boolean hasOnly(int order, int type) {
        boolean only = true;
        for (int other = 0; only && other < totals.types(); other++) {
            only = (totals.heads(order, other) > 0) == (other == type);
        }
        return only;
    }
}
