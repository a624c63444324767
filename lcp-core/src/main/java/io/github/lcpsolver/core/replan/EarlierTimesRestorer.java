package io.github.lcpsolver.core.replan;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.core.check.OmittedTours;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.packing.PackingCache;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.solution.SolutionSnapshot;
import io.github.lcpsolver.core.timetable.TimetableBuilder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a vehicle's day its earlier times and pens back if its tours have not changed, since its farmers and its driver
 * have been told them. The other tours are dispatched around those.
 */
public final class EarlierTimesRestorer {
    private final Instance instance;
    private final PackingCache cache;
    private final Replanning from;
    private final PlainEvaluator evaluator;

    public EarlierTimesRestorer(Instance instance, PackingCache cache, Replanning from, PlainEvaluator evaluator) {
        this.instance = instance;
        this.cache = cache;
        this.from = from;
        this.evaluator = evaluator;
    }

    /** Returns the same tours with other times, which have yet to be checked. The excepted days are timed freely. */
    public List<Tour> restore(List<Tour> tours, Set<LocalDate> except) {
        Map<List<Object>, List<Tour>> earlier = byShift(from.earlier().tours());
        Map<Tour, Tour> originals = new HashMap<>();
        Plan.Builder start = Plan.builder();
        byShift(tours).forEach((shift, now) -> {
            List<Tour> before = earlier.getOrDefault(shift, List.of());
            boolean unchanged = !except.contains(now.get(0).date())
                    && outline(before).equals(outline(now))
                    && evaluator.checkTours(before, OmittedTours.NONE).isEmpty();
            for (Tour tour : unchanged ? before : now) {
                Tour pinned = unchanged ? tour.toBuilder().pinned(true).build() : tour;
                originals.put(pinned, tour);
                start.addTour(pinned);
            }
        });
        Replanning.Builder replanning = Replanning.builder(start.build());
        from.now().ifPresent(replanning::now);
        SolveOptions options = new SolveOptions(
                instance.options.steady(),
                instance.options.reserveSeconds(),
                Optional.of(replanning.build()),
                List.of());
        Solution solution =
                new Solution(new Instance(instance.problem, options, instance.travel, instance.orders.list), cache);
        SolutionSnapshot.ofEarlierPlan(solution.instance).restore(solution);
        return new TimetableBuilder(solution)
                .postponeTours().tours().stream()
                        .map(tour -> originals.getOrDefault(tour, tour))
                        .toList();
    }

    private static Map<List<Object>, List<Tour>> byShift(List<Tour> tours) {
        return tours.stream()
                .sorted(Comparator.comparing(Tour::depart))
                .collect(Collectors.groupingBy(
                        tour -> List.of(tour.vehicle(), tour.date()), LinkedHashMap::new, Collectors.toList()));
    }

    private static List<List<Object>> outline(List<Tour> tours) {
        return tours.stream()
                .map(tour -> List.<Object>of(
                        tour.abattoir(),
                        tour.stops().stream().map(FarmStop::order).toList()))
                .toList();
    }
}
