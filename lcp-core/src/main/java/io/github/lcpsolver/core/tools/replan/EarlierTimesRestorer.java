package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.Remainder;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.route.Constraint;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.solution.SolutionSnapshot;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.evaluator.timetable.TimetableChooser;
import io.github.lcpsolver.core.evaluator.timetable.TimetableSearch;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.OmittedTours;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.packing.PackingCache;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives the tours that have not changed their earlier times and pens back, since their farmers and drivers have been
 * told them. The other tours are timed around those.
 */
public final class EarlierTimesRestorer {
    /** Which tours of a day get their times back. */
    public enum Scope {
        TOURS,

        /** Those of a vehicle that has no changed tour on that day. */
        SHIFTS,

        NONE;

        public Scope narrower() {
            return this == TOURS ? SHIFTS : NONE;
        }
    }

    private final Instance instance;
    private final PackingCache cache;
    private final Remainder remainder;
    private final PlainEvaluator evaluator;
    private final Map<List<Object>, List<Tour>> earlier;

    /** For each tour that has been pinned here: itself as it was. */
    private final Map<Tour, Tour> originals = new HashMap<>();

    public EarlierTimesRestorer(Instance instance, PackingCache cache, Remainder remainder, PlainEvaluator evaluator) {
        this.instance = instance;
        this.cache = cache;
        this.remainder = remainder;
        this.evaluator = evaluator;
        earlier = byShift(remainder.from.earlier().tours());
    }

    /** Returns the same tours with other times, as the given check finds them. */
    public CheckedPlan restore(
            List<Tour> tours, Function<LocalDate, Scope> scope, Function<List<Tour>, CheckedPlan> check) {
        Solution pinned = solution(tours, tour -> scope.apply(tour.date()));
        Set<List<Object>> tooTight = Arrays.stream(pinned.shifts)
                .filter(shift -> shift.violations[Constraint.LATENESS] + shift.violations[Constraint.DURATION] > 0)
                .map(shift -> List.<Object>of(shift.vehicle.source.id(), instance.date(shift.day)))
                .collect(Collectors.toSet());
        Solution solution = tooTight.isEmpty()
                ? pinned
                : solution(tours, tour -> tooTight.contains(shiftOf(tour)) ? Scope.NONE : scope.apply(tour.date()));
        return new TimetableChooser(
                        solution,
                        TimetableSearch.limit(solution),
                        timed -> check.apply(timed.stream()
                                .map(tour -> originals.getOrDefault(tour, tour))
                                .toList()))
                .best();
    }

    private Solution solution(List<Tour> tours, Function<Tour, Scope> scope) {
        List<Tour> start = new ArrayList<>();
        byShift(tours)
                .forEach((shift, now) -> pin(now, earlier.getOrDefault(shift, List.of()), scope.apply(now.get(0)))
                        .forEach(start::add));

        SolveOptions options = new SolveOptions(
                instance.options.robustness(), Optional.of(remainder.withEarlier(start)), OwnRules.NONE);
        Solution solution = new Solution(
                new Instance(instance.problem, options, instance.travel, instance.orders.remaining), cache);
        return SolutionSnapshot.ofEarlierPlan(solution.instance).restore(solution);
    }

    /** Returns a shift's tours, each either pinned at its earlier times or with a departure that keeps its turn. */
    private List<Tour> pin(List<Tour> now, List<Tour> before, Scope scope) {
        List<List<Object>> old = outlines(before);
        List<List<Object>> outlines = outlines(now);
        boolean restores = scope == Scope.TOURS || (scope == Scope.SHIFTS && old.equals(outlines));
        List<Tour> tours = new ArrayList<>();
        int last = -1;
        for (int turn = 0; turn < now.size(); turn++) {
            int was = restores ? old.indexOf(outlines.get(turn)) : -1;
            Tour tour = now.get(turn);
            boolean stays = tour.pinned()
                    || instance.orders
                            .carried[
                            instance.orders.numberOf(tour.stops().get(0).order())];
            if (was > last && !stays && isStillValid(before, was)) {
                last = was;
                tour = before.get(was).toBuilder().pinned(true).build();
                originals.put(tour, before.get(was));
            } else if (!stays) {
                LocalDateTime previous = turn == 0
                        ? tour.date().atStartOfDay()
                        : tours.get(turn - 1).depart();
                tour = tour.toBuilder().depart(previous.plusSeconds(1)).build();
            }
            tours.add(tour);
        }
        return tours;
    }

    /** The problem may have changed under a tour. */
    private boolean isStillValid(List<Tour> shift, int turn) {
        Tour tour = shift.get(turn);
        Abattoir before = turn == 0
                ? null
                : evaluator.index.abattoirs().get(shift.get(turn - 1).abattoir());
        Place origin = before != null
                ? before.place()
                : instance.travel.place(instance.bounds[instance.shiftOf(tour.vehicle(), tour.date())].origin);
        OmittedTours others = new OmittedTours(Map.of(tour, origin), Set.of(tour));
        return evaluator.checkTours(List.of(tour), others).isEmpty();
    }

    private static Map<List<Object>, List<Tour>> byShift(List<Tour> tours) {
        return tours.stream()
                .sorted(Comparator.comparing(Tour::depart))
                .collect(Collectors.groupingBy(EarlierTimesRestorer::shiftOf, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Object> shiftOf(Tour tour) {
        return List.of(tour.vehicle(), tour.date());
    }

    /** An outline is where a tour sets out, its orders, and its abattoir. */
    private static List<List<Object>> outlines(List<Tour> shift) {
        return IntStream.range(0, shift.size())
                .mapToObj(turn -> List.<Object>of(
                        turn == 0 ? "" : shift.get(turn - 1).abattoir(),
                        shift.get(turn).stops().stream().map(FarmStop::order).toList(),
                        shift.get(turn).abattoir()))
                .toList();
    }
}
