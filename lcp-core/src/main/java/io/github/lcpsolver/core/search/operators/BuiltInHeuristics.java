package io.github.lcpsolver.core.search.operators;

import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.Ruin;
import java.util.List;
import java.util.stream.Stream;

/** The operators and the ruins that every solver starts with. */
public final class BuiltInHeuristics {
    /** The operators that move single stops, or strings of them. */
    public static final List<Operator> ON_STOPS =
            List.of(new Relocate(), new Exchange(), new SegmentExchange(), new TailSwap(), new Reverse());

    /** Those, and the ones that move whole tours. */
    public static final List<Operator> OPERATORS = Stream.concat(
                    ON_STOPS.stream(),
                    Stream.of(new TourMove(), new TourSwap(), new ShiftSwap(), new EarliestPeriodChange()))
            .toList();

    private BuiltInHeuristics() {}

    /** Returns all, with ruins that remove about so many stops, in strings of up to so many. */
    public static List<Heuristic> all(double removedStops, int longestString) {
        Ruin strings = new StringRuin(removedStops, longestString);
        List<Ruin> ruins =
                List.of(strings, new LargerVehicleRuin(strings), new AbattoirExchangeRuin(), new OptionalLoadRuin());
        return Stream.<Heuristic>concat(ruins.stream(), OPERATORS.stream()).toList();
    }

    /** Returns whether it is a ruin, and not one for several abattoirs or for optional orders alone. */
    public static boolean isRuinForEveryProblem(Heuristic heuristic) {
        return heuristic instanceof Ruin
                && !(heuristic instanceof AbattoirExchangeRuin || heuristic instanceof OptionalLoadRuin);
    }
}
