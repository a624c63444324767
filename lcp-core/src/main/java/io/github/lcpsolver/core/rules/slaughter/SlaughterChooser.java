package io.github.lcpsolver.core.rules.slaughter;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.LineDeliveries;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockRules;
import io.github.lcpsolver.core.rules.check.TourReserve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Chooses, within their ranges, the head counts that suit the deliveries of given tours best. */
public final class SlaughterChooser {
    /** Where changes are free, they still have this cost, so that none is made without need. */
    private static final double MIN_COST_PER_HEAD = 1e-7;

    private final Problem problem;
    private final Optional<Replanning> replanning;

    public SlaughterChooser(Problem problem, Optional<Replanning> replanning) {
        this.problem = problem;
        this.replanning = replanning;
    }

    /**
     * Returns the cheapest counts, as far as they differ from the planned ones. They keep the stock rules if any do.
     */
    public List<SlaughterChoice> cheapest(List<Tour> tours) {
        return choose(tours, line -> line.cheapest(line.boundsOfRules()).orElseGet(line::asNeeded));
    }

    /**
     * Returns the counts that the search goes by, which change no earlier and no further than rules S1 to S3 demand.
     */
    public List<SlaughterChoice> asNeeded(List<Tour> tours) {
        return choose(tours, DeliveredLine::asNeeded);
    }

    /**
     * Returns, for each line, the cheapest counts that keep it steady with the reserves, or else without, or at all.
     */
    public List<SlaughterChoice> robust(List<Tour> tours, List<TourReserve> reserves) {
        return choose(
                tours,
                line -> line.cheapestSteady(TourReserve.deliveries(reserves, line.abattoir, line.type))
                        .or(() -> line.cheapestSteady(line.deliveries))
                        .or(() -> line.cheapest(line.boundsOfRules()))
                        .orElseGet(line::asNeeded));
    }

    private List<SlaughterChoice> choose(List<Tour> tours, Function<DeliveredLine, long[]> counts) {
        List<SlaughterChoice> choices = new ArrayList<>();
        for (Abattoir abattoir : problem.abattoirs()) {
            List<String> types = abattoir.lairage().keySet().stream()
                    .filter(type -> new SlaughterLine(abattoir, type).isFlexible())
                    .toList();
            List<ResolvedTour> delivering =
                    types.isEmpty() ? List.of() : new ProblemIndex(problem).toursTo(abattoir, tours);
            for (String type : types) {
                DeliveredLine delivered = new DeliveredLine(abattoir, type, delivering);
                choices.addAll(delivered.line.choices(counts.apply(delivered)));
            }
        }
        choices.sort(Comparator.comparing(SlaughterChoice::abattoir)
                .thenComparing(SlaughterChoice::date)
                .thenComparing(SlaughterChoice::ends));
        return choices;
    }

    private final class DeliveredLine {
        final Abattoir abattoir;
        final String type;
        final List<ResolvedTour> tours;
        final SlaughterLine line;
        final LineDeliveries deliveries;

        DeliveredLine(Abattoir abattoir, String type, List<ResolvedTour> tours) {
            this.abattoir = abattoir;
            this.type = type;
            this.tours = tours;
            line = new SlaughterLine(abattoir, type).fixPast(replanning);
            deliveries = LineDeliveries.of(tours, type);
        }

        long[] asNeeded() {
            return CumulativeSlaughter.counts(line, line.received(tours));
        }

        DueBounds boundsOfRules() {
            return new DueBounds(line).limit(deliveries, FlowLimits.ofRules(problem.rules(), line.lairage));
        }

        Optional<long[]> cheapestSteady(LineDeliveries given) {
            return cheapest(boundsOfRules().limit(given, FlowLimits.ofSteadyStock(line.lairage)));
        }

        Optional<long[]> cheapest(DueBounds bounds) {
            double perHead = Math.max(MIN_COST_PER_HEAD, problem.objective().perHeadChanged());
            boolean nightsCost = problem.categories().stream()
                    .anyMatch(category -> category.type().equals(type) && category.overnightCost() > 0);
            return new OptimalSlaughterCounts(
                            line,
                            line.received(tours),
                            bounds,
                            step -> perHead,
                            nightsCost ? StockRules.nightCosts(abattoir, type, tours) : List.of())
                    .solve();
        }
    }
}
