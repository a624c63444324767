package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The planned and the chosen head count of one type in one period. */
record SlaughterRow(
        String abattoir, LocalDate date, LocalTime ends, String type, int planned, HeadRange range, int chosen) {
    /** Returns a row for each count that has a range or is chosen, in the order of the problem. */
    static List<SlaughterRow> of(Review review) {
        Map<List<Object>, Map<String, Integer>> chosen = new HashMap<>();
        review.plan()
                .slaughter()
                .forEach(choice -> chosen.computeIfAbsent(
                                List.of(choice.abattoir(), choice.date(), choice.ends()), key -> new HashMap<>())
                        .putIfAbsent(choice.type(), choice.head()));
        List<SlaughterRow> rows = new ArrayList<>();
        for (Abattoir abattoir : review.problem().abattoirs()) {
            for (OpeningDay day : abattoir.days()) {
                for (SlaughterPeriod period : day.periods()) {
                    Map<String, Integer> heads = new TreeMap<>(
                            chosen.getOrDefault(List.of(abattoir.id(), day.date(), period.ends()), Map.of()));
                    period.ranges().keySet().forEach(type -> heads.putIfAbsent(type, period.planned(type)));
                    heads.forEach((type, head) -> rows.add(new SlaughterRow(
                            abattoir.id(),
                            day.date(),
                            period.ends(),
                            type,
                            period.planned(type),
                            period.rangeOf(type),
                            head)));
                }
            }
        }
        return rows;
    }
}
