package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts an abattoir's days into {@link StockPeriod}s: the listed ones, and finer ones where the brief needs them. */
final class StockPeriodBuilder {

    private static final int FINE_SLICE_SECONDS = 300;
    private static final int SLICE_SECONDS = 1_800;

    private final Problem problem;
    private final SolveOptions options;
    private final Map<LocalDate, Integer> dayNumbers;
    private final List<StockPeriod> periods = new ArrayList<>();

    StockPeriodBuilder(Problem problem, SolveOptions options, Map<LocalDate, Integer> dayNumbers) {
        this.problem = problem;
        this.options = options;
        this.dayNumbers = dayNumbers;
    }

    StockPeriod[] periods() {
        return periods.toArray(StockPeriod[]::new);
    }

    void add(AbattoirData abattoir) {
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
        int listed = 0;
        for (int p = 0; p < ends.length; p++) {
            listed += ends[p] > slaughterEnds[listed] ? 1 : 0;
            periods.add(new StockPeriod(
                    abattoir,
                    openingDay,
                    listed,
                    first,
                    first + ends.length - 1,
                    p == 0 ? 0 : ends[p - 1] + 1,
                    ends[p],
                    slaughterEnds[listed],
                    opens,
                    Units.secondOfDay(hours.lastArrival()),
                    lastWash(abattoir, openingDay)));
        }
    }

    private int[] periodEnds(int opens, int[] slaughterEnds) {
        IntStream.Builder cuts = IntStream.builder();
        int slice = problem.orders().size() <= Instance.SMALL ? FINE_SLICE_SECONDS : SLICE_SECONDS;
        for (int p = 0; p + 1 < slaughterEnds.length; p++) {
            cuts.add(slaughterEnds[p]).add(slaughterEnds[p] - options.reserveSeconds());
            for (int cut = slaughterEnds[p] - slice;
                    options.steady() && cut > (p == 0 ? opens : slaughterEnds[p - 1]);
                    cut -= slice) {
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

    /** Days are dispatched one by one, so no wash may be in a bay when the next day's first one can start. */
    private int lastWash(AbattoirData abattoir, int openingDay) {
        List<OpeningDay> days = abattoir.source.days();
        if (abattoir.source.washBays().isEmpty() || openingDay + 1 == days.size()) {
            return Units.DAY_SECONDS;
        }
        OpeningDay next = days.get(openingDay + 1);
        Integer day = dayNumbers.get(next.date());
        long firstUse = Math.max(
                Units.secondOfDay(next.opens()),
                day == null
                        ? Units.DAY_SECONDS
                        : Units.secondOfDay(problem.days().get(day).firstDeparture()));
        long apart = ChronoUnit.DAYS.between(days.get(openingDay).date(), next.date());
        return (int) Math.min(
                Units.DAY_SECONDS,
                apart * Units.DAY_SECONDS + firstUse + abattoir.unloadSeconds - abattoir.washSeconds);
    }
}
