package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.operators.AbattoirExchangeRuin;
import io.github.lcpsolver.core.operators.EarliestPeriodChange;
import io.github.lcpsolver.core.operators.Exchange;
import io.github.lcpsolver.core.operators.LargerVehicleRuin;
import io.github.lcpsolver.core.operators.OptionalLoadRuin;
import io.github.lcpsolver.core.operators.Relocate;
import io.github.lcpsolver.core.operators.Reverse;
import io.github.lcpsolver.core.operators.SegmentExchange;
import io.github.lcpsolver.core.operators.ShiftSwap;
import io.github.lcpsolver.core.operators.StockRuin;
import io.github.lcpsolver.core.operators.StringRuin;
import io.github.lcpsolver.core.operators.TailSwap;
import io.github.lcpsolver.core.operators.TourMove;
import io.github.lcpsolver.core.operators.TourSwap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The parts of a search that the caller can choose.
 *
 * @param tabu the tabu tenure and the frequency penalty
 * @param operators the operators of the tabu search
 * @param annealingHeuristics the ruins and the operators that {@code hybrid} draws from
 * @param exchangesStrings whether {@code hybrid} uses its string exchange on a tight problem
 * @param start the start, if it is not the algorithm's own
 * @param acceptance makes each thread's acceptance criterion
 * @param checking whether every move is checked from scratch
 */
public record SearchConfig(
        TabuParameters tabu,
        List<Operator> operators,
        List<Heuristic> annealingHeuristics,
        boolean exchangesStrings,
        Optional<Start> start,
        Supplier<Acceptance> acceptance,
        boolean checking) {
    private static final List<Operator> STOP_OPERATORS =
            List.of(new Relocate(), new Exchange(), new SegmentExchange(), new TailSwap(), new Reverse());

    /** The name of the string exchange of {@code hybrid} in the statistics. */
    public static final String STRING_EXCHANGE = "StringExchange";

    /** The built-in operators. */
    public static final List<Operator> OPERATORS = Stream.concat(
                    STOP_OPERATORS.stream(),
                    Stream.of(new TourMove(), new TourSwap(), new ShiftSwap(), new EarliestPeriodChange()))
            .toList();

    /** The built-in ruins. */
    public static final List<Ruin> RUINS = List.of(
            new StringRuin(),
            new LargerVehicleRuin(),
            new StockRuin(),
            new AbattoirExchangeRuin(),
            new OptionalLoadRuin());

    public static final SearchConfig DEFAULT = new SearchConfig(
            TabuParameters.DEFAULT,
            OPERATORS,
            forAnnealing(OPERATORS, RUINS),
            true,
            Optional.empty(),
            () -> Acceptance.ANNEALING,
            false);

    /**
     * Returns what the annealing draws from. Ruin and recreate does the work of the built-in operators on stops better,
     * so those are drawn only if no ruin is left for every problem.
     */
    public static List<Heuristic> forAnnealing(List<Operator> operators, List<Ruin> ruins) {
        boolean needsStopOperators = ruins.stream()
                .allMatch(ruin -> ruin instanceof AbattoirExchangeRuin || ruin instanceof OptionalLoadRuin);
        return Stream.<Heuristic>concat(
                        ruins.stream(),
                        operators.stream().filter(operator -> needsStopOperators || !STOP_OPERATORS.contains(operator)))
                .toList();
    }

/** Returns what the tabu search draws from: all operators, and the ruins as compound moves. */
public List<Heuristic> tabuHeuristics() {
 return Stream.<Heuristic>concat(operators.stream(), annealingHeuristics.stream().filter(heuristic -> heuristic instanceof Ruin)).toList(); }
}
