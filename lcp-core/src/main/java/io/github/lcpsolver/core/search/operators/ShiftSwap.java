package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Draft;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.extend.Workbench;

/** Lets a tour's shift swap all its tours with another vehicle on that day, or with the same vehicle on another. */
public final class ShiftSwap extends WholeTourOperator {
    private static final int SHIFTS_TRIED = 32;

    @Override
    void propose(TourView tour, Workbench bench) {
        ShiftView own = tour.shift();
        int shifts = bench.plan().shiftsNear(tour.stop(0));
        int start = bench.random().nextInt(shifts);
        for (int i = 0, tried = 0; i < shifts && tried < SHIFTS_TRIED; i++) {
            ShiftView other = bench.plan().shiftNear(tour.stop(0), (start + i) % shifts);
            if ((other.day() == own.day())
                    != other.vehicle().id().equals(own.vehicle().id())) {
                Draft draft = bench.draft();
                moveAllTours(draft, own, other);
                moveAllTours(draft, other, own);
                bench.offer();
                tried++;
            }
        }
    }

    private static void moveAllTours(Draft draft, ShiftView from, ShiftView to) {
        for (int turn = 0; turn < from.tours(); turn++) {
            draft.move(from.tour(turn), to, to.tours());
        }
    }
}
