package io.github.lcpsolver.core.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.core.Tiny;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A body of two sections of 6 m² and 250 cm, with two decks each. A cow takes 1.5 m² and 170 cm, a pig 0.5 m² and 100
 * cm, a lamb 0.3 m² and 80 cm.
 */
class FreePenBoundTest {
    private static final VehicleBody BODY =
            new VehicleBody(Tiny.vehicle("v1").addSection(Section.of(6, 250, 2)).build());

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
        "pig, 48, cow, 1, false, false"
    })
    void countsOfSlotsAndSpareAreaRefuseWhatCannotFit(
            String loadedCategory,
            int heads,
            String addedCategory,
            int addedHeads,
            boolean mayTake,
            boolean passesFilter) {
        AnimalKinds animals = new AnimalKinds(
                Tiny.problem().build().categories(),
                List.of(Order.of("a", "f1", loadedCategory, heads), Order.of("b", "f2", addedCategory, addedHeads)));
        PenNeeds needs = new PenNeeds(animals, List.of(BODY));
        FreePenBound bound = new FreePenBound();
        bound.compute(needs.slotsOf(0), new int[] {0}, 1);
        assertThat(bound.mayTake(needs.slotsOf(0), 1)).isEqualTo(mayTake);
        assertThat(needs.of(1).exceeds(bound.freeSlots(), bound.spareAreas()) == 0)
                .isEqualTo(passesFilter);
    }

    /** A pen of pigs is 6 m² × 1 m × 0.8^0.4, and ten lambs are 3 m² × 0.8 m × 0.64^0.4. */
    @ParameterizedTest
    @CsvSource({"pig, 1, 5.488", "pig, 12, 5.488", "pig, 13, 10.975", "lamb, 10, 2.008"})
    void aHerdThatSharesNoPenTakesTheVolumeOfWholePens(String category, int heads, double cubicMetres) {
        AnimalKinds animals = new AnimalKinds(
                Tiny.problem().build().categories(),
                List.of(Order.of("a", "f1", category, heads), Order.of("b", "f2", category, 1)));

        assertThat(OrderVolumes.of(animals, List.of(BODY))[0] / 1e6).isCloseTo(cubicMetres, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"cow, 11, lamb, 1, 3", "cow, 8, pig, 7, 7", "pig, 36, pig, 14, 2", "cow, 8, lamb, 45, 5"})
    void theAnimalsTooManyAreThoseThatAGreedyLoaderLeavesBehind(
            String first, int heads, String second, int addedHeads, int leftOver) {
        DepthFirstPacker packer = new DepthFirstPacker(new AnimalKinds(
                Tiny.problem().build().categories(),
                List.of(Order.of("a", "f1", first, heads), Order.of("b", "f2", second, addedHeads))));
        assertThat(packer.pack(BODY, new int[] {0, 1}, 2, DepthFirstPacker.FULL_STEP_LIMIT))
                .isEqualTo(FitVerdict.NO);
        assertThat(packer.excessHeads(BODY, new int[] {0, 1}, 2, DepthFirstPacker.FULL_STEP_LIMIT))
                .isEqualTo(leftOver);
    }
}
