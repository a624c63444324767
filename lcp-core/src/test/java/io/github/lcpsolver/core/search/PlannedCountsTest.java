package io.github.lcpsolver.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.core.Tiny;
import io.github.lcpsolver.core.Weeks;
import io.github.lcpsolver.core.check.Robustness;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Four cows are planned by 09:00 and four by 12:00, and each count may be from two to six. The initial weight of a head
 * is 0.3 × 10 km / 4 heads = 750.
 */
class PlannedCountsTest {
    private final SharedSearchData shared = new SharedSearchData(flexible(problem(Order.of("b", "f2", "cow", 4))));
    private final Solution solution = shared.newSolution();
    private final PenaltyManager penalties = new PenaltyManager(solution, shared.proximity());

    @Test
    void whileTheyAreKeptTheStockIsPricedAsIfThereWereNoRanges() {
        deliverFourCows(solution);
        assertThat(solution.inventory.penalty()).isZero();
        penalties.update(1, 2);

        penalties.updatePlannedCounts(true);
        assertThat(solution.inventory.penalty())
                .as("four are lacking at noon and in the evening, at the initial weight")
                .isEqualTo(2 * 4 * 750);

        penalties.updatePlannedCounts(false);
        assertThat(solution.inventory.penalty()).isZero();
    }

    @Test
    void animalsThatAreExpectedStayExpected() {
        deliverFourCows(solution);
        solution.unassigned.setExpected(1, true);

        penalties.updatePlannedCounts(true);
        assertThat(solution.inventory.penalty()).isZero();

        solution.unassigned.setExpected(1, false);
        assertThat(solution.inventory.penalty()).isPositive();
    }

    @Test
    void aHighWeightEndsItForGoodAndForThePartnerToo() {
        Solution ofPartner = shared.newSolution();
        PenaltyManager partner = new PenaltyManager(ofPartner, shared.proximity());
        partner.updatePlannedCounts(true);
        penalties.updatePlannedCounts(true);
        penalties.update(17, 1);
        penalties.updatePlannedCounts(true);
        assertThat(solution.inventory.keepsPlannedCounts()).isTrue();

        penalties.update(1.1, 1);
        penalties.updatePlannedCounts(true);
        assertThat(solution.inventory.keepsPlannedCounts()).isFalse();

        penalties.update(0.01, 0.01);
        penalties.updatePlannedCounts(true);
        assertThat(solution.inventory.keepsPlannedCounts()).isFalse();
        partner.shareWith(penalties);
        partner.updatePlannedCounts(true);
        assertThat(ofPartner.inventory.keepsPlannedCounts()).isFalse();
    }

    @Test
    void theyAreNotKeptWhereOtherCountsChangeMoreThanTheTimetable() {
        Order four = Order.of("b", "f2", "cow", 4);
        Order optional =
                Order.builder("b", "f2").addLot(Lot.of("cow", 4)).skipCost(1).build();
        Category costlyToRide =
                Category.builder("cow", "bovine", 1.5, 170).rideCostPerHour(1).build();
        SolveOptions steady = new SolveOptions(
                Robustness.of(RuleSet.PUBLISHED, true, Optional.empty()), Optional.empty(), OwnRules.NONE);

        assertThat(shared.instance().plannedStock).isPresent();
        assertThat(List.of(
                        flexible(problem(Order.of("b", "f2", "cow", 3))),
                        flexible(problem(Order.of("b", "f2", "cow", 5))),
                        flexible(problem(optional)),
                        flexible(problem(four).categories(List.of(costlyToRide))),
                        Instance.of(Weeks.withTwoAbattoirs(50).withSlaughterRanges(0.5), SolveOptions.DEFAULT),
                        Instance.of(problem(four).build().withSlaughterRanges(0.5), steady)))
                .map(instance -> instance.plannedStock)
                .containsOnly(Optional.empty());
    }

    private static Problem.Builder problem(Order second) {
        return Tiny.problem()
                .abattoirs(List.of(Tiny.slaughtering(4, 4, Lairage.builder())))
                .addOrder(Order.of("a", "f1", "cow", 4))
                .addOrder(second);
    }

    private static Instance flexible(Problem.Builder problem) {
        return Instance.of(problem.build().withSlaughterRanges(0.5), SolveOptions.DEFAULT);
    }

    private static void deliverFourCows(Solution solution) {
        Move move = new Move(solution);
        move.open(solution.shift(0), 0, 0).add(0);
        move.apply();
    }
}
