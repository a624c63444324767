package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Gives a tour to another vehicle, another day or another turn. */
public final class TourMove extends WholeTourOperator {
    private static final int SHIFTS_TRIED = 8;

    @Override
    void propose(TourView tour, Workbench bench) {
        offerTurns(tour, tour.shift(), bench);
        for (int i = 0; i < SHIFTS_TRIED; i++) {
            offerTurns(tour, NeighbourSelection.randomShift(tour.stop(0), bench), bench);
        }
    }

    /** Offers the tour at each turn of a shift. */
    public static void offerTurns(TourView tour, ShiftView shift, Workbench bench) {
        for (int turn = 0; turn <= shift.tours(); turn++) {
            if (shift.equals(tour.shift()) ? turn != tour.turn() && turn != tour.turn() + 1 : shift.canAddTour()) {
                bench.draft().move(tour, shift, turn);
                bench.offer();
            }
        }
    }
}
