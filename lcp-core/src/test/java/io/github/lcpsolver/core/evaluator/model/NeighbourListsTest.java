package io.github.lcpsolver.core.evaluator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.core.SimulatedWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighbourListsTest {
    private final Instance instance =
            Instance.of(SimulatedWeek.builder().orders(600).build(), SolveOptions.DEFAULT);
    private final int[] places = instance.orders.place;

    @Test
    void theListsAreThoseOfAFullSort() {
        NeighbourLists lists = new NeighbourLists(places, instance.travel, StopSignal.NEVER);

        assertThat(IntStream.range(0, places.length))
                .allMatch(order -> Arrays.equals(lists.nearest[order], bySort(order)));
    }

    @Test
    void outOfTimeTheListsAreRoughButFull() {
        NeighbourLists lists = new NeighbourLists(places, instance.travel, () -> true);

        assertThat(IntStream.range(0, places.length))
                .anyMatch(order -> !Arrays.equals(lists.nearest[order], bySort(order)))
                .allMatch(order -> Arrays.stream(lists.nearest[order])
                                .filter(other -> other >= 0 && other != order)
                                .distinct()
                                .count()
                        == 80);
    }

    private int[] bySort(int order) {
        return IntStream.range(0, places.length)
                .filter(other -> other != order)
                .boxed()
                .sorted(Comparator.comparingInt(other -> instance.travel.length(places[order], places[other])))
                .limit(80)
                .mapToInt(other -> other)
                .toArray();
    }
}
