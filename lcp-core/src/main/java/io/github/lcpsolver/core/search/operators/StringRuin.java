package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Worksite;
import java.util.random.RandomGenerator;

/**
 * Removes strings of consecutive stops from tours that pass near one order: the adjacent string removal of Christiaens
 * and Vanden Berghe (2020).
 */
public final class StringRuin implements Ruin {

    private static final double RESET_PERIOD_CHANCE = 0.6;
    private static final double WEIGHT = 7;

    private static final double SPLIT_CHANCE = 0.5;

    private final double removedStops;
    private final int longestString;

    /** Creates one that removes about so many stops, in strings of up to so many. */
    public StringRuin(double removedStops, int longestString) {
        this.removedStops = removedStops;
        this.longestString = longestString;
    }

    @Override
    public String name() {
        return "Strings";
    }

    @Override
    public double weight(PlanView plan) {
        return WEIGHT;
    }

    @Override
    public void ruin(int order, Worksite site) {
        PlanView plan = site.plan();
        double meanSize = Math.max(2, (double) plan.orders() / Math.max(1, plan.tours()));
        double longest = Math.min(longestString, meanSize);
        int strings = 1 + (int) (site.random().nextDouble() * (4 * removedStops / (1 + longest) - 1));
        for (int i = -1; i < plan.neighbours() && strings > 0; i++) {
            int near = i < 0 ? order : plan.neighbour(order, i);
            if (plan.isMovable(near) && !site.isChanged(plan.tourOf(near))) {
                removeString(near, longest, site);
                strings--;
            }
        }
    }

    /** Removes a string that holds a movable order, and sometimes spares a stretch in its middle. */
    private static void removeString(int order, double longest, Worksite site) {
        RandomGenerator random = site.random();
        TourView tour = site.plan().tourOf(order);
        // The orders on board of a tour under way come first, and stay.
        int first = 0;
        while (!site.plan().isMovable(tour.stop(first))) {
            first++;
        }
        int index = site.plan().indexOf(order) - first;
        int size = tour.size() - first;
        int length = 1 + (int) (random.nextDouble() * Math.min(size, longest));
        int spared = length > 1 && length < size && random.nextDouble() < SPLIT_CHANCE
                ? 1 + random.nextInt(size - length)
                : 0;
        int span = length + spared;
        int lowest = Math.max(0, index - span + 1);
        int from = first + lowest + random.nextInt(Math.min(index, size - span) - lowest + 1);
        int gap = spared == 0 ? from : from + 1 + random.nextInt(length - 1);
        Draft draft = site.draft();
        draft.rewrite(tour).add(tour, 0, from).add(tour, gap, gap + spared).addTail(tour, from + span);
        if (random.nextDouble() < RESET_PERIOD_CHANCE) {
            draft.clearEarliestPeriod(tour);
        }
        site.apply();
    }
}
