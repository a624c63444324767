package io.github.lcpsolver.core.slaughter;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.check.ResolvedTour;
import io.github.lcpsolver.core.check.StockRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses, within their ranges, the head counts that suit the deliveries of given tours best. */
public final class SlaughterChooser {
    /** Where changes are free, they still have this cost, so that none is made without need. */
    private static final double MIN_COST_PER_HEAD = 1e-7;

    private final Problem problem;
    private final Optional<Replanning> replanning;
    private final boolean onlyAsNeeded;

    /** With {@code onlyAsNeeded}, counts change no earlier and no further than the stock rules demand. */
    public SlaughterChooser(Problem problem, Optional<Replanning> replanning, boolean onlyAsNeeded) {
        this.problem = problem;
        this.replanning = replanning;
        this.onlyAsNeeded = onlyAsNeeded;
    }

    /** Returns the counts that differ from the planned ones. They keep the stock rules if any counts do. */
    public List<SlaughterChoice> choose(List<Tour> tours) {
        List<SlaughterChoice> choices = new ArrayList<>();
        for (Abattoir abattoir : problem.abattoirs()) {
            List<String> types = abattoir.lairage().keySet().stream()
                    .filter(type -> new SlaughterLine(abattoir, type).isFlexible())
                    .toList();
            List<ResolvedTour> delivering =
                    types.isEmpty() ? List.of() : new ProblemIndex(problem).toursTo(abattoir, tours);
            types.forEach(type -> choices.addAll(choose(abattoir, type, delivering)));
        }
        choices.sort(Comparator.comparing(SlaughterChoice::abattoir)
                .thenComparing(SlaughterChoice::date)
                .thenComparing(SlaughterChoice::ends));
        return choices;
    }

    private List<SlaughterChoice> choose(Abattoir abattoir, String type, List<ResolvedTour> tours) {
        SlaughterLine line = new SlaughterLine(abattoir, type).fixPast(replanning);
        long[] received = line.received(tours);
        double perHead = Math.max(MIN_COST_PER_HEAD, problem.objective().perHeadChanged());
        boolean nightsCost = problem.categories().stream()
                .anyMatch(category -> category.type().equals(type) && category.overnightCost() > 0);
        Optional<long[]> optimal = onlyAsNeeded
                ? Optional.empty()
                : new OptimalSlaughterCounts(
                                line,
                                received,
                                step -> perHead,
                                nightsCost ? StockRules.nightCosts(abattoir, type, tours) : List.of())
                        .solve();
        return line.choices(optimal.orElseGet(() -> CumulativeSlaughter.counts(line, received)));
    }
}
