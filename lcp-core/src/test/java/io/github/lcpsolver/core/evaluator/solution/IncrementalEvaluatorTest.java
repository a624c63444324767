package io.github.lcpsolver.core.evaluator.solution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.timetable.TimetableBuilder;
import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import io.github.lcpsolver.core.search.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.search.insertion.InsertionPosition;
import io.github.lcpsolver.core.search.operators.BuiltInHeuristics;
import io.github.lcpsolver.core.search.views.BestMoveSelector;
import io.github.lcpsolver.core.search.views.LivePlanView;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the incremental evaluator to the plain one, and its prices to the costs that follow. */
class IncrementalEvaluatorTest {
    private static final int MOVES = 60;

    @Property(tries = 200, seed = "1")
    void everyKindOfMoveCostsWhatItWasPricedAtAndAgreesWithThePlainEvaluator(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution solution = randomSolution(seed, random);
        BestMoveSelector selector = new BestMoveSelector(
                new LivePlanView(solution, new ProximityData(solution.instance, StopSignal.NEVER), random));
        for (int i = 0; i < MOVES; i++) {
            int order = random.below(solution.instance.orders.count);
            if (!solution.isPlanned(order)) {
                insertAnywhere(solution, order, random);
            } else if (random.chance(0.15)) {
                Move removal = new Move(solution).remove(order);
                applyAndComparePrice(solution, removal, removal.deltaCost(Double.POSITIVE_INFINITY));
            } else {
                selector.begin(Double.POSITIVE_INFINITY);
                selector.runOperator(
                        BuiltInHeuristics.OPERATORS.get(i % BuiltInHeuristics.OPERATORS.size()), "", order);
                long missing = solution.violation(Constraint.UNASSIGNED);
                selector.best().ifPresent(move -> {
                    double price = move.deltaCost(Double.POSITIVE_INFINITY);
                    assertThat(move.deltaCostLowerBound()).isLessThanOrEqualTo(price);
                    applyAndComparePrice(solution, move, price);
                });
                assertThat(solution.violation(Constraint.UNASSIGNED)).isEqualTo(missing);
            }
            solution.commit();
            PlainComparison.assertAgreement(solution);
        }
    }

    @Property(tries = 100, seed = "4")
    void theBoundOnDrivingDismissesNoMoveThatWouldHaveWon(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution solution = randomSolution(seed, random);
        LivePlanView plan = new LivePlanView(solution, new ProximityData(solution.instance, StopSignal.NEVER), random);
        BestMoveSelector selector = new BestMoveSelector(plan);
        for (int order = 0; order < plan.orders(); order++) {
            for (int other = 0; other < order; other++) {
                TourView own = plan.tourOf(order);
                TourView theirs = plan.tourOf(other);
                int here = plan.indexOf(order);
                int there = plan.indexOf(other);
                selector.draft().remove(order).insert(order, theirs, there);
                selector.begin(selector.price() + 1);
                assertThat(selector.isPromising(theirs.detour(order, there) - own.saving(here), own, theirs))
                        .isTrue();
                selector.draft()
                        .remove(order)
                        .remove(other)
                        .insert(other, own, here)
                        .insert(order, theirs, there);
                selector.begin(selector.price() + 1);
                assertThat(selector.isPromising(
                                own.substitution(here, other) + theirs.substitution(there, order), own, theirs))
                        .isTrue();
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void aRollBackRestoresToursAndCost(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution solution = randomSolution(seed, random);
        for (int round = 0; round < 10; round++) {
            double cost = solution.penalizedCost();
            List<Tour> tours = new TimetableBuilder(solution).tours();
            perturb(solution, random);
            assertThat(solution.penalizedCost()).isNotNaN();
            solution.rollBack();
            assertThat(solution.penalizedCost()).isEqualTo(cost);
            assertThat(new TimetableBuilder(solution).tours()).isEqualTo(tours);
            perturb(solution, random);
            solution.commit();
        }
    }

    @Property(tries = 100, seed = "3")
    void aSnapshotGivesAnotherSolutionTheSameToursAndCost(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution source = randomSolution(seed, random);
        Solution target = new Solution(source.instance, new PackingCache(source.instance.orders.count));
        target.weights.set(source.weights);
        perturb(target, random);
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(source);
        snapshot.restore(target);
        assertThat(new TimetableBuilder(target).tours()).isEqualTo(new TimetableBuilder(source).tours());
        assertThat(target.penalizedCost()).isEqualTo(source.penalizedCost());
    }

    @Property(tries = 200, seed = "6")
    void aDraftThatAddsOrDropsOrdersIsPricedRight(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution solution = randomSolution(seed, random);
        LivePlanView plan = new LivePlanView(solution, new ProximityData(solution.instance, StopSignal.NEVER), random);
        BestMoveSelector selector = new BestMoveSelector(plan);
        for (int i = 0; i < MOVES; i++) {
            int dropped = random.below(plan.orders());
            int added = random.below(plan.orders());
            selector.begin(Double.POSITIVE_INFINITY);
            Draft draft = selector.draft();
            if (plan.isPlanned(dropped) && random.chance(0.5)) {
                draft.remove(dropped);
            }
            if (!plan.isPlanned(added)) {
                draft.addTour(plan.shift(random.below(solution.instance.shifts)), 0)
                        .add(added);
            }
            double price = selector.price();
            double before = solution.penalizedCostWithoutQueues();
            if (selector.offer()) {
                assertThat(selector.best().orElseThrow().deltaCostLowerBound()).isLessThanOrEqualTo(price);
                selector.applyBest();
                assertThat(solution.penalizedCostWithoutQueues() - before).isEqualTo(price);
                solution.commit();
            }
        }
    }

    @Property(tries = 200, seed = "7")
    void aRollBackAlsoRestoresWhereAnUnassignedOrderIsMeantToGo(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Solution solution = randomSolution(seed, random);

        new Move(solution).remove(0).apply();
        solution.commit();
        double cost = solution.penalizedCost();
        AbattoirData meantFor = solution.abattoirOf(0);

        insertAnywhere(solution, 0, random);
        solution.rollBack();

        assertThat(solution.abattoirOf(0)).isSameAs(meantFor);
        assertThat(solution.penalizedCost()).isEqualTo(cost);
    }

    private static Solution randomSolution(long seed, SeededRandom random) {
        Problem problem = RandomProblems.of(seed);
        Robustness robustness = Robustness.of(
                problem.rules(), false, Optional.of(Duration.ofMinutes(20)).filter(unused -> seed % 5 == 0));
        Instance instance = Instance.of(problem, new SolveOptions(robustness, Optional.empty(), OwnRules.NONE));
        Solution solution = new Solution(instance, new PackingCache(instance.orders.count));
        Arrays.setAll(solution.weights.ofConstraint, term -> 1 + random.below(1000));
        solution.weights.ofLoadCost = 0.5 * random.below(2);
        Stream.of(solution.weights.ofStock, solution.weights.ofTargets)
                .flatMap(Arrays::stream)
                .forEach(ofType -> Arrays.setAll(ofType, period -> random.below(1000)));
        solution.weights.stockChanged();
        IntStream.range(0, instance.orders.count).forEach(order -> insertAnywhere(solution, order, random));
        solution.commit();
        return solution;
    }

    private static void perturb(Solution solution, SeededRandom random) {
        for (int i = 0; i < 6; i++) {
            int order = random.below(solution.instance.orders.count);
            if (solution.isPlanned(order)) {
                new Move(solution).remove(order).apply();
            }
            insertAnywhere(solution, order, random);
        }
    }

    /** Inserts at random, and checks the constant-time price on the way. */
    private static void insertAnywhere(Solution solution, int order, SeededRandom random) {
        Instance instance = solution.instance;
        Shift shift = solution.shift(random.below(instance.shifts));
        solution.unassigned.setExpected(order, false);
        double unexpected = solution.penalizedCostWithoutQueues();
        InsertionEvaluator insertion = new InsertionEvaluator(solution);
        insertion.prepare(order);
        Move move = new Move(solution);
        long cost = solution.cost();
        double price;
        if (shift.tours == 0 || (shift.canAddTour() && random.chance(0.4))) {
            int turn = random.below(shift.tours + 1);
            int first =
                    instance.firstPeriod(shift.day, instance.abattoirs.get(random.below(instance.abattoirs.size())));
            int earliestPeriod =
                    first + (random.chance(0.7) ? 0 : random.below(instance.periods[first].evening() - first + 1));
            cost += insertion.newTourDetour(shift, turn, earliestPeriod);
            price = insertion.deltaCost(
                    shift, turn, InsertionPosition.NEW_TOUR, earliestPeriod, Double.POSITIVE_INFINITY);
            move.open(shift, turn, earliestPeriod).add(order);
        } else {
            int turn = random.below(shift.tours);
            if (instance.orders.zone[order] != instance.orders.zone[shift.routes[turn].stops[0]]) {
                assertThat(insertion.detour(shift.paths[turn], 0))
                        .as("no place in another zone")
                        .isEqualTo(Long.MAX_VALUE);
                move.insert(order, shift, turn, 0);
                move.apply();
                return;
            }
            cost += insertion.detour(shift.paths[turn], 0);
            price = insertion.deltaCost(
                    shift, turn, insertion.index, shift.earliestPeriod[turn], Double.POSITIVE_INFINITY);
            Route fuller = new Route(instance)
                    .add(shift.routes[turn], 0, shift.routes[turn].size)
                    .add(order);
            fuller.summarize();
            boolean allowed = instance.compatibility.allows(order, shift.vehicle, shift.day, shift.abattoir(turn));
            if (!solution.overloads.isOverloaded(shift.vehicle, fuller)) {
                assertThat(insertion.mayFit(shift.vehicle, shift.routes[turn]))
                        .as("the quick test lets through a load that fits")
                        .isTrue();
                solution.capacityFilter.begin(order, -1, Overload.NOTHING);
                solution.capacityFilter.filterToursOf(shift.routes[turn].stops, 1, 1);
                assertThat(solution.capacityFilter.size())
                        .as("and so does the capacity filter")
                        .isEqualTo(allowed ? 1 : 0);
            }
            move.insert(order, shift, turn, insertion.index);
        }
        move.apply();
        assertThat(solution.penalizedCostWithoutQueues() - unexpected)
                .isEqualTo(price - solution.unassigned.costOf(order));
        if (costsOnlyItsLength(instance, shift) && !instance.orders.optional[order]) {
            assertThat(solution.cost()).isEqualTo(cost);
        }
    }

    private static boolean costsOnlyItsLength(Instance instance, Shift shift) {
        return !instance.stopByStop
                && shift.vehicle.costPerLength == 1
                && shift.vehicle.costPerDay == 0
                && !shift.vehicle.hasTimeFactor
                && instance.costModel.perTour == 0
                && instance.costModel.perDutySecond == 0
                && !instance.costModel.hasOvernightCosts;
    }

    private static void applyAndComparePrice(Solution solution, Move move, double price) {
        double before = solution.penalizedCostWithoutQueues();
        move.apply();
        assertThat(solution.penalizedCostWithoutQueues() - before).isEqualTo(price);
    }
}
