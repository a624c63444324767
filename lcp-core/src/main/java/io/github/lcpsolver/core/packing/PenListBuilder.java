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
    private final int[][] unpenned;
    private final List<Deck> decks = new ArrayList<>();
    private final List<PennedLot> animals = new ArrayList<>();
    private int height;

    private record Deck(Pen pen, int height) {}

    PenListBuilder(TourLoad load, int[] orders, int size) {
        this.load = load;
        this.orders = Arrays.copyOf(orders, size);
        this.unpenned = Arrays.stream(this.orders)
                .mapToObj(order -> load.animals.lotCount[order].clone())
                .toArray(int[][]::new);
    }

    void addAnimals(int item, int heads) {
        int wanted = heads;
        for (int stop = 0; stop < orders.length; stop++) {
            Order order = load.animals.orders.get(orders[stop]);
            for (int lot = 0; lot < unpenned[stop].length; lot++) {
                int taken = Math.min(wanted, unpenned[stop][lot]);
                if (taken > 0 && load.animals.lotKind[orders[stop]][lot] == load.kind[item]) {
                    Lot whole = order.animals().get(lot);
                    animals.add(PennedLot.of(order.id(), Lot.of(whole.category(), taken, whole.horns())));
                    height = Math.max(height, load.height(item));
                    unpenned[stop][lot] -= taken;
                    wanted -= taken;
                }
            }
        }
    }

    void closePen(int section) {
        if (!animals.isEmpty()) {
            decks.add(new Deck(Pen.of(section + 1, animals), height));
        }
        animals.clear();
        height = 0;
    }

    List<Pen> stacked() {
        return decks.stream()
                .sorted(Comparator.<Deck>comparingInt(deck -> deck.pen().section())
                        .thenComparingInt(Deck::height))
                .map(Deck::pen)
                .toList();
    }
}
