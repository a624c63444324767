package io.github.lcpsolver.core.packing;

import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Turns the packer's counts by kind back into pens with the animals of named orders. */
final class PenListBuilder {
    private final TourLoad load;
    private final int[] orders;
    private final int[][] headsLeft;
    private final List<PenWithHeight> pens = new ArrayList<>();
    private final List<PennedLot> animals = new ArrayList<>();
    private int height;

    private record PenWithHeight(Pen pen, int height) {}

    PenListBuilder(TourLoad load, int[] orders, int size) {
        this.load = load;
        this.orders = Arrays.copyOf(orders, size);
        this.headsLeft = Arrays.stream(this.orders)
                .mapToObj(order -> load.animals.lotCount[order].clone())
                .toArray(int[][]::new);
    }

    void addAnimals(int item, int heads) {
        int wanted = heads;
        for (int stop = 0; stop < orders.length; stop++) {
            Order order = load.animals.orders.get(orders[stop]);
            for (int lot = 0; lot < headsLeft[stop].length; lot++) {
                int taken = Math.min(wanted, headsLeft[stop][lot]);
                if (taken > 0 && load.animals.lotKind[orders[stop]][lot] == load.kind[item]) {
                    Lot whole = order.animals().get(lot);
                    animals.add(PennedLot.of(order.id(), Lot.of(whole.category(), taken, whole.horns())));
                    height = Math.max(height, load.height(item));
                    headsLeft[stop][lot] -= taken;
                    wanted -= taken;
                }
            }
        }
    }

    void closePen(int section) {
        if (!animals.isEmpty()) {
            pens.add(new PenWithHeight(Pen.of(section + 1, animals), height));
        }
        animals.clear();
        height = 0;
    }

    List<Pen> build() {
        return pens.stream()
                .sorted(Comparator.<PenWithHeight>comparingInt(
                                deck -> deck.pen().section())
                        .thenComparingInt(PenWithHeight::height))
                .map(PenWithHeight::pen)
                .toList();
    }
}
