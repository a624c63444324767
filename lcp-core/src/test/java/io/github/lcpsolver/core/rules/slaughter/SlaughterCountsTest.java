package io.github.lcpsolver.core.rules.slaughter;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.StockOutlook;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds both ways of choosing head counts to a trial of all counts, on random lines of up to three days. */
class SlaughterCountsTest {
    private static final double NIGHT_COST = 2.5;

    @Test
    void countsAreFoundExactlyIfSomeKeepTheRulesAndTheOptimalOnesCostLeast() {
        int possible = 0;
        for (int seed = 0; seed < 3_000; seed++) {
            Random random = new Random(HashCommon.murmurHash3(seed));
            SlaughterLine line = randomLine(random);
            long[] received = new long[line.steps];
            Arrays.setAll(
                    received,
                    step -> (step == 0 ? 0 : received[step - 1]) + random.nextInt(line.isEvening[step] ? 2 : 5));
            double night = seed % 2 * NIGHT_COST;
            double least = leastCost(line, counts -> cost(line, received, night, counts), new long[line.steps], 0);
            long[] quick = CumulativeSlaughter.counts(line, received);
            CumulativeSlaughter state = new CumulativeSlaughter(line);
            Arrays.setAll(state.received, step -> received[step]);
            state.pass(0);
            long violation =
                    IntStream.range(0, line.steps).mapToLong(state::violation).sum();
            List<LongToDoubleFunction> nights =
                    Collections.nCopies(night == 0 ? 0 : 3, stock -> night * (double) stock);
            Optional<long[]> optimal =
                    new OptimalSlaughterCounts(line, received, new DueBounds(line), step -> 1, nights).solve();

            assertThat(violation == 0).as("seed %d", seed).isEqualTo(Double.isFinite(least));
            assertThat(IntStream.range(0, line.steps))
                    .allMatch(step -> line.min[step] <= quick[step] && quick[step] <= line.max[step]);
            assertThat(Double.isFinite(cost(line, received, night, quick)))
                    .as("seed %d", seed)
                    .isEqualTo(violation == 0);
            assertThat(optimal.map(counts -> cost(line, received, night, counts))
                            .orElse(Double.POSITIVE_INFINITY))
                    .as("seed %d", seed)
                    .isEqualTo(least);
            if (line.safetyStock == 0 && night == 0) {
                assertThat(cost(line, received, 0, quick)).as("seed %d", seed).isEqualTo(least);
            }
            possible += violation == 0 ? 1 : 0;
        }
        assertThat(possible).isBetween(500, 2_500);
    }

    @Test
    void theOptimalCountsCostLeastUnderLimitsAtEveryMomentToo() {
        int changedByTheLimits = 0;
        for (int seed = 0; seed < 3_000; seed++) {
            Random random = new Random(HashCommon.murmurHash3(seed));
            SlaughterLine line = randomLine(random);
            LineDeliveries deliveries = new LineDeliveries();
            long[] received = new long[line.steps];
            for (int step = 0; step < line.steps; step++) {
                int heads = random.nextInt(line.isEvening[step] ? 2 : 5);
                received[step] = (step == 0 ? 0 : received[step - 1]) + heads;
                if (heads > 0) {
                    deliveries.add(line.endOf(step) - 300L * random.nextInt(12), heads, 0, 0);
                }
            }
            FlowLimits limits = new FlowLimits(
                    line.initialStock,
                    line.capacity,
                    random.nextBoolean() ? 600L * random.nextInt(6) : FlowLimits.NONE,
                    random.nextBoolean() ? 3_600L * random.nextInt(1, 50) : FlowLimits.NONE);
            ToDoubleFunction<long[]> cost =
                    counts -> deliveries.violation(limits, line.due(counts), StockOutlook.OPEN) > 0
                            ? Double.POSITIVE_INFINITY
                            : cost(line, received, 0, counts);
            double least = leastCost(line, cost, new long[line.steps], 0);

            Optional<long[]> optimal = new OptimalSlaughterCounts(
                            line, received, new DueBounds(line).limit(deliveries, limits), step -> 1, List.of())
                    .solve();

            assertThat(optimal.map(cost::applyAsDouble).orElse(Double.POSITIVE_INFINITY))
                    .as("seed %d", seed)
                    .isEqualTo(least);
            double without = leastCost(line, counts -> cost(line, received, 0, counts), new long[line.steps], 0);
            changedByTheLimits += Double.isFinite(least) && least > without ? 1 : 0;
        }
        assertThat(changedByTheLimits).isGreaterThan(50);
    }

    private static SlaughterLine randomLine(Random random) {
        Lairage lairage = Lairage.builder()
                .capacity(random.nextInt(2, 9))
                .safetyStock(random.nextInt(4))
                .initialStock(random.nextInt(3))
                .finalStock(random.nextInt(6))
                .build();
        Abattoir.Builder abattoir = Abattoir.builder(Place.of("works")).lairage("pig", lairage);
        for (int day = 0; day < 3; day += random.nextInt(4) == 0 ? 2 : 1) {
            OpeningDay.Builder opening = OpeningDay.builder(Tiny.MONDAY.plusDays(day), LocalTime.MIN, LocalTime.MAX);
            for (int hour = random.nextInt(1, 3); hour < 3; hour++) {
                int planned = random.nextInt(5);
                opening.addPeriod(SlaughterPeriod.of(
                        LocalTime.of(hour, 0),
                        Map.of("pig", planned),
                        Map.of("pig", new HeadRange(random.nextInt(planned + 1), planned + random.nextInt(4)))));
            }
            abattoir.addDay(opening.build());
        }
        return new SlaughterLine(abattoir.build(), "pig");
    }

    private static double leastCost(SlaughterLine line, ToDoubleFunction<long[]> cost, long[] counts, int step) {
        if (step == line.steps) {
            return cost.applyAsDouble(counts);
        }
        double least = Double.POSITIVE_INFINITY;
        for (counts[step] = line.min[step]; counts[step] <= line.max[step]; counts[step]++) {
            least = Math.min(least, leastCost(line, cost, counts, step + 1));
        }
        return least;
    }

    /** Rules S1 to S3 as the model states them. The cost is infinite if one is broken. */
    private static double cost(SlaughterLine line, long[] received, double night, long[] counts) {
        double cost = 0;
        long slaughtered = 0;
        for (int step = 0; step < line.steps; step++) {
            slaughtered += counts[step];
            long stock = line.initialStock + received[step] - slaughtered;
            long tomorrow = step + 1 == line.steps ? line.finalStock : 0;
            for (int next = step + 1; line.hasSuccessor[step] && !line.isEvening[next]; next++) {
                tomorrow += counts[next];
            }
            if (stock < Math.min(line.safetyStock, line.hasSuccessor[step] ? counts[step + 1] : 0)
                    || stock > line.capacity
                    || (line.isEvening[step] && stock > tomorrow)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += (double) Math.abs(counts[step] - line.planned[step])
                    + (line.isEvening[step] ? night * (double) stock : 0);
        }
        return cost;
    }
}
