package io.github.lcpsolver.core.search.paper;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.operators.Reverse;
import io.github.lcpsolver.core.search.tabu.TabuMemory;
import io.github.lcpsolver.core.search.views.BestMoveSelector;

/** The algorithm {@code paper}: section 4 of Oppen and Løkketangen, <i>The Livestock Collection Problem</i>. */
public final class PaperSearch extends SearchWorker {
    /** The factors for the penalty weights in each iteration. */
    static final double PENALTY_INCREASE = 1.02;

    static final double PENALTY_DECREASE = 0.99;

    public final RelocateScan scan;
    private final TabuMemory memory;
    private final TourTimeShifter shifter;
    private final BestMoveSelector selector;
    private final Operator twoOpt = new Reverse();
    private final OperatorCounters.Counter relocations = counters.of("Relocate");
    private final OperatorCounters.Counter timeShifts = counters.of("TimeShifting");
    private final OperatorCounters.Counter reversals = counters.of("Reverse");

    /** By shift: its number of commits after its last 2-opt. */
    private final long[] reversedAt = new long[solution.shifts.length];

    public PaperSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        memory = new TabuMemory(this, true);
        scan = new RelocateScan(solution, memory, incumbent);
        selector = new BestMoveSelector(plan);
        shifter = new TourTimeShifter(plan, selector);
    }

    @Override
    protected void construct() {
        new NearestVehicleConstruction(solution).build();
    }

    @Override
    public void step(double progress) {
        memory.nextIteration();
        long began = System.nanoTime();
        relocations.successes += scan.step() ? 1 : 0;
        began = relocations.recordTry(began);
        if (solution.penalizedCost() > solution.penalizedCostWithoutQueues()
                || solution.inventory.penalty() > (double) solution.inventory.changeCost()) {
            timeShifts.successes += shifter.run();
            timeShifts.recordTry(began);
        }
        if (incumbent.isValid()) {
            penalties.seekRobustness(true);
        }
        penalties.update(PENALTY_INCREASE, PENALTY_DECREASE);
        incumbent.update(solution);
        if (memory.countIfGood()) {
            began = System.nanoTime();
            applyTwoOpt();
            reversals.recordTry(began);
            incumbent.update(solution);
        }
    }

    /** Applies 2-opt until no tour gains by it, in the shifts that have changed since it last did. */
    private void applyTwoOpt() {
        for (Shift shift : solution.shifts) {
            for (long before = -1;
                    before < reversals.successes && reversedAt[shift.number] != solution.commitsOf(shift.number); ) {
                before = reversals.successes;
                for (int turn = 0; turn < shift.tours; turn++) {
                    for (int stop = 0; stop < shift.routes[turn].size; stop++) {
                        selector.begin(-Move.EPSILON);
                        selector.runOperator(twoOpt, reversals.name, shift.routes[turn].stops[stop]);
                        reversals.successes += selector.applyBest() ? 1 : 0;
                    }
                }
            }
            solution.commit();
            reversedAt[shift.number] = solution.commitsOf(shift.number);
        }
    }

    @Override
    public int iterationsPerRound() {
        return 20;
    }
}
