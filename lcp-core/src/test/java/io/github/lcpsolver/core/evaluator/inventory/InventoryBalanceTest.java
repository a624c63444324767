package io.github.lcpsolver.core.evaluator.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Three cows are slaughtered by 09:00 and three by 12:00, with room for two and a safety stock of one. Each head amiss
 * costs 1, 10 and 100 in the three periods.
 */
class InventoryBalanceTest {
    private static final int[] TWO = {2};

    private final Instance instance = Instance.of(
            Tiny.problem()
                    .abattoirs(List.of(Tiny.slaughtering(
                            3, 3, Lairage.builder().capacity(2).safetyStock(1))))
                    .addOrder(Order.of("o1", "f1", "cow", 2))
                    .build(),
            SolveOptions.DEFAULT);
    private final PenaltyWeights weights = new PenaltyWeights(instance);
    private final InventoryBalance inventory = new InventoryBalance(instance, weights);
    private final AbattoirData abattoir = instance.abattoirs.get(0);

    @BeforeEach
    void weigh() {
        weights.ofStock[0][0] = 1;
        weights.ofStock[0][1] = 10;
        weights.ofStock[0][2] = 100;
    }

    @Test
    void anEmptyLairageIsShortOfTheSlaughterAndTheSafetyStock() {
        assertThat(IntStream.range(0, 3).mapToLong(period -> inventory.violation(0, period)))
                .containsExactly(4L, 6L, 6L);
        assertThat(inventory.penalty()).isEqualTo(664);
    }

    @Test
    void aDeliveryCountsFromItsPeriodOn() {
        double[] prices = {9, 9, 9};
        inventory.arrivalDeltas(TWO, abattoir, prices, new double[prices.length]);
        assertThat(prices).containsExactly(-222, -220, -200);
        inventory.stage(TWO, 1, 1);
        assertThat(inventory.takeStagedDelta()).isEqualTo(-220);
        assertThat(inventory.penalty()).as("pricing books nothing").isEqualTo(664);
        long before = inventory.checksum();
        book(2, 1, 1);
        assertThat(inventory.penalty()).isEqualTo(444);
        assertThat(List.of(inventory.received(0, 0), inventory.received(0, 2), inventory.stock(0, 2)))
                .containsExactly(0L, 2L, -4L);
        assertThat(inventory.checksum()).isNotEqualTo(before);
    }

    @Test
    void roomAndSpareHeadsAreThoseOfTheWholePlan() {
        assertThat(List.of(inventory.spareCapacity(0, abattoir), inventory.surplus(0, abattoir)))
                .containsExactly(6L, -6L);
        book(7, 0, 1);
        assertThat(List.of(inventory.spareCapacity(0, abattoir), inventory.surplus(0, abattoir)))
                .containsExactly(-1L, 1L);
    }

    @Test
    void tooManyCostAsMuchAsTooFew() {
        book(7, 0, 1);
        assertThat(inventory.penalty()).isEqualTo(2 + 100);
        assertThat(IntStream.range(0, 3).mapToLong(period -> inventory.ruleViolation(0, period)))
                .containsExactly(2L, 0L, 1L);
        inventory.stage(TWO, 0, -1);
        inventory.stage(TWO, 1, 1);
        assertThat(inventory.takeStagedDelta()).isEqualTo(-2);
        book(4, 0, -1);
        assertThat(IntStream.range(0, 3).mapToLong(period -> inventory.ruleViolation(0, period)))
                .containsExactly(1L, 3L, 3L);
    }

    @Test
    void expectedAnimalsCoverAShortageButFillNoPen() {
        assertThat(inventory.penalty()).isEqualTo(664);
        inventory.expect(TWO, abattoir, 1);
        assertThat(inventory.penalty()).isEqualTo(442);
        book(5, 0, 1);
        assertThat(inventory.penalty()).isZero();
        inventory.expect(TWO, abattoir, -1);
        assertThat(inventory.penalty()).isEqualTo(110);
    }

    @Test
    void newWeightsChangeThePenalty() {
        assertThat(inventory.penalty()).isEqualTo(664);
        weights.ofStock[0][2] = 0;
        weights.stockChanged();
        assertThat(inventory.penalty()).isEqualTo(64);
    }

    private void book(int heads, int period, int sign) {
        inventory.stage(new int[] {heads}, period, sign);
        inventory.applyStaged();
    }
}
