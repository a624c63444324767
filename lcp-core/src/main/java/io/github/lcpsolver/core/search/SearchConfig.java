package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Start;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The parts of a search that the caller can choose.
 *
 * @param heuristics the operators and the ruins that are drawn
 * @param start the start, if it is not the algorithm's own
 * @param acceptance makes each thread's acceptance criterion
 * @param checking whether every move is checked from scratch
 */
public record SearchConfig(
        Parameters parameters,
        List<NamedHeuristic> heuristics,
        Optional<Start> start,
        Supplier<Acceptance> acceptance,
        boolean checking) {

    /** Returns one with these heuristics under their own names, and all else at its default. */
    public static SearchConfig of(List<? extends Heuristic> heuristics) {
        return new SearchConfig(
                Parameters.DEFAULT,
                heuristics.stream()
                        .map(heuristic -> new NamedHeuristic(heuristic.name(), heuristic))
                        .toList(),
                Optional.empty(),
                () -> Acceptance.ANNEALING,
                false);
    }
}
