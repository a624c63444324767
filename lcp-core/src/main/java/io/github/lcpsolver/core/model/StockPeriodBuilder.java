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
    private final SolveOptions brief;
    private final Map<LocalDate, Integer> dayNumbers;
    private final List<StockPeriod> periods = new ArrayList<>();

    StockPeriodBuilder(Problem problem, SolveOptions brief, Map<LocalDate, Integer> dayNumbers) {
        this.problem = problem;
        this.brief = brief;
        this.dayNumbers = dayNumbers;
    }

    StockPeriod[] periods() {
        return periods.toArray(StockPeriod[]::new);
    }

    void add(AbattoirData site) {
        site.startPeriod = periods.size();
        for (int opening = 0; opening < site.source.days().size(); opening++) {
            addDay(site, opening);
        }
        site.endPeriod = periods.size();
    }

    private void addDay(AbattoirData site, int opening) {
        OpeningDay hours = site.source.days().get(opening);
        int first = periods.size();
        Integer day = dayNumbers.get(hours.date());
        if (day != null) {
            site.firstPeriod[day] = first;
        }
        int opens = Units.secondOfDay(hours.opens());
        int[] dues = IntStream.concat(
                        hours.periods().stream()
                                .filter(period -> site.hasLairage)
                                .mapToInt(period -> Units.secondOfDay(period.ends())),
                        IntStream.of(Integer.MAX_VALUE))
                .toArray();
        int[] ends = cuts(opens, dues);
        int listed = 0;
        for (int p = 0; p < ends.length; p++) {
            listed += ends[p] > dues[listed] ? 1 : 0;
            periods.add(new StockPeriod(
                    site,
                    opening,
                    listed,
                    first,
                    first + ends.length - 1,
                    p == 0 ? 0 : ends[p - 1] + 1,
                    ends[p],
                    dues[listed],
                    opens,
                    Units.secondOfDay(hours.lastArrival()),
                    lastWash(site, opening)));
        }
    }

    private int[] cuts(int opens, int[] dues) {
        IntStream.Builder cuts = IntStream.builder();
        int slice = problem.orders().size() <= Instance.SMALL ? FINE_SLICE_SECONDS : SLICE_SECONDS;
        for (int p = 0; p + 1 < dues.length; p++) {
            cuts.add(dues[p]).add(dues[p] - brief.reserveSeconds());
            for (int cut = dues[p] - slice; brief.steady() && cut > (p == 0 ? opens : dues[p - 1]); cut -= slice) {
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
    private int lastWash(AbattoirData site, int opening) {
        List<OpeningDay> days = site.source.days();
        if (site.source.washBays().isEmpty() || opening + 1 == days.size()) {
            return Units.DAY_SECONDS;
        }
        OpeningDay next = days.get(opening + 1);
        Integer day = dayNumbers.get(next.date());
        long firstUse = Math.max(
                Units.secondOfDay(next.opens()),
                day == null
                        ? Units.DAY_SECONDS
                        : Units.secondOfDay(problem.days().get(day).firstDeparture()));
        long apart = ChronoUnit.DAYS.between(days.get(opening).date(), next.date());
        return (int) Math.min(
                Units.DAY_SECONDS, apart * Units.DAY_SECONDS + firstUse + site.unloadSeconds - site.washSeconds);
    }
}
