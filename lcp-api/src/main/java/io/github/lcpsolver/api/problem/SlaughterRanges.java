package io.github.lcpsolver.api.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives the periods of a problem ranges. */
final class SlaughterRanges {
    private SlaughterRanges() {}

    static Problem add(Problem problem, double share) {
        return problem.toBuilder()
                .abattoirs(problem.abattoirs().stream()
                        .map(abattoir -> add(abattoir, share))
                        .toList())
                .build();
    }

    private static Abattoir add(Abattoir abattoir, double share) {
        List<OpeningDay> days = new ArrayList<>();
        for (OpeningDay day : abattoir.days()) {
            days.add(day.toBuilder()
                    .periods(day.periods().stream()
                            .map(period -> add(period, share))
                            .toList())
                    .build());
        }
        return abattoir.lairage().isEmpty()
                ? abattoir
                : abattoir.toBuilder().days(days).build();
    }

    private static SlaughterPeriod add(SlaughterPeriod period, double share) {
        Map<String, HeadRange> ranges = new TreeMap<>(period.ranges());
        period.slaughter().forEach((type, heads) -> {
            int change = (int) Math.round(share * heads);
            if (change > 0) {
                ranges.putIfAbsent(type, new HeadRange(heads - change, Math.min(Limits.HEADS, heads + change)));
            }
        });
        return SlaughterPeriod.of(period.ends(), period.slaughter(), ranges);
    }
}
