package io.github.lcpsolver.core;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.search.operators.BuiltInHeuristics;
import io.github.lcpsolver.core.search.tabu.TabuSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Simulated weeks for the tests of the search above the size of a small problem. */
public final class Weeks {
    public static final SearchConfig CONFIG = SearchConfig.of(BuiltInHeuristics.all(9, 5));

    private Weeks() {}

    public static Problem of(int orders) {
        return SimulatedWeek.builder().orders(orders).build();
    }

    public static Problem published(int orders) {
        return of(orders).toBuilder().rules(RuleSet.PUBLISHED).build();
    }

    /** Returns the week with no stock rules and no limit on ramps or wash bays, so that its start plan is valid. */
    public static Problem withoutStock(int orders) {
        Problem week = of(orders);
        Abattoir abattoir = week.abattoirs().get(0);
        return week.toBuilder()
                .abattoirs(List.of(
                        Abattoir.builder(abattoir.place()).days(abattoir.days()).build()))
                .build();
    }

    /**
     * Returns the week with its slaughter divided between two abattoirs 20 km apart, and a little slack in the stock.
     */
    public static Problem withTwoAbattoirs(int orders) {
        Problem week = of(orders);
        Abattoir whole = week.abattoirs().get(0);
        Coordinates at = whole.place().coordinates().orElseThrow();
        Place north = Place.of("north", at.lat() + 0.18, at.lon());
        return week.toBuilder()
                .abattoirs(List.of(half(whole, whole.place()), half(whole, north)))
                .build();
    }

    /** Returns a worker whose solution is the greedy start, under the initial penalty weights. */
    public static SearchWorker started(Problem problem, long seed) {
        SearchWorker worker =
                new TabuSearch(new SharedSearchData(Instance.of(problem, SolveOptions.DEFAULT)), seed, CONFIG);
        worker.start();
        return worker;
    }

    private static Abattoir half(Abattoir whole, Place place) {
        Abattoir.Builder half = Abattoir.builder(place)
                .ramps(2)
                .washBays(2)
                .unloadTime(whole.unloadTime())
                .washTime(whole.washTime());
        whole.lairage()
                .forEach((type, lairage) -> half.lairage(
                        type,
                        Lairage.builder()
                                .initialStock(lairage.initialStock() / 2)
                                .finalStock(lairage.finalStock() + 100)
                                .build()));
        for (OpeningDay day : whole.days()) {
            List<SlaughterPeriod> periods = new ArrayList<>();
            for (SlaughterPeriod period : day.periods()) {
                Map<String, Integer> heads = new TreeMap<>(period.slaughter());
                heads.replaceAll((type, count) -> count / 2);
                periods.add(SlaughterPeriod.of(period.ends(), heads));
            }
            half.addDay(day.toBuilder().periods(periods).build());
        }
        return half.build();
    }
}
