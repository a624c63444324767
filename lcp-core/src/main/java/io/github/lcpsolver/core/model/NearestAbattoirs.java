package io.github.lcpsolver.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Which abattoirs an order may go to, and how far away they are. */
public final class NearestAbattoirs {
    /** An abattoir is near an order if it is at most so many mean distances farther away than the nearest. */
    private static final double NEAR = 2;

    /** By order: the length of the way to the nearest abattoir that takes it. */
    public final int[] remoteness;

    public final double meanRemoteness;

    /** By order: the abattoirs that take it and are worth a look, the nearest first. There is at least one. */
    public final AbattoirData[][] nearSites;

    /** Whether some order names the abattoirs that it may go to. */
    public final boolean restricts;

    private final OrderData orders;
    private final boolean[][] allowed;

    NearestAbattoirs(OrderData orders, List<AbattoirData> sites, TravelData legs) {
        this.orders = orders;
        restricts = orders.list.stream().anyMatch(order -> !order.abattoirs().isEmpty());
        allowed = new boolean[orders.count][sites.size()];
        remoteness = new int[orders.count];
        nearSites = new AbattoirData[orders.count][];
        for (int o = 0; o < orders.count; o++) {
            int order = o;
            sites.forEach(
                    site -> allowed[order][site.number] = orders.list.get(order).mayGoTo(site.source.id()));
            AbattoirData[] takers = sites.stream()
                    .filter(site -> takes(order, site))
                    .sorted(Comparator.comparingInt(site -> apart(legs, orders.place[order], site)))
                    .toArray(AbattoirData[]::new);
            nearSites[o] = takers.length > 0 ? takers : new AbattoirData[] {sites.get(0)};
            remoteness[o] = apart(legs, orders.place[o], nearSites[o][0]);
        }
        meanRemoteness = Math.max(1, Arrays.stream(remoteness).average().orElse(0));
        Arrays.setAll(
                nearSites,
                order -> Arrays.stream(nearSites[order])
                        .filter(site -> isNear(apart(legs, orders.place[order], site), remoteness[order]))
                        .toArray(AbattoirData[]::new));
    }

    /** Returns whether the order itself allows an abattoir, whatever types that accepts. */
    public boolean allows(int order, AbattoirData site) {
        return allowed[order][site.number];
    }

    /** Returns whether the order allows an abattoir, and that accepts all its types. */
    public boolean takes(int order, AbattoirData site) {
        return allows(order, site) && site.refusals(orders.heads[order]) == 0;
    }

    boolean isNear(int length, int shortest) {
        return length <= shortest + NEAR * meanRemoteness;
    }

    static int apart(TravelData legs, int place, AbattoirData site) {
        return Math.min(legs.length(place, site.place), legs.length(site.place, place));
    }
}
