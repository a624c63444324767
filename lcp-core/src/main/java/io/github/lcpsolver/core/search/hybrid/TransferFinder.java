package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.views.LivePlanView;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the orders that abattoirs can trade most cheaply. It judges by how much farther an order lies from its new
 * abattoir, with noise, so that a trade which has failed is not proposed for ever.
 */
final class TransferFinder {
    private static final int NOBODY = -1;
    private static final double NOISE = 0.7;
    private static final int MAX_TWINS_TRIED = 60;

    /** An order, and the abattoir that it is to go to. */
    record Transfer(int order, AbattoirData to) {}

    /** One order goes along a link, and perhaps a smaller one comes back. */
    private record Deal(double price, int forth, int back) {}

    private final LivePlanView plan;
    private final Solution solution;
    private final Instance instance;
    private final List<AbattoirData> abattoirs;

    /** By order: those with the same heads of each type. */
    private final int[][] twins;

    /** By type: the orders that have no other. */
    private final int[][] pure;

    /** By order: the price of its transfer along the link in hand. */
    private final double[] prices;

    TransferFinder(LivePlanView plan) {
        this.plan = plan;
        solution = plan.solution;
        instance = solution.instance;
        abattoirs = instance.abattoirs;
        int[][] heads = instance.orders.heads;
        Map<String, int[]> alike = IntStream.range(0, heads.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        order -> Arrays.toString(heads[order]),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                list -> list.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
        twins = Arrays.stream(heads).map(Arrays::toString).map(alike::get).toArray(int[][]::new);
        pure = IntStream.range(0, instance.orders.types.size())
                .mapToObj(type -> Arrays.stream(plan.proximity.ordersOfType[type])
                        .filter(order -> Arrays.stream(heads[order]).sum() == heads[order][type])
                        .toArray())
                .toArray(int[][]::new);
        prices = new double[heads.length];
    }

    /** Returns a promising swap of an order for one with the same heads at another abattoir, or nothing. */
    List<Transfer> swap(int order) {
        if (!plan.isMovable(order)) {
            return List.of();
        }
        AbattoirData home = solution.abattoirOf(order);
        int best = NOBODY;
        double bestPrice = instance.nearest.meanRemoteness * NOISE;
        int[] others = twins[order];
        int start = plan.random.below(others.length);
        for (int i = 0; i < Math.min(others.length, MAX_TWINS_TRIED); i++) {
            int other = others[(start + i) % others.length];
            if (solution.abattoirOf(other) != home && plan.isMovable(other)) {
                double price = price(order, solution.abattoirOf(other)) + price(other, home);
                if (price < bestPrice) {
                    bestPrice = price;
                    best = other;
                }
            }
        }
        return best == NOBODY
                ? List.of()
                : List.of(new Transfer(order, solution.abattoirOf(best)), new Transfer(best, home));
    }

    /** Returns the cheapest chain of deals that passes so many heads between two abattoirs, by Dijkstra's method. */
    List<Transfer> pass(int type, int heads, AbattoirData from, AbattoirData to) {
        int[][] held = abattoirs.stream()
                .map(abattoir -> Arrays.stream(pure[type])
                        .filter(order -> solution.abattoirOf(order) == abattoir && plan.isMovable(order))
                        .toArray())
                .toArray(int[][]::new);
        double[] reach = new double[abattoirs.size()];
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        reach[from.number] = 0;
        boolean[] settled = new boolean[abattoirs.size()];
        Deal[] deals = new Deal[abattoirs.size()];
        for (int at = from.number; at != to.number; at = nearest(reach, settled)) {
            if (at == NOBODY) {
                return List.of();
            }
            settled[at] = true;
            for (int next = 0; next < abattoirs.size(); next++) {
                if (!settled[next]) {
                    Deal deal = deal(type, heads, held, at, next);
                    double price = reach[at] + Math.max(plan.proximity.meanFarmSpacing, deal.price());
                    if (price < reach[next]) {
                        reach[next] = price;
                        deals[next] = deal;
                    }
                }
            }
        }
        List<Transfer> transfers = new ArrayList<>();
        for (AbattoirData at = to; at != from; at = solution.abattoirOf(deals[at.number].forth())) {
            Deal deal = deals[at.number];
            transfers.add(new Transfer(deal.forth(), at));
            if (deal.back() != NOBODY) {
                transfers.add(new Transfer(deal.back(), solution.abattoirOf(deal.forth())));
            }
        }
        return transfers;
    }

    private static int nearest(double[] reach, boolean[] settled) {
        int nearest = NOBODY;
        for (int abattoir = 0; abattoir < reach.length; abattoir++) {
            if (!settled[abattoir]
                    && reach[abattoir] < (nearest == NOBODY ? Double.POSITIVE_INFINITY : reach[nearest])) {
                nearest = abattoir;
            }
        }
        return nearest;
    }

    private Deal deal(int type, int heads, int[][] held, int from, int to) {
        Int2IntMap cheapestOfSize = new Int2IntOpenHashMap();
        cheapestOfSize.defaultReturnValue(NOBODY);
        for (int order : held[to]) {
            prices[order] = price(order, abattoirs.get(from));
            int rival = cheapestOfSize.get(instance.orders.heads[order][type]);
            if (rival == NOBODY || prices[order] < prices[rival]) {
                cheapestOfSize.put(instance.orders.heads[order][type], order);
            }
        }
        Deal best = new Deal(Double.POSITIVE_INFINITY, NOBODY, NOBODY);
        for (int order : held[from]) {
            int excess = instance.orders.heads[order][type] - heads;
            int back = cheapestOfSize.get(excess);
            if (excess == 0 || back != NOBODY) {
                double price = price(order, abattoirs.get(to)) + (back == NOBODY ? 0 : prices[back]);
                best = price < best.price() ? new Deal(price, order, back) : best;
            }
        }
        return best;
    }

    private double price(int order, AbattoirData to) {
        if (!instance.nearest.takes(order, to)) {
            return Double.POSITIVE_INFINITY;
        }
        int place = instance.orders.place[order];
        return (double) instance.travel.lengthInto(to.place, place)
                - instance.travel.lengthInto(solution.abattoirOf(order).place, place)
                + NOISE * instance.nearest.meanRemoteness * plan.random.fraction();
    }
}
