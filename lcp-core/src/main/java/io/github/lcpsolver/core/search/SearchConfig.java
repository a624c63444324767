package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.operators.Exchange;
import io.github.lcpsolver.core.operators.LargerVehicleRuin;
import io.github.lcpsolver.core.operators.Relocate;
import io.github.lcpsolver.core.operators.Reverse;
import io.github.lcpsolver.core.operators.SegmentExchange;
import io.github.lcpsolver.core.operators.ShiftSwap;
import io.github.lcpsolver.core.operators.StockRuin;
import io.github.lcpsolver.core.operators.StringRuin;
import io.github.lcpsolver.core.operators.TailSwap;
import io.github.lcpsolver.core.operators.TourMove;
import io.github.lcpsolver.core.operators.TourSwap;
import io.github.lcpsolver.core.operators.UnloadPeriodChange;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a walk is made of.
 *
 * @param tabu the settings of the tabu search
 * @param operators the operators of the tabu search
 * @param annealingHeuristics the operators and ruins that the annealing draws from
 * @param start the start, if it is not the algorithm's own
 * @param acceptance makes each thread's rule of acceptance
 * @param checking whether every move is checked from scratch
 */
public record SearchConfig(
        TabuParameters tabu,
        List<Operator> operators,
        List<Heuristic> annealingHeuristics,
        Optional<Start> start,
        Supplier<Acceptance> acceptance,
        boolean checking) {
    public static final List<Operator> STOP_OPERATORS =
            List.of(new Relocate(), new Exchange(), new SegmentExchange(), new TailSwap(), new Reverse());
    public static final List<Operator> TOUR_OPERATORS =
            List.of(new TourMove(), new TourSwap(), new ShiftSwap(), new UnloadPeriodChange());
    public static final List<Operator> OPERATORS =
            Stream.concat(STOP_OPERATORS.stream(), TOUR_OPERATORS.stream()).toList();
    public static final List<Ruin> RUINS = List.of(new StringRuin(), new LargerVehicleRuin(), new StockRuin());

    /**
     * Returns the recipe in which the annealing draws all but the standard moves of stops, which its ruins do better.
     */
    public static SearchConfig of(
            TabuParameters rules,
            List<Operator> operators,
            List<Ruin> ruins,
            Optional<Start> start,
            Supplier<Acceptance> acceptance,
            boolean checking) {
        List<Heuristic> drawn = Stream.<Heuristic>concat(
                        ruins.stream(),
                        operators.stream().filter(operator -> ruins.isEmpty() || !STOP_OPERATORS.contains(operator)))
                .toList();
        return new SearchConfig(rules, operators, drawn, start, acceptance, checking);
    }

    public static SearchConfig standard(TabuParameters rules) {
        return of(rules, OPERATORS, RUINS, Optional.empty(), () -> Acceptance.ANNEALING, false);
    }
}
