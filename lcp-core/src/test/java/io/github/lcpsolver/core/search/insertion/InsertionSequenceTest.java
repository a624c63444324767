package io.github.lcpsolver.core.search.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.random.SeededRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InsertionSequenceTest {
    /** The orders are 30, 20 and 10 km away and have 1, 3 and 4 cows, so remoteness² × size is 900, 1,200 and 400. */
    private final InsertionSequence sequence = new InsertionSequence(Instance.of(
            Tiny.problem()
                    .travel(Tiny.roads(
                            new int[][] {{0, 30, 20, 10}, {30, 0, 10, 20}, {20, 10, 0, 10}, {10, 20, 10, 0}}))
                    .addOrder(Order.of("a", "f1", "cow", 1))
                    .addOrder(Order.of("b", "f2", "cow", 3))
                    .addOrder(Order.of("c", "f3", "cow", 4))
                    .build(),
            SolveOptions.DEFAULT));

    @Test
    void eachSequenceIsDrawnByItsOdds() {
        SeededRandom random = new SeededRandom(1);

        Map<List<Integer>, Long> counts = Stream.generate(() -> IntArrayList.of(0, 1, 2))
                .limit(6_000)
                .map(orders -> {
                    sequence.draw(orders, random);
                    return List.<Integer>copyOf(orders);
                })
                .collect(Collectors.groupingBy(orders -> orders, Collectors.counting()));

        // Each of the six also comes up at random, about 100 times.
        assertThat(counts.get(List.of(0, 1, 2))).isBetween(2_350L, 2_650L);
        assertThat(counts.get(List.of(1, 0, 2))).isBetween(2_350L, 2_650L);
        assertThat(counts.get(List.of(2, 1, 0))).isBetween(600L, 800L);
        assertThat(counts.get(List.of(2, 0, 1))).isBetween(60L, 140L);
    }
}
