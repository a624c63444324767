package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts the abattoirs' days into {@link StockPeriod}s: the slaughter periods, divided further for a steady stock or a
 * reserve.
 */
final class StockPeriodBuilder {

    private final Problem problem;
    private final SolveOptions options;
    private final int steadySeconds;
    private final Map<LocalDate, Integer> dayNumbers = new HashMap<>();
    private final List<StockPeriod> periods = new ArrayList<>();

    StockPeriodBuilder(Instance instance) {
        problem = instance.problem;
        options = instance.options;
        steadySeconds = SearchParameters.steadyPeriodSeconds(problem.orders().size());
        problem.days().forEach(day -> dayNumbers.put(day.date(), dayNumbers.size()));
    }

    /** Returns the periods, and gives each abattoir the numbers of its own. */
    StockPeriod[] build(List<AbattoirData> abattoirs) {
        abattoirs.forEach(this::add);
        return periods.toArray(StockPeriod[]::new);
    }

    private void add(AbattoirData abattoir) {
        abattoir.startPeriod = periods.size();
        for (int openingDay = 0; openingDay < abattoir.source.days().size(); openingDay++) {
            addDay(abattoir, openingDay);
        }
        abattoir.endPeriod = periods.size();
    }

    private void addDay(AbattoirData abattoir, int openingDay) {
        OpeningDay hours = abattoir.source.days().get(openingDay);
        int first = periods.size();
        Integer day = dayNumbers.get(hours.date());
        if (day != null) {
            abattoir.firstPeriod[day] = first;
        }
        int opens = Units.secondOfDay(hours.opens());
        int[] slaughterEnds = IntStream.concat(
                        hours.periods().stream()
                                .filter(period -> abattoir.hasLairage)
                                .mapToInt(period -> Units.secondOfDay(period.ends())),
                        IntStream.of(Integer.MAX_VALUE))
                .toArray();
        int[] ends = periodEnds(opens, slaughterEnds);
        int slaughterPeriod = 0;
        for (int p = 0; p < ends.length; p++) {
            slaughterPeriod += ends[p] > slaughterEnds[slaughterPeriod] ? 1 : 0;
            periods.add(new StockPeriod(
                    abattoir,
                    openingDay,
                    slaughterPeriod,
                    first,
                    first + ends.length - 1,
                    p == 0 ? 0 : ends[p - 1] + 1,
                    ends[p],
                    slaughterEnds[slaughterPeriod],
                    opens,
                    Units.secondOfDay(hours.lastArrival())));
        }
    }

    private int[] periodEnds(int opens, int[] slaughterEnds) {
        IntStream.Builder cuts = IntStream.builder();
        for (int p = 0; p + 1 < slaughterEnds.length; p++) {
            cuts.add(slaughterEnds[p]).add(slaughterEnds[p] - options.reserveSeconds());
            int begins = p == 0 ? opens : slaughterEnds[p - 1];
            for (int cut = slaughterEnds[p] - steadySeconds; options.steady() && cut > begins; cut -= steadySeconds) {
                cuts.add(cut);
            }
        }
        return cuts.add(Integer.MAX_VALUE)
                .build()
                .filter(cut -> cut > opens)
                .sorted()
                .distinct()
                .toArray();
    }
}
