package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.search.AbstractSearchWorker;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.tabu.TabuStep;
import io.github.lcpsolver.core.views.DayPartition;

/**
 * The algorithm {@code hybrid}: ruin and recreate, and moves of whole tours, under simulated annealing. Each full cycle
 * of the annealing ends with a tabu search from the best solution. Two walks share a large problem while it is hot (see
 * {@link DayPartition}), and otherwise race.
 */
public final class HybridSearch extends AbstractSearchWorker {
    private static final int STEPS_PER_ADAPTATION_AND_ABATTOIR = 50;
    private static final int HEATS = 20;
    private static final double LEAD_KEPT = 0.95;
    /** Dividing gives more iterations, and racing better luck. The larger the problem, the longer the first pays. */
    private static final double DIVIDED_PHASE_PER_ORDER = 1.0 / 1_400;

    private static final double LEAST_DIVIDED_PHASE = 0.5;
    private static final double MAX_DIVIDED_PHASE = 0.95;
    private static final double TABU_FROM_PHASE = 0.99;
    private static final int MAX_TABU_STEPS = 100;
    private static final int FEWEST_ORDERS_TO_DIVIDE = 400;
    private static final int FEWEST_DAYS_TO_DIVIDE = 4;
    private static final int ORDERS_TIMES_FIRST_STEPS = 1_000;

    private final int orders;
    private final int stepsPerAdaptation;

    /** With several abattoirs some rule is nearly always broken somewhere, so that unbounded weights would run away. */
    private final boolean restrained;

    private final DayPartition partition;
    private final boolean divisible;

    private final CoolingSchedule cooling;
    private final AnnealingStep annealing;
    private final PenaltySchedule schedule = new PenaltySchedule();
    private final UnassignedPenalties deferral;
    private final boolean mayDefer;

    private final TabuStep tabu;
    private long steps;

    /** In a race: by how much this walk has lately been ahead, and the number of the heat. */
    private double lead;

    private int heat;

    private boolean tabuIsDue;
    private int tabuStepsLeft;

    public HybridSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        orders = plan.orders();
        int abattoirs = shared.instance().abattoirs.size();
        stepsPerAdaptation = Math.min(STEPS_PER_ADAPTATION_AND_ABATTOIR * abattoirs, 1 + orders / 4);
        restrained = abattoirs > 1 && orders > Instance.SMALL;
        partition = plan.partition;
        divisible = orders >= FEWEST_ORDERS_TO_DIVIDE && partition.workingDays().length >= FEWEST_DAYS_TO_DIVIDE;
        boolean warmStart = !shared.instance().earlier.tours.isEmpty();
        cooling = new CoolingSchedule(orders, shared.proximity(), warmStart);
        deferral = new UnassignedPenalties(solution, shared.proximity());
        // The checking mode holds the price of each move against its effect, and moves are priced without deferral.
        mayDefer = orders > Instance.SMALL && !warmStart && !config.checking();
        annealing = new AnnealingStep(this, config, cooling);
        tabu = new TabuStep(this, config);
    }

    @Override
    public void start() {
        construct(recreate::construct);
        annealing.refresh();
        cooling.calibrate(solution.tours());
        // A tiny problem is solved in less time than a cold JVM takes to get here, so it does not wait for the clock.
        for (int i = 0; i < ORDERS_TIMES_FIRST_STEPS / orders; i++) {
            step(0);
        }
    }

    @Override
    public void step(double progress) {
        if (tabuStepsLeft > 0) {
            tabu.step();
            if (--tabuStepsLeft == 0) {
                returnToBest();
            }
            return;
        }
        tabuIsDue |= cooling.advance(progress);
        if (annealing.step()) {
            incumbent.update(solution);
        }
        if (++steps % stepsPerAdaptation == 0) {
            adapt();
        }
        if (tabuIsDue && cooling.phase() >= TABU_FROM_PHASE && partition.isWhole()) {
            tabuIsDue = false;
            tabuStepsLeft = Math.min(orders, MAX_TABU_STEPS);
            returnToBest();
            tabu.invalidateCache();
        }
    }

    private void adapt() {
        PenaltySchedule.Turn turn = schedule.next(
                cooling.cycle(),
                cooling.phase(),
                incumbent.violationScore(solution) == 0,
                incumbent.isValid(),
                partition.isWhole());
        deferral.adapt(mayDefer
                && incumbent.isValid()
                && cooling.cycle() > 0
                && cooling.phase() < PenaltySchedule.FINAL_PHASE);
        double ceiling = restrained ? PenaltySchedule.ceiling(cooling.phase()) : Double.POSITIVE_INFINITY;
        penalties.update(turn.rise(), turn.fall(), ceiling);
        annealing.alwaysDispatch(schedule.isClosed());
        if (turn.fromBest()) {
            incumbent.snapshot().restore(solution);
        }
        annealing.refresh();
    }

    private void returnToBest() {
        incumbent.snapshot().restore(solution);
        annealing.refresh();
    }

    /** Joins what the two have done on their days, and divides the days anew or else lets them race. */
    @Override
    public void synchronizeWith(SearchWorker partner) {
        HybridSearch other = (HybridSearch) partner;
        deferral.agreeWith(other.deferral);
        boolean wereDivided = !partition.isWhole();
        if (wereDivided) {
            adopt(other);
            other.adopt(this);
            partition.takeAll();
            other.partition.takeAll();
        }
        if (mayDivide() && other.mayDivide()) {
            if (!wereDivided) {
                boolean ahead = annealing.expense() <= other.annealing.expense();
                (ahead ? other : this).adopt(ahead ? this : other);
            }
            partition.divideWith(other.partition, plan.random);
        } else {
            race(other);
        }
    }

    /** Now and then the walk that has lately done worse takes over the other's solution. */
    private void race(HybridSearch other) {
        if (schedule.isClosed() != other.schedule.isClosed()) {
            // One keeps every rule, and the other still looks cheap by breaking some.
            lead = 0;
            return;
        }
        lead = lead * (schedule.isClosed() ? 0 : LEAD_KEPT) + other.annealing.expense() - annealing.expense();
        int now = (int) (cooling.phase() * HEATS);
        if (now > heat && tabuStepsLeft == 0 && other.tabuStepsLeft == 0 && orders > Instance.SMALL) {
            (lead >= 0 ? other : this).adopt(lead >= 0 ? this : other);
            lead = 0;
        }
        heat = now;
    }

    private boolean mayDivide() {
        return divisible
                && tabuStepsLeft == 0
                && cooling.phase()
                        < Math.max(LEAST_DIVIDED_PHASE, Math.min(MAX_DIVIDED_PHASE, DIVIDED_PHASE_PER_ORDER * orders));
    }

    private void adopt(HybridSearch other) {
        other.partition.copyTo(solution);
        annealing.refresh();
        incumbent.update(solution);
    }

    @Override
    public int iterationsPerRound() {
        return Math.max(200, orders / 12);
    }
}
