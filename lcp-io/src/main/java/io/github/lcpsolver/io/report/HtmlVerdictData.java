package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.FieldChange;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the JSON of the verdict: the causes with their cures, and then the violations that follow from them. */
final class HtmlVerdictData {
    /** The most entries of one list. A year of short periods can have hundreds of thousands of violations. */
    private static final int MAX_ENTRIES = 200;

    private final Review review;
    private final Advice advice;
    private final TourFaults faults;
    private final Set<String> inNoTour;

    private final Map<String, Unassigned> reasons;

    /** How a cause stands in the way. The page shows them in this order. */
    private enum Kind {
        PROVEN,
        LEFT_OUT,
        BROKEN
    }

    /** Causes of one kind and rule are alike if they have the same topic: a limit, or a reason for leaving out. */
    private record Cause(Kind kind, Rule rule, Object topic, double amount, JsonObject json) {}

    HtmlVerdictData(TourAndOrderLookup lookup, Advice advice, TourFaults faults) {
        review = lookup.review;
        reasons = lookup.reasons;
        this.advice = advice;
        this.faults = faults;
        inNoTour = review.problem().orders().stream().map(Order::id).collect(Collectors.toCollection(HashSet::new));
        review.plan().tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .forEach(inNoTour::remove);
    }

    JsonObject toJson() {
        List<Violation> violations = review.verdict().violations();
        List<Cause> causes = review.verdict().valid() ? List.of() : causes();
        return new JsonObject()
                .put("rules", review.verdict().rules().id())
                .put("shortfalls", review.shortfalls())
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
                .put(
                        "tooLate",
                        shortList(
                                review.verdict().tooLate(),
                                violation -> new JsonObject()
                                        .put("message", violation.rule().id() + " " + violation.message())));
    }

    /** Returns the remedies, and the largest violation of each limit that no remedy speaks of. */
    private List<Cause> causes() {
        Map<List<Object>, List<Violation>> byKey = review.verdict().violations().stream()
                .collect(Collectors.groupingBy(
                        violation -> key(violation.rule(), violation.limit(), violation.subject()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<List<Object>> advised = new HashSet<>();
        Set<List<Object>> provenLimits = new HashSet<>();
        List<Cause> causes = new ArrayList<>();
        for (Remedy remedy : advice.remedies()) {
            List<Object> key = key(remedy.rule(), remedy.limit(), remedy.subject());
            advised.add(key);
            causes.add(cause(remedy, byKey.getOrDefault(key, List.of())));
            if (remedy.proven()) {
                Stream.concat(remedy.limit().stream(), remedy.changes().stream().map(FieldChange::field))
                        .forEach(limit -> provenLimits.add(List.of(remedy.rule(), Optional.of(limit))));
            }
        }
        byKey.keySet().removeAll(advised);
        byKey.values().stream()
                .map(alike -> Collections.max(alike, Comparator.comparingDouble(Violation::amount)))
                .filter(violation -> !provenLimits.contains(List.of(violation.rule(), violation.limit())))
                .forEach(violation -> causes.add(cause(violation)));
        // A file's claim to be valid is false only because of the other causes.
        if (causes.stream().anyMatch(cause -> cause.rule() != Rule.CLAIM)) {
            causes.removeIf(cause -> cause.rule() == Rule.CLAIM);
        }
        // Proofs keep their order. Of the rest the stock comes last, since it often follows from faults of the tours.
        Comparator<Cause> byRule = Comparator.comparing(
                        (Cause cause) -> cause.rule().id().startsWith("S"))
                .thenComparing(cause -> cause.rule().id())
                .thenComparingDouble(cause -> -cause.amount());
        causes.sort(Comparator.comparing(Cause::kind)
                .thenComparing((one, other) -> one.kind() == Kind.PROVEN ? 0 : byRule.compare(one, other)));
        return causes;
    }

    /** A search's remedy may be for a plan with more orders in it, and is then for none of this plan's violations. */
    private Cause cause(Remedy remedy, List<Violation> ofItsLimit) {
        JsonObject json = ofItsLimit.stream()
                .filter(violation -> remedy.message().startsWith(violation.message()))
                .findFirst()
                .map(this::violation)
                .orElseGet(JsonObject::new)
                .put("message", remedy.message())
                .put("hasCure", remedy.limit().isPresent());
        Kind kind = remedy.proven() ? Kind.PROVEN : kind(remedy.rule(), remedy.subject());
        Object topic = topic(remedy.rule(), remedy.limit(), remedy.subject());
        return new Cause(kind, remedy.rule(), topic, remedy.amount(), json);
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

    /** Rules S2 and S5 have one limit, and so one cause. */
    private static List<Object> key(Rule rule, Optional<String> limit, String subject) {
        return List.of(rule == Rule.S5 ? Rule.S2 : rule, limit, subject);
    }

    private Kind kind(Rule rule, String subject) {
        return rule == Rule.O1 && inNoTour.contains(subject) ? Kind.LEFT_OUT : Kind.BROKEN;
    }

    private Object topic(Rule rule, Optional<String> limit, String subject) {
        return rule == Rule.O1 ? Optional.ofNullable(reasons.get(subject)).map(Unassigned::reason) : limit;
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
