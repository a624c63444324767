package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Lets two tours change vehicle, day and turn. */
public final class TourSwap extends WholeTourOperator {
    private static final int SHIFTS_TRIED = 12;

    @Override
    void propose(TourView tour, Workbench bench) {
        for (int i = 0; i < SHIFTS_TRIED; i++) {
            offerSwaps(tour, NeighbourSelection.randomShift(tour.stop(0), bench), bench);
        }
    }

    /** Offers to swap the tour with each other one of a shift. */
    public static void offerSwaps(TourView tour, ShiftView shift, Workbench bench) {
        for (int turn = 0; turn < shift.tours(); turn++) {
            if (!shift.tour(turn).equals(tour)) {
                bench.draft().swap(tour, shift.tour(turn));
                bench.offer();
            }
        }
    }
}
