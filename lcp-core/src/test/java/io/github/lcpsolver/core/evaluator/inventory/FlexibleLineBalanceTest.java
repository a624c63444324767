package io.github.lcpsolver.core.evaluator.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.PenaltyWeights;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.rules.check.Robustness;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Four cows are planned by 09:00 and four by 12:00. Each count may be from two to six, at 3 for each head changed, and
 * the lairage has room for two. Each head amiss costs 10, 100 and 1,000 in the two periods and the evening.
 */
class FlexibleLineBalanceTest {
    private static final int EVENING = 2;

    private final Instance instance = Instance.of(
            Tiny.problem()
                    .abattoirs(List.of(Tiny.slaughtering(4, 4, Lairage.builder().capacity(2))))
                    .objective(Objective.builder().perHeadChanged(0.003).build())
                    .addOrder(Order.of("o1", "f1", "cow", 2))
                    .build()
                    .withSlaughterRanges(0.5),
            SolveOptions.DEFAULT);
    private final PenaltyWeights weights = new PenaltyWeights(instance);
    private final InventoryBalance inventory = new InventoryBalance(instance, weights);
    private final AbattoirData abattoir = instance.abattoirs.get(0);

    FlexibleLineBalanceTest() {
        System.arraycopy(new double[] {10, 100, 1_000}, 0, weights.ofStock[0], 0, 3);
    }

    @Test
    void deliveriesWithinTheRangesCostOnlyTheChangedHeads() {
        deliver(3, 0);
        deliver(6, 1);

        assertThat(inventory.slaughterCounts(0, abattoir)).containsExactly(3, 6, 0);
        assertThat(inventory.penalty()).isEqualTo(3 * (1 + 2));
    }

    @Test
    void expectedAnimalsCoverAShortageButMakeNoRoomForOthers() {
        inventory.expect(new int[] {8}, abattoir, 1);
        assertThat(inventory.penalty()).isZero();

        deliver(4, 0);
        deliver(1, EVENING);

        assertThat(inventory.violation(0, EVENING)).isEqualTo(1);
    }

    @Test
    void theEstimateOfAnArrivalSeesWhatTheLineCannotMakeRoomFor() {
        deliver(6, 0);
        deliver(2, 1);

        // Of nine cows by 09:00, six can go and two can stay. Nothing is slaughtered in the evening.
        assertThat(estimates(3)).containsExactly(10, 0, 3_000);
    }

    @Test
    void theEstimateOfAnArrivalCountsTheLoweredCountsThatItRestores() {
        deliver(2, 0);
        deliver(4, 1);

        assertThat(estimates(2)).containsExactly(-3 * 2, 0, 2_000);
    }

    @Property(tries = 200, seed = "1")
    void aStagedDeltaIsTheChangeInThePenaltyUnlessItIsBoundToMissItsLimit(@ForAll long seed, @ForAll boolean steady) {
        SeededRandom random = new SeededRandom(seed);
        Instance week = Instance.of(
                RandomProblems.of(seed).withSlaughterRanges(0.3),
                new SolveOptions(
                        steady ? Robustness.of(RuleSet.EU) : Robustness.NONE, Optional.empty(), OwnRules.NONE));
        PenaltyWeights drawn = new PenaltyWeights(week);
        Arrays.stream(drawn.ofStock).forEach(ofType -> Arrays.setAll(ofType, period -> random.below(1_000)));
        Arrays.stream(drawn.ofTargets).forEach(ofType -> Arrays.setAll(ofType, period -> random.below(100)));
        Arrays.fill(drawn.stockSurcharge, random.below(3));
        InventoryBalance balance = new InventoryBalance(week, drawn);
        int[] periodOf = new int[week.orders.count];
        Arrays.fill(periodOf, -1);
        for (int i = 0; i < 40; i++) {
            int[] orders = random.ints(2, 0, periodOf.length).distinct().toArray();
            int to = random.below(week.periods.length);
            Runnable stage = () -> Arrays.stream(orders).forEach(order -> {
                balance.stage(week.orders.heads[order], to, late(week, order, to), 1);
                if (periodOf[order] >= 0) {
                    balance.stage(week.orders.heads[order], periodOf[order], late(week, order, periodOf[order]), -1);
                }
            });
            double before = balance.penalty();
            double bound = random.below(4_000) - 2_000.0;
            stage.run();
            double bounded = balance.takeStagedDelta(bound);
            stage.run();
            double exact = balance.takeStagedDelta();
            stage.run();
            balance.applyStaged();
            Arrays.stream(orders).forEach(order -> periodOf[order] = to);

            assertThat(exact).isEqualTo(balance.penalty() - before);
            assertThat(bounded).isBetween(Math.min(bound, exact), exact);
        }
    }

    private static int late(Instance week, int order, int period) {
        return Math.min(period + order % 4, week.periods[period].evening());
    }

    private double[] estimates(int heads) {
        double[] deltas = new double[3];
        inventory.arrivalDeltas(new int[] {heads}, abattoir, deltas, new double[deltas.length]);
        return deltas;
    }

    private void deliver(int heads, int period) {
        inventory.stage(new int[] {heads}, period, 1);
        inventory.applyStaged();
    }
}
