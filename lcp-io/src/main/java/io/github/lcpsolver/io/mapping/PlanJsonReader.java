package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.JsonFieldReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code lcp-plan/1}. A plan may carry fields of other programs: they are named in a warning, once each. */
public final class PlanJsonReader {
    private final Plan.Builder plan = Plan.builder();
    private final Claims.Builder claims = Claims.builder();
    private final Map<String, Place> farms = new HashMap<>();
    private final Optional<String> problemName;
    private final Set<String> unreadFieldWarnings = new LinkedHashSet<>();

    public PlanJsonReader(JsonDocument document) {
        JsonFieldReader root = document.root();
        JsonFieldFormats.checkFormat(document, root.get("format"), JsonFieldFormats.PLAN_FORMAT);
        problemName = Optional.of(root.get("problem"))
                .filter(JsonFieldReader::isPresent)
                .map(JsonFieldReader::asText);
        JsonFieldReader rules = root.get("rules");
        claims.rules(rules.isPresent() ? JsonFieldFormats.readRules(rules) : RuleSet.PUBLISHED);
        root.get("feasible").ifPresent(node -> claims.feasible(node.asBoolean()));
        root.get("cost").ifPresent(node -> claims.cost(node.asDouble()));
        root.get("metres").ifPresent(node -> claims.metres(node.asDouble()));
        root.get("violations")
                .ifPresent(
                        node -> claims.violationCount(node.asList(item -> item).size()));
        root.get("unassigned").ifPresent(node -> {
            List<Unassigned> entries = node.asList(this::readUnassigned);
            plan.unassigned(entries);
            claims.unassigned(entries.stream().map(Unassigned::order).toList());
        });
        root.get("tooLate").ifPresent(node -> node.asList(item -> item));
        root.get("now").ifPresent(node -> plan.now(JsonFieldFormats.readDateTime(node)));
        root.get("events")
                .ifPresent(
                        node -> node.asList(item -> warnOfUnknownFields(item, "an event", HistoryJson.readEvent(item)))
                                .forEach(event -> event.ifPresent(plan::addEvent)));
        root.get("delayedUntil")
                .ifPresent(node -> plan.delayedUntil(node.fieldNames().stream()
                        .collect(Collectors.toMap(
                                vehicle -> vehicle, vehicle -> JsonFieldFormats.readDateTime(node.get(vehicle))))));
        root.get("slaughter").ifPresent(node -> plan.slaughter(node.asList(this::readChoice)));
        warnOfUnknownFields(root, "the plan", plan.tours(root.get("tours").asList(this::readTour)));
        document.throwIfErrors();
    }

    public Plan plan() {
        return plan.farms(farms).build();
    }

    public Claims claims() {
        return claims.build();
    }

    public Optional<String> problemName() {
        return problemName;
    }

    public List<String> warnings() {
        return List.copyOf(unreadFieldWarnings);
    }

    private <T> T warnOfUnknownFields(JsonFieldReader node, String where, T value) {
        node.unreadFields()
                .forEach(name -> unreadFieldWarnings.add("The field \"" + name + "\" of " + where + " is not read."
                        + node.suggestField(name).map(hint -> " " + hint).orElse("")));
        return value;
    }

    private Unassigned readUnassigned(JsonFieldReader node) {
        JsonFieldReader code = node.get("code");
        JsonFieldReader reason = node.get("reason");
        Reason kind = Arrays.stream(Reason.values())
                .filter(known -> code.hasValue(JsonFieldFormats.formatEnum(known)))
                .findFirst()
                .orElse(Reason.OTHER);
        return warnOfUnknownFields(
                node,
                "an unassigned order",
                Unassigned.of(node.get("order").asText(), kind, reason.isPresent() ? reason.asText() : ""));
    }

    private SlaughterChoice readChoice(JsonFieldReader node) {
        return warnOfUnknownFields(
                node,
                "a chosen head count",
                SlaughterChoice.of(
                        node.get("abattoir").asText(),
                        JsonFieldFormats.readDate(node.get("date")),
                        JsonFieldFormats.readTimeOfDay(node.get("ends")),
                        node.get("type").asText(),
                        node.get("head").asInt()));
    }

    private Tour readTour(JsonFieldReader node) {
        Tour.Builder tour = Tour.builder(
                        node.get("vehicle").asText(),
                        JsonFieldFormats.readDate(node.get("date")),
                        node.get("abattoir").asText())
                .depart(JsonFieldFormats.readDateTime(node.get("depart")))
                .stops(node.get("stops").asList(this::readStop))
                .unloadStart(JsonFieldFormats.readDateTime(node.get("unloadStart")))
                .washStart(JsonFieldFormats.readDateTime(node.get("washStart")))
                .pens(node.get("pens").asList(this::readPen));
        node.get("pinned").ifPresent(field -> tour.pinned(field.asBoolean()));
        node.get("waypoints")
                .ifPresent(field -> tour.waypoints(
                        field.asList(item -> warnOfUnknownFields(item, "a waypoint", HistoryJson.readWaypoint(item)))));
        node.get("stranded").ifPresent(field -> tour.stranded(field.asList(this::readStop)));
        node.get("ready").ifPresent(field -> tour.ready(JsonFieldFormats.readDateTime(field)));
        node.get("brokenDown").ifPresent(field -> tour.brokenDown(field.asBoolean()));
        return warnOfUnknownFields(node, "a tour", tour.build());
    }

    /** Other programs give a stop's farm as its id. */
    private FarmStop readStop(JsonFieldReader node) {
        String order = node.get("order").asText();
        JsonFieldReader farm = node.get("farm");
        if (farm.isObject()) {
            farms.put(order, ProblemJsonReader.readPlace(farm, "farm"));
        } else if (farm.isPresent()) {
            unreadFieldWarnings.add("The field \"farm\" of a stop is not read: it is no place.");
        }
        Optional<FarmStop.Transfer> transfer = Optional.of(node.get("transfer"))
                .filter(JsonFieldReader::isPresent)
                .map(field -> warnOfUnknownFields(field, "a transfer", HistoryJson.readTransfer(field)));
        return warnOfUnknownFields(
                node, "a stop", new FarmStop(order, JsonFieldFormats.readDateTime(node.get("start")), transfer));
    }

    private Pen readPen(JsonFieldReader node) {
        return warnOfUnknownFields(
                node,
                "a pen",
                Pen.of(node.get("section").asInt(), node.get("animals").asList(this::readPennedLot)));
    }

    private PennedLot readPennedLot(JsonFieldReader node) {
        return warnOfUnknownFields(
                node, "a pen's animals", PennedLot.of(node.get("order").asText(), JsonFieldFormats.readLot(node)));
    }
}
