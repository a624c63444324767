package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.core.PlanCompleter;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A random problem under either rules, and a plan for it that heeds no limit. Most totals of slaughter add up. */
final class CarelessPlan {
    final Problem problem;
    final Plan plan;
    private final Random random;

    CarelessPlan(long seed) {
        random = new Random(HashCommon.murmurHash3(~seed));
        Problem base = RandomProblems.of(seed).toBuilder()
                .rules(random.nextBoolean() ? RuleSet.EU : RuleSet.PUBLISHED)
                .maxRide(Duration.ofSeconds(random.nextInt(3_000, 20_000)))
                .build();
        List<Tour> tours = tours(base);
        ProblemIndex index = new ProblemIndex(base);
        problem = base.toBuilder()
                .abattoirs(base.abattoirs().stream()
                        .map(abattoir -> withSlaughter(abattoir, index.toursTo(abattoir, tours)))
                        .toList())
                .build()
                .withSlaughterRanges(random.nextInt(4) == 0 ? 0.1 : 0);
        Plan bare = Plan.builder().tours(tours).build();
        plan = random.nextBoolean() ? bare : PlanCompleter.chooseSlaughter(problem, bare);
    }

    private List<Tour> tours(Problem base) {
        List<Tour> tours = new ArrayList<>();
        List<Order> orders = base.orders();
        boolean leavesOut = random.nextInt(3) == 0;
        for (int first = 0, size; first < orders.size(); first += size) {
            size = Math.min(orders.size() - first, 1 + random.nextInt(3));
            LocalDate date = oneOf(base.days()).date();
            LocalDateTime time = date.atStartOfDay().plusSeconds(random.nextInt(3 * 3600, 12 * 3600));
            Tour.Builder tour = Tour.builder(
                            oneOf(base.vehicles()).id(),
                            date,
                            oneOf(base.abattoirs()).id())
                    .depart(time);
            for (Order order : orders.subList(first, first + size)) {
                time = time.plusSeconds(random.nextInt(1_800, 6_000));
                tour.addStop(FarmStop.of(order.id(), time));
            }
            time = time.plusSeconds(random.nextInt(1_800, 6_000));
            if (!leavesOut || random.nextBoolean()) {
                tours.add(tour.unloadStart(time).washStart(time.plusMinutes(40)).build());
            }
        }
        return tours;
    }

    private Abattoir withSlaughter(Abattoir abattoir, List<ResolvedTour> tours) {
        List<OpeningDay> days = abattoir.days();
        List<Map<String, Integer>> counts = ProblemWarnings.periods(abattoir)
                .<Map<String, Integer>>map(period -> new TreeMap<>())
                .toList();
        Abattoir.Builder changed = abattoir.toBuilder();
        for (String type : List.of("bovine", "ovine", "pig")) {
            Lairage lairage = lairage();
            changed.lairage(type, lairage);
            long heads = lairage.initialStock()
                    + tours.stream().mapToLong(tour -> tour.headsOf(type)).sum()
                    + (random.nextInt(5) == 0 ? random.nextInt(-3, 4) : 0);
            int from = random.nextBoolean() ? 0 : random.nextInt(counts.size());
            for (long head = 0; head < heads; head++) {
                counts.get(random.nextInt(from, counts.size())).merge(type, 1, Integer::sum);
            }
        }
        Iterator<Map<String, Integer>> next = counts.iterator();
        return changed.days(days.stream()
                        .map(day -> day.toBuilder()
                                .periods(day.periods().stream()
                                        .map(period -> SlaughterPeriod.of(period.ends(), next.next()))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    private Lairage lairage() {
        Lairage.Builder lairage = Lairage.builder()
                .safetyStock(random.nextInt(4))
                .initialStock(random.nextInt(3))
                .finalStock(random.nextInt(2));
        if (random.nextInt(3) == 0) {
            lairage.capacity(random.nextInt(15));
        }
        if (random.nextInt(4) == 0) {
            lairage.maxStay(Duration.ofSeconds(random.nextInt(40_000)));
        }
        if (random.nextInt(4) == 0) {
            lairage.maxLineWait(Duration.ofSeconds(random.nextInt(10_000)));
        }
        return lairage.build();
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
