package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Worksite;

/**
 * Swaps a tour with a shorter one of a larger vehicle, and then applies the {@link StringRuin} or removes the nearest
 * other tours whole. Large vehicles belong on long tours, but the swap pays only once the long tour has taken on more
 * orders, or all those of another tour.
 */
public final class LargerVehicleRuin implements Ruin {
    private static final double WEIGHT = 1;
    private static final double ANY_DAY_CHANCE = 0.2;
    private static final int SHIFTS_TRIED = 48;
    private static final double MERGE_CHANCE = 0.3;

    /** Strings remove shorter tours whole often enough. */
    private static final int MIN_MERGED_STOPS = 8;

    private static final int MAX_MERGED_TOURS = 3;

    private final Ruin strings;

    public LargerVehicleRuin(Ruin strings) {
        this.strings = strings;
    }

    @Override
    public String name() {
        return "Upgrade";
    }

    @Override
    public double weight(PlanView plan) {
        return plan.shiftsDiffer() ? WEIGHT : 0;
    }

    @Override
    public void ruin(int order, Worksite site) {
        boolean done = !site.plan().isMovable(order);
        boolean anyDay = site.random().nextDouble() < ANY_DAY_CHANCE;
        for (int i = 0; i < SHIFTS_TRIED && !done; i++) {
            TourView tour = site.plan().tourOf(order);
            ShiftView other = NeighbourSelection.randomShift(order, site);
            done = (anyDay || other.day() == tour.shift().day())
                    && other.floorAreaCm2() > tour.shift().floorAreaCm2()
                    && swap(order, tour, other, site);
        }
        if (done
                && site.plan().isMovable(order)
                && site.plan().tourOf(order).size() >= MIN_MERGED_STOPS
                && site.random().nextDouble() < MERGE_CHANCE) {
            removeOtherTours(order, site);
        } else {
            strings.ruin(order, site);
        }
    }

    private static void removeOtherTours(int order, Worksite site) {
        PlanView plan = site.plan();
        int left = 1 + site.random().nextInt(MAX_MERGED_TOURS);
        for (int i = 0; i < plan.neighbours() && left > 0 && plan.isPlanned(order); i++) {
            TourView other = NeighbourSelection.otherTour(plan, plan.tourOf(order), plan.neighbour(order, i));
            if (other != null) {
                site.draft().rewrite(other);
                site.apply();
                left--;
            }
        }
    }

    private static boolean swap(int order, TourView tour, ShiftView other, Worksite site) {
        int turn = site.random().nextInt(Math.max(1, other.tours() + (other.canAddTour() ? 1 : 0)));
        if (turn == other.tours()) {
            site.draft().move(tour, other, site.random().nextInt(turn + 1));
        } else if (site.plan().remoteness(other.tour(turn).stop(0))
                < site.plan().remoteness(order)) {
            site.draft().swap(tour, other.tour(turn));
        } else {
            return false;
        }
        return site.apply();
    }
}
