package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Section;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tour's pens and weight: rules L1 to L6. */
record LoadRules(ProblemIndex index, ResolvedTour tour, ViolationRecorder violations) {

    private record LotKey(String order, String category, Horns horns) {
        LotKey(String order, Lot lot) {
            this(order, lot.category(), lot.horns());
        }
    }

    void check() {
        List<Integer> listed = tour.source().pens().stream().map(Pen::section).toList();
        if (!isAscending(listed)) {
            violations.add(Rule.L1, "the pens are not listed front to back");
        }
        List<Pen> pens =
                tour.source().pens().stream().filter(this::checkWellFormed).toList();
        for (Pen pen : pens) {
            checkMixing(pen);
            checkArea(pen);
            int others = Collections.frequency(listed, pen.section()) - 1;
            if (others > 0 && categories(pen).anyMatch(Category::fullHeight)) {
                String message = "animals in section " + pen.section() + " need its full height, but it has other pens";
                violations.add(Rule.L4, others, Unit.COUNT, message);
            }
        }
        pens.stream()
                .collect(Collectors.groupingBy(Pen::section, TreeMap::new, Collectors.toList()))
                .forEach(this::checkDecks);
        List<Order> orders = tour.orders().stream().distinct().toList();
        checkContents(orders, pens);
        checkWeight(orders);
        if (tour.vehicle().rearLoading()) {
            checkFillingOrder(pens);
        }
    }

    private void checkFillingOrder(List<Pen> pens) {
        Map<String, Integer> visitOf = new HashMap<>();
        int visit = 0;
        for (int i = 0; i < tour.size(); i++) {
            visit += tour.beginsVisit(i) ? 1 : 0;
            visitOf.put(tour.order(i).id(), visit);
        }
        int[] latestVisit = new int[2];
        for (Pen pen : pens) {
            int door = pen.section() <= tour.vehicle().sections().size() ? 0 : 1;
            IntSummaryStatistics visits = pen.animals().stream()
                    .mapToInt(penned -> visitOf.getOrDefault(penned.order(), 0))
                    .summaryStatistics();
            if (visits.getMin() < latestVisit[door]) {
                violations.add(
                        Rule.L6,
                        "a pen in section " + pen.section() + " is filled before one in front of it or above it");
            }
            latestVisit[door] = Math.max(latestVisit[door], visits.getMax());
        }
    }

    private boolean checkWellFormed(Pen pen) {
        if (pen.section() < 1 || pen.section() > tour.vehicle().allSections().size()) {
            violations.add(Rule.L1, "the vehicle has no section " + pen.section());
            return false;
        }
        if (pen.animals().isEmpty()
                || pen.animals().stream().anyMatch(penned -> penned.lot().count() < 1)) {
            violations.add(Rule.L1, "section " + pen.section() + " has an empty pen or lot");
            return false;
        }
        for (PennedLot penned : pen.animals()) {
            if (!index.orders().containsKey(penned.order())
                    || !index.categories().containsKey(penned.lot().category())) {
                violations.add(
                        Rule.L1, "the problem has no " + penned.lot().category() + " of order " + penned.order());
                return false;
            }
        }
        return true;
    }

    private void checkMixing(Pen pen) {
        Set<List<Object>> kinds = new HashSet<>();
        Set<String> herds = new HashSet<>();
        boolean keptApart = false;
        for (PennedLot penned : pen.animals()) {
            Category category = index.category(penned.lot());
            kinds.add(List.of(category.type(), category.mixGroup(), penned.lot().horns()));
            herds.add(index.order(penned.order()).farm());
            keptApart |= category.separateHerds() || penned.lot().horns() == Horns.UNKNOWN;
        }
        if (kinds.size() > 1) {
            violations.add(Rule.L2, "a pen in section " + pen.section() + " mixes types, groups or horns");
        } else if (keptApart && herds.size() > 1) {
            violations.add(Rule.L2, "a pen in section " + pen.section() + " mixes herds that must be kept apart");
        }
        long heads =
                pen.animals().stream().mapToLong(penned -> penned.lot().count()).sum();
        categories(pen)
                .filter(category -> category.onePerPen() && heads > 1)
                .findFirst()
                .ifPresent(category -> violations.add(
                        Rule.L2,
                        (double) (heads - 1),
                        Unit.HEADS,
                        "a pen in section " + pen.section() + " holds " + heads + " animals, but each " + category.id()
                                + " must be alone"));
    }

    private void checkArea(Pen pen) {
        double needed = 0;
        for (PennedLot penned : pen.animals()) {
            needed += (double) penned.lot().count()
                    * (double) Units.toSquareCm(index.category(penned.lot()).areaM2());
        }
        long area = Units.toSquareCm(section(pen.section()).areaM2());
        if (needed > (double) area) {
            String message = "a pen in section " + pen.section() + " holds " + Units.formatArea((long) needed)
                    + " of animals on " + Units.formatArea(area);
            violations.add(Rule.L3, (needed - (double) area) / 10_000, Unit.SQUARE_METRES, message);
        }
    }

    private void checkDecks(int number, List<Pen> stack) {
        Section section = section(number);
        List<Integer> heights = stack.stream()
                .map(pen -> categories(pen).mapToInt(Category::heightCm).max().orElseThrow())
                .toList();
        long height = heights.stream().mapToLong(Integer::longValue).sum();
        violations.addIfPositive(
                Rule.L4,
                (long) stack.size() - section.tiers(),
                Unit.COUNT,
                () -> "section " + number + " has " + stack.size() + " pens, but at most " + section.tiers());
        violations.addIfPositive(
                Rule.L4,
                height - section.heightCm(),
                Unit.CENTIMETRES,
                () -> "the pens of section " + number + " need " + height + " cm, and it has " + section.heightCm());
        if (!isAscending(heights)) {
            violations.add(Rule.L4, "a pen in section " + number + " is higher than the one beneath it");
        }
    }

    private void checkContents(List<Order> orders, List<Pen> pens) {
        Map<LotKey, Long> balance = new HashMap<>();
        for (Order order : orders) {
            order.animals().forEach(lot -> balance.merge(new LotKey(order.id(), lot), (long) lot.count(), Long::sum));
        }
        for (Pen pen : pens) {
            pen.animals()
                    .forEach(in -> balance.merge(
                            new LotKey(in.order(), in.lot()), (long) -in.lot().count(), Long::sum));
        }
        long wrongHeads = balance.values().stream().mapToLong(Math::abs).sum();
        if (wrongHeads > 0) {
            String orderIds = balance.entrySet().stream()
                    .filter(entry -> entry.getValue() != 0)
                    .map(entry -> entry.getKey().order())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            String message = Collections.min(balance.values()) >= 0
                    ? "there is no pen for " + wrongHeads + " head of " + orderIds
                    : "the pens differ from the tour's orders by " + wrongHeads + " head, of " + orderIds;
            violations.add(Rule.L1, (double) wrongHeads, Unit.HEADS, message);
        }
    }

    private void checkWeight(List<Order> orders) {
        double weight = index.weightKg(orders);
        OptionalInt payload = tour.vehicle().payloadKg();
        if (payload.isPresent() && weight > payload.getAsInt()) {
            String message =
                    "the load weighs " + Units.formatNumber(weight) + " kg, and the payload is " + payload.getAsInt();
            violations.forLimit("payload").add(Rule.L5, weight - payload.getAsInt(), Unit.KILOGRAMS, message);
        }
    }

    private Section section(int number) {
        return tour.vehicle().allSections().get(number - 1);
    }

    private Stream<Category> categories(Pen pen) {
        return pen.animals().stream().map(penned -> index.category(penned.lot()));
    }

    private static boolean isAscending(List<Integer> values) {
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i - 1) <= values.get(i));
    }
}
