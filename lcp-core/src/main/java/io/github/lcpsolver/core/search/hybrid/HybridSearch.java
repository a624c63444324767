package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Course;
import io.github.lcpsolver.core.search.CyclicSearch;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.parameters.Parameter;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code hybrid}: ruin, recreate and local search, and moves of whole tours, under simulated annealing
 * with adaptive penalties. Threads work in <em>teams</em>, each on one solution.
 */
public final class HybridSearch extends CyclicSearch implements Course {
    /** The start temperature of a replan, as a share of the usual one. */
    private static final double REPLAN_SHARE = 0.35;

    /** The iterations × orders that are made with the start, so that a tiny problem is solved in any time. */
    private static final int START_WORK = 1_000;

    private final Acceptance acceptance;
    private double startTemperature;
    private double endTemperature;

    /** The penalized cost at the start of this iteration. */
    private double current;

    private @Nullable Replica replica;

    public HybridSearch(SharedSearchData shared, long seed, SearchConfig config) {
        super(shared, seed, config);
        acceptance = config.acceptance().get();
    }

    @Override
    public void start() {
        super.start();
        startTemperature = config.parameters().get(Parameter.START_TEMPERATURE)
                * (solution.instance.earlier.tours.isEmpty() ? 1 : REPLAN_SHARE)
                * solution.instance.nearest.meanRemoteness
                * Math.sqrt((double) Math.max(1, solution.tours()) / plan.orders());
        endTemperature = config.parameters().get(Parameter.END_TEMPERATURE)
                * Math.min(plan.proximity.meanFarmSpacing, startTemperature);
        for (int i = 0; i < START_WORK / plan.orders(); i++) {
            step(0);
        }
    }

    @Override
    public void step(double progress) {
        if (sampler.draw()) {
            long began = System.nanoTime();
            Incumbent.Score best = incumbent.score();
            current = solution.penalizedCost();
            double limit = current + acceptance.allowance(this);
            boolean mayPass = sampler.apply(limit);
            if (mayPass) {
                // Whether it passes or not, a better timetable than the dispatcher's may make it valid.
                incumbent.update(solution);
            }
            boolean passes = mayPass && solution.penalizedCost() < limit;
            boolean kept = replica == null ? solution.commitIf(passes) : replica.endTry(passes);
            sampler.drawn().report(kept, best.isBeatenBy(incumbent.score()));
            sampler.drawn().counter().recordTry(began);
        }
        advance(teamSize(), progress);
    }

    /** Returns how many threads work on its solution. */
    public int teamSize() {
        return replica == null ? 1 : replica.teamSize();
    }

    /** The larger a team, the more of its changes conflict, so its size is limited by that of the problem. */
    @Override
    public void beginRound(List<SearchWorker> workers, boolean isRepeatable) {
        int maxSize = Math.max(1, plan.orders() / config.parameters().whole(Parameter.ORDERS_PER_THREAD));
        int teams = (workers.size() - 1) / maxSize + 1;
        for (int team = 0; team < teams; team++) {
            List<SearchWorker> members =
                    workers.subList(team * workers.size() / teams, (team + 1) * workers.size() / teams);
            Replica.ChangeLog log = new Replica.ChangeLog(members.size(), isRepeatable);
            for (int i = 0; i < members.size() && members.size() > 1; i++) {
                ((HybridSearch) members.get(i)).join((HybridSearch) members.get(0), log, i);
            }
        }
    }

    private void join(HybridSearch leader, Replica.ChangeLog log, int member) {
        if (member > 0) {
            follow(leader);
        } else if (replica != null) {
            replica.catchUp();
        }
        replica = new Replica(solution, log, member);
    }

    @Override
    public void endRound() {
        if (replica != null) {
            replica.endRound();
        }
    }

    @Override
    public int iterationsPerRound() {
        return Math.max(200, plan.orders() / 12);
    }

    @Override
    public double phase() {
        return phases.phase();
    }

    @Override
    public double temperature() {
        return phases.interpolate(startTemperature, endTemperature);
    }

    @Override
    public double expense() {
        return current;
    }

    @Override
    public double bestExpense() {
        return incumbent.isValid() ? (double) incumbent.score().cost() : Double.POSITIVE_INFINITY;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
