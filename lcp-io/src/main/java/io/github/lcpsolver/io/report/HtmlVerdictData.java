package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Remedy;
import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.SlaughterChange;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds the JSON of the verdict: the causes with their cures, and then the violations that follow from them. */
final class HtmlVerdictData {
    /** The most entries of one list. A year of short periods can have hundreds of thousands of violations. */
    private static final int MAX_ENTRIES = 200;

    private final Review review;
    private final Advice advice;
    private final TourFaults faults;
    private final Set<String> inNoTour;

    /** By order: why the plan says that it is left out. */
    private final Map<String, Unassigned> reasons = new HashMap<>();

    /** How a cause stands in the way. The page shows them in this order. */
    private enum Kind {
        PROVEN,
        LEFT_OUT,
        BROKEN
    }

    /** Causes of one kind and rule are alike if they have the same topic: a limit, or a reason for leaving out. */
    private record Cause(Kind kind, Rule rule, Object topic, double amount, JsonObject json) {}

    HtmlVerdictData(Review review, Advice advice, TourFaults faults) {
        this.review = review;
        this.advice = advice;
        this.faults = faults;
        inNoTour = review.problem().orders().stream().map(Order::id).collect(Collectors.toCollection(HashSet::new));
        review.plan().tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .forEach(inNoTour::remove);
        review.plan().unassigned().stream()
                .filter(entry -> !entry.message().isBlank())
                .forEach(entry -> reasons.put(entry.order(), entry));
    }

    JsonObject toJson() {
        List<Violation> violations = review.verdict().violations();
        List<Cause> causes = review.verdict().valid() ? List.of() : causes();
        return new JsonObject()
                .put("count", violations.size())
                .put(
                        "causes",
                        group(causes, cause -> List.of(cause.kind(), cause.rule(), cause.topic())).stream()
                                .map(alike -> shortList(alike, Cause::json)
                                        .put("kind", alike.get(0).kind().name())
                                        .put("rule", alike.get(0).rule().id()))
                                .toList())
                .put("amendment", shortList(advice.amendment(), HtmlVerdictData::change))
                .put(
                        "violations",
                        group(violations, Violation::rule).stream()
                                .map(alike -> shortList(alike, this::violation)
                                        .put("rule", alike.get(0).rule().id()))
                                .toList())
                .put("skipped", shortList(skipped(), this::whySkipped));
    }

    /** Returns the remedies, and the largest violation of each limit that no remedy speaks of. */
    private List<Cause> causes() {
        Map<List<Object>, Violation> worst = new LinkedHashMap<>();
        review.verdict()
                .violations()
                .forEach(violation -> worst.merge(
                        key(violation.rule(), violation.limit(), violation.subject()),
                        violation,
                        (one, other) -> other.amount() > one.amount() ? other : one));
        List<Cause> causes = new ArrayList<>();
        Set<List<Object>> explainedLimits = new HashSet<>();
        for (Remedy remedy : advice.remedies()) {
            Optional<Violation> cured =
                    Optional.ofNullable(worst.remove(key(remedy.rule(), remedy.limit(), remedy.subject())));
            // A search's remedy may be for a plan with more orders in it, and then has no violation in this one.
            JsonObject json = cured.filter(violation -> remedy.message().startsWith(violation.message()))
                    .map(this::violation)
                    .orElseGet(JsonObject::new)
                    .put("message", remedy.message());
            Kind kind = remedy.proven() ? Kind.PROVEN : kind(remedy.rule(), remedy.subject());
            Object topic = topic(remedy.rule(), remedy.limit(), remedy.subject());
            causes.add(new Cause(kind, remedy.rule(), topic, remedy.amount(), json));
            if (remedy.proven() && remedy.limit().isPresent()) {
                explainedLimits.add(List.of(remedy.rule(), remedy.limit()));
            }
        }
        worst.values().stream()
                .filter(violation -> !explainedLimits.contains(List.of(violation.rule(), violation.limit())))
                .forEach(violation -> causes.add(cause(violation)));
        // A file's claim to be valid is false only because of the other causes.
        if (causes.stream().anyMatch(cause -> cause.rule() != Rule.CLAIM)) {
            causes.removeIf(cause -> cause.rule() == Rule.CLAIM);
        }
        // The stock comes last, since it often follows from what is wrong with the tours.
        causes.sort(Comparator.comparing(Cause::kind)
                .thenComparing(cause -> cause.rule().id().startsWith("S"))
                .thenComparing(cause -> cause.rule().id())
                .thenComparingDouble(cause -> -cause.amount()));
        return causes;
    }

    private Cause cause(Violation violation) {
        Kind kind = kind(violation.rule(), violation.subject());
        JsonObject json = violation(violation);
        Unassigned reason = reasons.get(violation.subject());
        if (kind == Kind.LEFT_OUT && reason != null) {
            json.put("message", reason.message());
        }
        Object topic = topic(violation.rule(), violation.limit(), violation.subject());
        return new Cause(kind, violation.rule(), topic, violation.amount(), json);
    }

    private static List<Object> key(Rule rule, Optional<String> limit, String subject) {
        return List.of(rule, limit, subject);
    }

    private Kind kind(Rule rule, String subject) {
        return rule == Rule.O1 && inNoTour.contains(subject) ? Kind.LEFT_OUT : Kind.BROKEN;
    }

    private Object topic(Rule rule, Optional<String> limit, String subject) {
        return rule == Rule.O1 ? Optional.ofNullable(reasons.get(subject)).map(Unassigned::reason) : limit;
    }

    private List<Order> skipped() {
        return review.problem().orders().stream()
                .filter(order ->
                        inNoTour.contains(order.id()) && order.skipCost().isPresent())
                .toList();
    }

    private JsonObject whySkipped(Order order) {
        Unassigned reason = reasons.get(order.id());
        return new JsonObject()
                .put("message", reason == null ? "Order " + order.id() + " is skipped." : reason.message());
    }

    private JsonObject violation(Violation violation) {
        return new JsonObject()
                .putIfPresent("date", violation.date().map(LocalDate::toString))
                .put("message", violation.message())
                .put("tours", MappedList.of(faults.toursOf(violation), TourAndOrderLookup.NumberedTour::index));
    }

    private static JsonObject change(SlaughterChange change) {
        return new JsonObject()
                .put("abattoir", change.abattoir())
                .put("type", change.type())
                .put("ends", HtmlReportData.epochSeconds(change.periodEnd()))
                .put("planned", change.before())
                .put("chosen", change.after());
    }

    /** Returns the number of entries, and the first ones. */
    private static <T> JsonObject shortList(List<T> entries, Function<T, JsonObject> toJson) {
        return new JsonObject()
                .put("count", entries.size())
                .put("entries", MappedList.of(entries.subList(0, Math.min(MAX_ENTRIES, entries.size())), toJson));
    }

    private static <T> Collection<List<T>> group(List<T> entries, Function<T, Object> key) {
        return entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
