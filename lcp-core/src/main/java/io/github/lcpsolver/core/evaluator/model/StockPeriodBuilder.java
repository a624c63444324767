package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts the abattoirs' days into {@link StockPeriod}s: the slaughter periods, divided into slices where the stock
 * matters at every moment.
 */
final class StockPeriodBuilder {

    private final Problem problem;
    private final SolveOptions options;

    private final Map<LocalDate, Integer> dayNumbers = new HashMap<>();
    private final List<StockPeriod> periods = new ArrayList<>();

    StockPeriodBuilder(Instance instance) {
        problem = instance.problem;
        options = instance.options;

        problem.days().forEach(day -> dayNumbers.put(day.date(), dayNumbers.size()));
    }

    /** Returns the periods, and gives each abattoir the numbers of its own. */
    StockPeriod[] build(List<AbattoirData> abattoirs) {
        abattoirs.forEach(this::add);
        return periods.toArray(StockPeriod[]::new);
    }

    private void add(AbattoirData abattoir) {
        abattoir.startPeriod = periods.size();
        List<FlowLimits> limits = abattoir.source.lairage().values().stream()
                .map(lairage -> FlowLimits.ofRules(problem.rules(), lairage))
                .toList();
        // The animals that may stay in the evening depend on the next day's slaughter.
        boolean slicesEvenings = limits.stream().anyMatch(limit -> limit.staySeconds() < FlowLimits.NONE);
        long seconds = abattoir.source.days().stream()
                .mapToLong(day ->
                        (slicesEvenings ? Units.DAY_SECONDS : lastPeriodEnd(day)) - Units.secondOfDay(day.opens()))
                .sum();
        boolean isSliced = options.robustness().steady() || limits.stream().anyMatch(FlowLimits::apply);
        int slice = isSliced ? sliceSeconds(seconds) : Units.DAY_SECONDS;
        for (int openingDay = 0; openingDay < abattoir.source.days().size(); openingDay++) {
            addDay(abattoir, openingDay, slice, slicesEvenings);
        }
        abattoir.endPeriod = periods.size();
    }

    private static int lastPeriodEnd(OpeningDay day) {
        return Units.secondOfDay(
                day.periods().isEmpty()
                        ? day.opens()
                        : day.periods().get(day.periods().size() - 1).ends());
    }

    private void addDay(AbattoirData abattoir, int openingDay, int slice, boolean slicesEvening) {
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
        int[] ends = periodEnds(opens, slaughterEnds, slice, slicesEvening);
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

    private static int[] periodEnds(int opens, int[] slaughterEnds, int slice, boolean slicesEvening) {
        IntStream.Builder cuts = IntStream.builder();
        for (int p = 0; p < slaughterEnds.length; p++) {
            int begins = p == 0 ? opens : slaughterEnds[p - 1];
            int ends = p + 1 < slaughterEnds.length ? slaughterEnds[p] : slicesEvening ? Units.DAY_SECONDS : begins;
            for (int cut = begins + slice; cut < ends; cut += slice) {
                cuts.add(cut);
            }
            cuts.add(slaughterEnds[p]);
        }
        return cuts.build().toArray();
    }

    /**
     * Returns the length of the slices of an abattoir's periods, which last so many seconds in all: about a hundredth.
     */
    static int sliceSeconds(long totalSeconds) {
        return 300 * (int) Math.max(2, Math.min(12, Math.round((double) totalSeconds / 30_000)));
    }
}
