package io.github.lcpsolver.core.moves;

import java.util.List;

/** A kind of move. It holds no state, since all threads share it. */
public interface Operator {
    /** The operators that move stops. */
    List<Operator> OF_STOPS = List.of(new Relocate(), new Exchange(), new TailSwap(), new Reverse());

    /** The operators that move whole tours. */
    List<Operator> OF_TOURS = List.of(new TourMove(), new TourSwap(), new ShiftSwap(), new Rehold());

    /** Drafts and offers the moves that concern a planned order. */
    void propose(int order, Workbench bench);
}
