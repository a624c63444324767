package io.github.lcpsolver.core.rules.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.Tiny;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A body of two sections of 6 m² and 250 cm, with two decks each. A cow takes 1.5 m² and 170 cm, a pig 0.5 m² and 100
 * cm, a lamb 0.3 m² and 80 cm. A boar takes 1.2 m² and 100 cm, and is alone in its pen. A steer is a cow that needs the
 * full height.
 */
class FreePenBoundTest {
    private static final VehicleBody BODY =
            new VehicleBody(Tiny.vehicle("v1").addSection(Section.of(6, 250, 2)).build());
    private static final List<Category> CATEGORIES = Tiny.problem()
            .addCategory(Category.builder("boar", "pig", 1.2, 100)
                    .mixGroup("pig")
                    .onePerPen(true)
                    .build())
            .addCategory(Category.builder("steer", "bovine", 1.5, 170)
                    .fullHeight(true)
                    .build())
            .build()
            .categories();

    @ParameterizedTest
    @CsvSource({
        "cow, 4, cow, 4, true, true",
        "cow, 4, cow, 5, false, false",
        "cow, 5, cow, 3, true, true",
        "cow, 5, cow, 4, false, false",
        "cow, 8, lamb, 40, true, true",
        "cow, 8, lamb, 41, false, false",
        "cow, 8, pig, 13, false, false",
        "pig, 36, pig, 12, true, true",
        "pig, 37, pig, 1, false, false",
        "pig, 36, pig, 13, false, false",
        "lamb, 79, lamb, 1, true, true",
        "lamb, 80, lamb, 1, false, false",
        "lamb, 79, lamb, 2, false, false",
        "pig, 48, cow, 1, false, false",
        "boar, 3, boar, 1, true, true",
        "boar, 3, boar, 2, false, false",
        "boar, 4, boar, 1, false, false",
        "boar, 3, pig, 12, true, true",
        "boar, 3, pig, 13, false, false",
        "pig, 1, boar, 3, true, true",
        "pig, 1, boar, 4, false, false",
        "pig, 1, boar, 1000000, false, false",
        "boar, 1000000, pig, 1, false, false",
        "steer, 5, steer, 3, true, true",
        "steer, 5, lamb, 1, false, false",
        "steer, 4, lamb, 40, true, true",
        "steer, 4, lamb, 41, false, false",
        "lamb, 40, steer, 4, true, true",
        "lamb, 41, steer, 1, false, false"
    })
    void countsOfSlotsAndSpareAreaRefuseWhatCannotFit(
            String loadedCategory,
            int heads,
            String addedCategory,
            int addedHeads,
            boolean mayTake,
            boolean passesFilter) {
        AnimalKinds animals = new AnimalKinds(
                CATEGORIES,
                List.of(Order.of("a", "f1", loadedCategory, heads), Order.of("b", "f2", addedCategory, addedHeads)));
        PenNeeds needs = new PenNeeds(animals, List.of(BODY));
        FreePenBound bound = new FreePenBound();
        bound.compute(needs.slotsOf(0), new int[] {0}, 1);
        assertThat(bound.mayFit(needs.slotsOf(0), -1, 1)).isEqualTo(mayTake);
        assertThat(needs.of(1).exceeds(bound.freeSlots(), bound.spareAreas()) == 0)
                .isEqualTo(passesFilter);
    }

    /** {@code PenPackerTest} holds the packer to brute force. */
    @Property(tries = 1000, seed = "1")
    void noBoundRefusesALoadThatThePackerFits(@ForAll long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed));
        AnimalKinds animals = randomAnimals(random);
        List<VehicleBody> fleet = List.of(randomBody(random), randomBody(random));
        PenNeeds needs = new PenNeeds(animals, fleet);
        DepthFirstPacker packer = new DepthFirstPacker(animals);
        FreePenBound bound = new FreePenBound();
        int[] orders = IntStream.range(0, animals.orders.size()).toArray();
        for (int added : orders) {
            bound.compute(needs.slotsOf(0), orders, added);
            boolean passes = bound.mayFit(needs.slotsOf(0), -1, added)
                    && needs.of(added).exceeds(bound.freeSlots(), bound.spareAreas()) == 0;
            FitVerdict verdict = packer.pack(fleet.get(0), orders, added + 1, DepthFirstPacker.FULL_STEP_LIMIT);
            assertThat(passes || verdict == FitVerdict.NO).as("order %d", added).isTrue();
        }
        int last = orders.length - 1;
        bound.compute(needs.slotsOf(0), orders, last);
        for (int leaving = 0; leaving < last; leaving++) {
            int[] exchanged = Arrays.copyOf(orders, last);
            exchanged[leaving] = last;
            FitVerdict verdict = packer.pack(fleet.get(0), exchanged, last, DepthFirstPacker.FULL_STEP_LIMIT);
            assertThat(bound.mayFit(needs.slotsOf(0), leaving, last) || verdict == FitVerdict.NO)
                    .as("in place of order %d", leaving)
                    .isTrue();
        }
    }

    /** A pen of pigs is 6 m² × 1 m × 0.8^0.4, and ten lambs are 3 m² × 0.8 m × 0.64^0.4. */
    @ParameterizedTest
    @CsvSource({
        "pig, 1, 5.488",
        "pig, 12, 5.488",
        "pig, 13, 10.975",
        "lamb, 10, 2.008",
        "boar, 1, 5.488",
        "boar, 2, 10.975"
    })
    void aHerdThatSharesNoPenTakesTheVolumeOfWholePens(String category, int heads, double cubicMetres) {
        AnimalKinds animals = new AnimalKinds(
                CATEGORIES, List.of(Order.of("a", "f1", category, heads), Order.of("b", "f2", category, 1)));

        assertThat(OrderVolumes.of(animals, List.of(BODY))[0] / 1e6).isCloseTo(cubicMetres, within(0.001));
    }

    /** Two steers are 3 m² × 2.5 m, and two cows 3 m² × 1.7 m × 1.36^0.4. */
    @ParameterizedTest
    @CsvSource({"steer, 7.5", "cow, 5.767"})
    void anAnimalThatNeedsTheFullHeightTakesTheVolumeAboveIt(String category, double cubicMetres) {
        AnimalKinds animals = new AnimalKinds(
                CATEGORIES, List.of(Order.of("a", "f1", category, 2), Order.of("b", "f2", category, 1)));

        assertThat(OrderVolumes.of(animals, List.of(BODY))[0] / 1e6).isCloseTo(cubicMetres, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "cow, 11, lamb, 1, 3",
        "cow, 8, pig, 7, 7",
        "pig, 36, pig, 14, 2",
        "cow, 8, lamb, 45, 5",
        "boar, 3, boar, 4, 3",
        "boar, 1000000, boar, 4, 1000000"
    })
    void theAnimalsTooManyAreThoseThatAGreedyLoaderLeavesBehind(
            String first, int heads, String second, int addedHeads, int leftOver) {
        DepthFirstPacker packer = new DepthFirstPacker(new AnimalKinds(
                CATEGORIES, List.of(Order.of("a", "f1", first, heads), Order.of("b", "f2", second, addedHeads))));
        assertThat(packer.pack(BODY, new int[] {0, 1}, 2, DepthFirstPacker.FULL_STEP_LIMIT))
                .isEqualTo(FitVerdict.NO);
        assertThat(packer.excessHeads(BODY, new int[] {0, 1}, 2, DepthFirstPacker.FULL_STEP_LIMIT))
                .isEqualTo(leftOver);
    }

    private static AnimalKinds randomAnimals(Random random) {
        List<Category> categories = IntStream.range(0, 4)
                .mapToObj(i -> Category.builder(
                                "" + i, "type", (3 + random.nextInt(12)) / 10.0, 60 + 20 * random.nextInt(6))
                        .mixGroup("g" + random.nextInt(3))
                        .separateHerds(random.nextInt(5) == 0)
                        .fullHeight(random.nextInt(3) == 0)
                        .onePerPen(random.nextInt(3) == 0)
                        .build())
                .toList();
        return new AnimalKinds(
                categories,
                IntStream.range(0, 5)
                        .mapToObj(i -> Order.builder("o" + i, "f" + random.nextInt(3))
                                .animals(Stream.generate(() -> Lot.of("" + random.nextInt(4), 1 + random.nextInt(2)))
                                        .limit(1 + random.nextInt(4) / 3)
                                        .toList())
                                .build())
                        .toList());
    }

    private static VehicleBody randomBody(Random random) {
        Vehicle.Builder vehicle = Vehicle.builder("v1");
        for (int section = random.nextInt(4); section >= 0; section--) {
            vehicle.addSection(Section.of(
                    (12 + 5 * random.nextInt(6)) / 10.0, 140 + 40 * random.nextInt(4), 1 + random.nextInt(3)));
        }
        return new VehicleBody(vehicle.build());
    }
}
