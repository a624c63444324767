package io.github.lcpsolver.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Which abattoirs an order may go to, and how far away they are. */
public final class NearestAbattoirs {
    /** An abattoir is near an order if it is at most so many mean distances farther away than the nearest. */
    private static final double NEAR_FACTOR = 2;

    /** By order: the length of the way to the nearest abattoir that takes it. */
    public final int[] remoteness;

    public final double meanRemoteness;

    /** By order: the abattoirs that take it and are worth a look, the nearest first. There is at least one. */
    public final AbattoirData[][] near;

    /** Whether some order names the abattoirs that it may go to. */
    public final boolean restricts;

    private final OrderData orders;
    private final boolean[][] allowed;

    NearestAbattoirs(OrderData orders, List<AbattoirData> abattoirs, TravelData travel) {
        this.orders = orders;
        restricts = orders.list.stream().anyMatch(order -> !order.abattoirs().isEmpty());
        allowed = new boolean[orders.count][abattoirs.size()];
        remoteness = new int[orders.count];
        near = new AbattoirData[orders.count][];
        for (int o = 0; o < orders.count; o++) {
            int order = o;
            abattoirs.forEach(abattoir ->
                    allowed[order][abattoir.number] = orders.list.get(order).mayGoTo(abattoir.source.id()));
            AbattoirData[] accepting = abattoirs.stream()
                    .filter(abattoir -> takes(order, abattoir))
                    .sorted(Comparator.comparingInt(abattoir -> shorterLength(travel, orders.place[order], abattoir)))
                    .toArray(AbattoirData[]::new);
            near[o] = accepting.length > 0 ? accepting : new AbattoirData[] {abattoirs.get(0)};
            remoteness[o] = shorterLength(travel, orders.place[o], near[o][0]);
        }
        meanRemoteness = Math.max(1, Arrays.stream(remoteness).average().orElse(0));
        Arrays.setAll(
                near,
                order -> Arrays.stream(near[order])
                        .filter(abattoir ->
                                isNear(shorterLength(travel, orders.place[order], abattoir), remoteness[order]))
                        .toArray(AbattoirData[]::new));
    }

    /** Returns whether the order itself allows an abattoir, whatever types that accepts. */
    public boolean allows(int order, AbattoirData abattoir) {
        return allowed[order][abattoir.number];
    }

    /** Returns whether the order allows an abattoir, and that accepts all its types. */
    public boolean takes(int order, AbattoirData abattoir) {
        return allows(order, abattoir) && abattoir.refusedTypesIn(orders.heads[order]) == 0;
    }

    boolean isNear(int length, int shortest) {
        return length <= shortest + NEAR_FACTOR * meanRemoteness;
    }

    static int shorterLength(TravelData travel, int place, AbattoirData abattoir) {
        return Math.min(travel.length(place, abattoir.place), travel.length(abattoir.place, place));
    }
}
