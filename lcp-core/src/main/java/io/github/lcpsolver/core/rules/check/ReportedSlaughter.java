package io.github.lcpsolver.core.rules.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The abattoirs as a plan leaves them: with its chosen head counts, and then with the events of their lines. */
public final class ReportedSlaughter {
    public final List<Abattoir> abattoirs = new ArrayList<>();

    /** The problem's abattoirs, with only the days that the events have changed taken from those. */
    private final List<Abattoir> stillToChoose = new ArrayList<>();

    /** The plan's choices on those days, which can no longer change. */
    public final List<SlaughterChoice> settled = new ArrayList<>();

    private final Problem problem;

    public ReportedSlaughter(Problem problem, Plan plan) {
        this(problem, plan, new ChosenSlaughter(problem, plan.slaughter()));
    }

    ReportedSlaughter(Problem problem, Plan plan, ChosenSlaughter choices) {
        this.problem = problem;
        for (int i = 0; i < problem.abattoirs().size(); i++) {
            Abattoir stated = problem.abattoirs().get(i);
            Abattoir chosen = choices.abattoirs.get(i);
            Map<String, ReportedLine> lines = lines(plan, chosen, stated);
            abattoirs.add(with(chosen, lines));
            stillToChoose.add(with(stated, lines));
            plan.slaughter().stream()
                    .filter(choice -> choice.abattoir().equals(stated.id())
                            && lines.containsKey(choice.type())
                            && !choice.date()
                                    .isAfter(stated.days()
                                            .get(requireNonNull(lines.get(choice.type())).lastDay)
                                            .date()))
                    .forEach(settled::add);
        }
    }

    /** Returns the problem in which the remaining head counts are to be chosen. */
    public Problem problemToChoose() {
        return stillToChoose.equals(problem.abattoirs())
                ? problem
                : problem.toBuilder().abattoirs(stillToChoose).build();
    }

    /** Returns a plan with only its choices in that problem. */
    public Plan withoutSettled(Plan plan) {
        return plan.toBuilder()
                .slaughter(plan.slaughter().stream()
                        .filter(choice -> !settled.contains(choice))
                        .toList())
                .build();
    }

    private Map<String, ReportedLine> lines(Plan plan, Abattoir chosen, Abattoir stated) {
        Map<String, ReportedLine> lines = new TreeMap<>();
        for (Event event : plan.events()) {
            String type = event.type().orElse("");
            if (stated.lairage().containsKey(type)
                    && !stated.days().isEmpty()
                    && event.abattoir().orElse(stated.id()).equals(stated.id())) {
                LineDeliveries deliveries =
                        LineDeliveries.of(new ProblemIndex(problem).toursTo(stated, plan.tours()), type);
                lines.computeIfAbsent(type, unused -> new ReportedLine(chosen, stated, type))
                        .apply(event, deliveries.headsBy(EpochSeconds.of(event.moment())));
            }
        }
        return lines;
    }

    private static Abattoir with(Abattoir abattoir, Map<String, ReportedLine> lines) {
        if (lines.isEmpty()) {
            return abattoir;
        }
        Map<String, Lairage> lairages = new TreeMap<>(abattoir.lairage());
        lines.forEach((type, line) -> lairages.computeIfPresent(
                type,
                (unused, lairage) -> lairage.toBuilder()
                        .initialStock((int) Math.min(Limits.HEADS, line.initialStock))
                        .finalStock((int) Math.min(Integer.MAX_VALUE, line.finalStock))
                        .build()));
        return abattoir.toBuilder()
                .lairage(lairages)
                .days(IntStream.range(0, abattoir.days().size())
                        .mapToObj(day -> with(abattoir.days().get(day), day, lines))
                        .toList())
                .build();
    }

    /** The lines share their periods, so the day gets one more for each end of an overtime. */
    private static OpeningDay with(OpeningDay day, int number, Map<String, ReportedLine> lines) {
        List<SlaughterPeriod> periods = new ArrayList<>();
        for (SlaughterPeriod period : day.periods()) {
            Map<String, Integer> heads = new TreeMap<>(period.slaughter());
            Map<String, HeadRange> ranges = new TreeMap<>(period.ranges());
            lines.forEach((type, line) -> {
                if (number <= line.lastDay) {
                    heads.put(type, (int) line.heads[number][periods.size()]);
                    ranges.remove(type);
                }
            });
            periods.add(SlaughterPeriod.of(period.ends(), heads, ranges));
        }
        int overtime = periods.size();
        long[] ends = lines.values().stream()
                .filter(line -> line.heads[number][overtime] > 0)
                .mapToLong(line -> line.ends[number][overtime])
                .sorted()
                .distinct()
                .toArray();
        for (int i = 0; i < ends.length; i++) {
            Map<String, Integer> heads = new TreeMap<>();
            for (Map.Entry<String, ReportedLine> line : lines.entrySet()) {
                long before = i == 0 ? 0 : line.getValue().drawnIn(number, overtime, ends[i - 1]);
                heads.put(line.getKey(), (int) (line.getValue().drawnIn(number, overtime, ends[i]) - before));
            }
            LocalDateTime end = EpochSeconds.at(ends[i]);
            periods.add(SlaughterPeriod.of(
                    end.toLocalDate().equals(day.date()) ? end.toLocalTime() : LocalTime.MAX, heads));
        }
        return day.toBuilder().periods(periods).build();
    }
}
