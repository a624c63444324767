package io.github.lcpsolver.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.insertion.InsertionEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.route.Constraint;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.timetable.TimetableBuilder;
import io.github.lcpsolver.core.views.BestMoveSelector;
import io.github.lcpsolver.core.views.LivePlanView;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the incremental evaluator to the plain one, and its prices to the costs that follow. */
class IncrementalEvaluatorTest {
    private static final int MOVES = 60;

    @Property(tries = 200, seed = "1")
    void everyKindOfMoveCostsWhatItWasPricedAtAndAgreesWithThePlainEvaluator(@ForAll long seed) {
        SeededRandom dice = new SeededRandom(seed);
        Solution solution = randomSolution(seed, dice);
        BestMoveSelector bench = new BestMoveSelector(
                new LivePlanView(solution, new ProximityData(solution.instance), dice),
                BestMoveSelector.Referee.LENIENT);
        for (int i = 0; i < MOVES; i++) {
            int order = dice.below(solution.instance.orders.count);
            if (!solution.isPlanned(order)) {
                insertAnywhere(solution, order, dice);
            } else if (dice.chance(0.15)) {
                Move removal = new Move(solution).remove(order);
                applyAndComparePrice(solution, removal, removal.price(Double.POSITIVE_INFINITY));
            } else {
                bench.begin(Double.POSITIVE_INFINITY);
                bench.hear(SearchConfig.OPERATORS.get(i % SearchConfig.OPERATORS.size()), "", order);
                long missing = solution.breach(Constraint.ABSENT);
                if (bench.found()) {
                    assertThat(bench.best().leastPrice() - solution.ledger.penalty())
                            .isLessThanOrEqualTo(bench.bestPrice());
                    applyAndComparePrice(solution, bench.best(), bench.bestPrice());
                }
                assertThat(solution.breach(Constraint.ABSENT)).isEqualTo(missing);
            }
            solution.commit();
            compareWithPlain(solution);
        }
    }

    @Property(tries = 100, seed = "4")
    void theBoundOnDrivingDismissesNoMoveThatWouldHaveWon(@ForAll long seed) {
        SeededRandom dice = new SeededRandom(seed);
        Solution solution = randomSolution(seed, dice);
        LivePlanView scene = new LivePlanView(solution, new ProximityData(solution.instance), dice);
        BestMoveSelector bench = new BestMoveSelector(scene, BestMoveSelector.Referee.LENIENT);
        for (int order = 0; order < scene.orders(); order++) {
            for (int other = 0; other < order; other++) {
                TourView own = scene.tourOf(order);
                TourView theirs = scene.tourOf(other);
                int here = scene.indexOf(order);
                int there = scene.indexOf(other);
                bench.draft().remove(order).insert(order, theirs, there);
                bench.begin(bench.price() + 1);
                assertThat(bench.isPromising(theirs.detour(order, there) - own.saving(here), own, theirs))
                        .isTrue();
                bench.draft()
                        .remove(order)
                        .remove(other)
                        .insert(other, own, here)
                        .insert(order, theirs, there);
                bench.begin(bench.price() + 1);
                assertThat(bench.isPromising(
                                own.substitution(here, other) + theirs.substitution(there, order), own, theirs))
                        .isTrue();
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void aRollBackRestoresToursAndCost(@ForAll long seed) {
        SeededRandom dice = new SeededRandom(seed);
        Solution solution = randomSolution(seed, dice);
        for (int round = 0; round < 10; round++) {
            double cost = solution.cost();
            List<Tour> tours = new TimetableBuilder(solution).tours();
            shake(solution, dice);
            assertThat(solution.cost()).isNotNaN();
            solution.rollBack();
            assertThat(solution.cost()).isEqualTo(cost);
            assertThat(new TimetableBuilder(solution).tours()).isEqualTo(tours);
            shake(solution, dice);
            solution.commit();
        }
    }

    @Property(tries = 100, seed = "3")
    void aSnapshotGivesAnotherSolutionTheSameToursAndCost(@ForAll long seed) {
        SeededRandom dice = new SeededRandom(seed);
        Solution source = randomSolution(seed, dice);
        Solution target = new Solution(source.instance, new PackingCache(source.instance.orders.count));
        target.weights.set(source.weights);
        shake(target, dice);
        SolutionSnapshot snapshot = new SolutionSnapshot();
        snapshot.take(source);
        snapshot.restore(target);
        assertThat(new TimetableBuilder(target).tours()).isEqualTo(new TimetableBuilder(source).tours());
        assertThat(target.cost()).isEqualTo(source.cost());
    }

    @Property(tries = 100, seed = "5")
    void deferredOrdersCostTheirOwnPriceAndLeaveNoTrace(@ForAll long seed) {
        SeededRandom dice = new SeededRandom(seed);
        Solution solution = randomSolution(seed, dice);
        double cost = solution.cost();
        long[] prices = new long[solution.instance.orders.count];
        Arrays.setAll(prices, order -> 1 + dice.below(1000));
        solution.absences.defer(prices);
        IntStream.range(0, prices.length)
                .filter(order -> solution.isPlanned(order) && dice.chance(0.3))
                .forEach(order -> new Move(solution).remove(order).apply());
        assertThat(solution.absences.penalty())
                .isEqualTo(IntStream.range(0, prices.length)
                        .filter(order -> !solution.isPlanned(order) && !solution.instance.orders.optional[order])
                        .mapToDouble(order -> prices[order])
                        .sum());
        solution.rollBack();
        solution.absences.defer(null);
        assertThat(solution.cost()).isEqualTo(cost);
    }

    private static Solution randomSolution(long seed, SeededRandom dice) {
        Instance instance = Instance.of(RandomProblems.of(seed), SolveOptions.PLAIN);
        Solution solution = new Solution(instance, new PackingCache(instance.orders.count));
        Arrays.setAll(solution.weights.term, term -> 1 + dice.below(1000));
        for (double[] ofType : solution.weights.stock) {
            Arrays.setAll(ofType, period -> dice.below(1000));
        }
        solution.weights.stockChanged();
        IntStream.range(0, instance.orders.count).forEach(order -> insertAnywhere(solution, order, dice));
        solution.commit();
        return solution;
    }

    private static void shake(Solution solution, SeededRandom dice) {
        for (int i = 0; i < 6; i++) {
            int order = dice.below(solution.instance.orders.count);
            if (solution.isPlanned(order)) {
                new Move(solution).remove(order).apply();
            }
            insertAnywhere(solution, order, dice);
        }
    }

    /** Inserts at random, and checks the constant-time price on the way. */
    private static void insertAnywhere(Solution solution, int order, SeededRandom dice) {
        Instance instance = solution.instance;
        Shift shift = solution.shift(dice.below(instance.shifts));
        InsertionEvaluator insertion = new InsertionEvaluator(solution);
        insertion.prepare(order);
        Move move = new Move(solution);
        long expense = solution.expense();
        double price;
        if (shift.count() == 0 || (shift.hasRoom() && dice.chance(0.4))) {
            int rank = dice.below(shift.count() + 1);
            int first = instance.firstPeriod(shift.day(), instance.sites.get(dice.below(instance.sites.size())));
            int hold = first + (dice.chance(0.7) ? 0 : dice.below(instance.periods[first].evening() - first + 1));
            expense += insertion.detourAlone(shift, rank, hold);
            price = insertion.priceAlone(shift, rank, hold, Double.POSITIVE_INFINITY);
            move.open(shift, rank, hold).add(order);
        } else {
            int rank = dice.below(shift.count());
            expense += insertion.detour(shift, rank, 0);
            price = insertion.price(shift, rank, insertion.index(), shift.hold(rank), Double.POSITIVE_INFINITY);
            Route fuller = new Route(instance.orders.types.size())
                    .addTail(shift.route(rank), 0)
                    .add(order);
            fuller.sum(instance);
            if (solution.overload(shift.lorry(), fuller) == 0) {
                assertThat(insertion.mayFit(shift.lorry(), shift.route(rank)) || !insertion.mayCall(shift.lorry()))
                        .as("the quick test lets through a load that fits")
                        .isTrue();
                solution.sieve.begin(order, -1);
                solution.sieve.sift(shift, rank);
                assertThat(solution.sieve.size())
                        .as("and so does the sieve")
                        .isEqualTo(insertion.mayCall(shift.lorry()) ? 1 : 0);
            }
            move.insert(order, shift, rank, insertion.index());
        }
        applyAndComparePrice(solution, move, price - solution.absences.price(order));
        if (!instance.stopByStop
                && shift.lorry().rate == 1
                && instance.tariff.perTour == 0
                && !instance.tariff.hasNights
                && !instance.orders.optional[order]) {
            assertThat(solution.expense()).isEqualTo(expense);
        }
    }

    private static void applyAndComparePrice(Solution solution, Move move, double price) {
        double before = solution.costWithoutQueues();
        move.apply();
        assertThat(solution.costWithoutQueues() - before).isEqualTo(price);
    }

    private static void compareWithPlain(Solution solution) {
        Problem problem = solution.instance.problem;
        Verdict verdict = PlanChecker.check(
                problem,
                Plan.builder().tours(new TimetableBuilder(solution).tours()).build());
        long missingRoads = verdict.violations().stream()
                .filter(v -> v.message().contains("no road"))
                .count();
        if (missingRoads == 0) {
            compareCost(solution, verdict);
        }
        assertThat(solution.breach(Constraint.ABSENT)).isEqualTo(count(verdict, Rule.O1));
        assertThat(solution.breach(Constraint.PRECEDENCE)).isEqualTo(count(verdict, Rule.H1, Rule.H2));
        long closed = IntStream.range(0, solution.instance.orders.count)
                .filter(order -> solution.isPlanned(order)
                        && !solution.instance.windows.isOpen(
                                order, solution.shiftOf(order).day()))
                .count();
        assertThat(solution.breach(Constraint.ACCESS) > 0)
                .isEqualTo(missingRoads + closed + count(verdict, Rule.O2, Rule.O3) > 0);
        // The search packs by the rear door with the quick pass alone, which may miss a way.
        if (solution.breach(Constraint.LOAD) == 0 || problem.vehicles().stream().noneMatch(Vehicle::rearLoading)) {
            assertThat(solution.breach(Constraint.LOAD) > 0).isEqualTo(count(verdict, Rule.L1, Rule.L5) > 0);
        }
        assertThat(count(verdict, Rule.L2, Rule.L3, Rule.L4, Rule.L6)).isZero();

        long seconds = solution.breach(Constraint.DURATION)
                + solution.breach(Constraint.LATENESS)
                + solution.breach(Constraint.QUEUE);
        long timeViolations =
                count(verdict, Rule.T1, Rule.T2, Rule.T3, Rule.T4, Rule.T5, Rule.T6, Rule.T7) - missingRoads;
        // A queue or a rest can delay a shift's start, and so happen to shorten a duty that was too long.
        boolean undelayed = problem.abattoirs().stream()
                        .allMatch(abattoir -> abattoir.ramps().isEmpty())
                && problem.vehicles().stream()
                        .allMatch(vehicle -> vehicle.driver().isEmpty());
        if (closed == 0 && (seconds == 0 || undelayed)) {
            assertThat(timeViolations > 0).as("%s", verdict.violations()).isEqualTo(seconds > 0);
        }
        if (solution.breach(Constraint.LATENESS) == 0) {
            assertThat(new StockViolations(solution.instance).count(solution).rulesInAll())
                    .isEqualTo(stockHeads(verdict));
        }
        if (seconds == 0 && closed == 0 && solution.absences.count() == 0) {
            Verdict retimed = PlanChecker.check(
                    problem,
                    Plan.builder()
                            .tours(new TimetableBuilder(solution).retime().tours())
                            .build());
            assertThat(retimed.violations()).as("retiming breaks nothing").hasSameSizeAs(verdict.violations());
        }
    }

    /** Lengths are rounded leg by leg, and nights are priced for animals that stay one. */
    private static void compareCost(Solution solution, Verdict verdict) {
        Instance instance = solution.instance;
        if (instance.problem.objective().equals(Objective.builder().build())
                && !instance.stopByStop
                && instance.lorries.stream().allMatch(lorry -> lorry.source.costFactor() == 1)
                && !instance.tariff.hasNights
                && solution.absences.count() == solution.breach(Constraint.ABSENT)) {
            assertThat(solution.expense()).isEqualTo(verdict.metres());
        } else if (instance.problem.objective().perKm() > 0
                && (!instance.tariff.hasNights || count(verdict, Rule.S1, Rule.S3, Rule.T3, Rule.T5) == 0)) {
            assertThat((double) (solution.expense() + solution.timetableExpense()))
                    .isCloseTo(verdict.cost() / instance.tariff.unit, within(40.0));
        }
    }

    /** S2 and S3 can both be broken by the same animals, which the ledger counts once. */
    private static long stockHeads(Verdict verdict) {
        Pattern type = Pattern.compile("^(.*?): .*?(bovine|pig|ovine)");
        Map<List<Object>, Double> worst = new HashMap<>();
        for (Violation violation : verdict.violations()) {
            Matcher where = type.matcher(violation.message());
            if (violation.rule().id().startsWith("S") && where.find()) {
                worst.merge(
                        List.of(where.group(1), where.group(2), violation.rule() == Rule.S1),
                        violation.amount(),
                        Math::max);
            }
        }
        return worst.values().stream().mapToLong(Double::longValue).sum();
    }

    private static long count(Verdict verdict, Rule... rules) {
        return verdict.violations().stream()
                .filter(violation -> List.of(rules).contains(violation.rule()))
                .count();
    }
}
