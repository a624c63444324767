package io.github.lcpsolver.io.mapping;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes {@code lcp-plan/1}. Nothing in it depends on when or where it was written. */
public final class PlanJsonWriter {
    private PlanJsonWriter() {}

    public static JsonObject toJson(Problem problem, Plan plan, Verdict verdict) {
        Map<String, Place> places = problem.farms().stream().collect(Collectors.toMap(Farm::id, Farm::place));
        Map<String, Place> farms = new HashMap<>(plan.farms());
        problem.orders().forEach(order -> farms.put(order.id(), requireNonNull(places.get(order.farm()))));
        JsonObject delays = new JsonObject();
        plan.delayedUntil().forEach((vehicle, until) -> delays.put(vehicle, JsonFieldFormats.formatDateTime(until)));
        return new JsonObject()
                .put("format", JsonFieldFormats.PLAN_FORMAT)
                .put("rules", verdict.rules().id())
                .putIfPresent("problem", problem.name())
                .put("feasible", verdict.valid())
                .put("cost", Math.rint(verdict.cost() * 1e6) / 1e6)
                .put("metres", verdict.metres())
                .put("violations", ProblemJsonWriter.mapAll(verdict.violations(), PlanJsonWriter::violation))
                .put("tooLate", ProblemJsonWriter.mapAll(verdict.tooLate(), PlanJsonWriter::violation), List.of())
                .putIfPresent("now", plan.now().map(JsonFieldFormats::formatDateTime))
                .put("events", ProblemJsonWriter.mapAll(plan.events(), HistoryJson::toJson), List.of())
                .putIfPresent(
                        "delayedUntil",
                        Optional.of(delays)
                                .filter(unused -> !plan.delayedUntil().isEmpty()))
                .put("unassigned", ProblemJsonWriter.mapAll(plan.unassigned(), PlanJsonWriter::unassigned))
                .put("slaughter", ProblemJsonWriter.mapAll(plan.slaughter(), PlanJsonWriter::choice), List.of())
                .put("tours", ProblemJsonWriter.mapAll(plan.tours(), tour -> tour(tour, farms)));
    }

    private static JsonObject violation(Violation violation) {
        return new JsonObject()
                .put("rule", violation.rule().id())
                .put("subject", violation.subject())
                .putIfPresent("date", violation.date().map(LocalDate::toString))
                .putIfPresent("limit", violation.limit())
                .put("amount", violation.amount())
                .put("unit", JsonFieldFormats.formatEnum(violation.unit()))
                .put("message", violation.message());
    }

    private static JsonObject unassigned(Unassigned entry) {
        return new JsonObject()
                .put("order", entry.order())
                .put("code", JsonFieldFormats.formatEnum(entry.reason()))
                .put("reason", entry.message());
    }

    private static JsonObject choice(SlaughterChoice choice) {
        return new JsonObject()
                .put("abattoir", choice.abattoir())
                .put("date", choice.date().toString())
                .put("ends", Units.formatTimeOfDay(choice.ends()))
                .put("type", choice.type())
                .put("head", choice.head());
    }

    private static JsonObject tour(Tour tour, Map<String, Place> farms) {
        Function<FarmStop, Object> withFarm = stop -> stop(stop)
                .putIfPresent(
                        "farm", Optional.ofNullable(farms.get(stop.order())).map(ProblemJsonWriter::place));
        return new JsonObject()
                .put("vehicle", tour.vehicle())
                .put("date", tour.date().toString())
                .put("abattoir", tour.abattoir())
                .put("pinned", tour.pinned(), false)
                .put("depart", JsonFieldFormats.formatDateTime(tour.depart()))
                .put("stops", ProblemJsonWriter.mapAll(tour.stops(), withFarm))
                .put("waypoints", ProblemJsonWriter.mapAll(tour.waypoints(), HistoryJson::toJson), List.of())
                .put("stranded", ProblemJsonWriter.mapAll(tour.stranded(), withFarm), List.of())
                .put("unloadStart", JsonFieldFormats.formatDateTime(tour.unloadStart()))
                .put("washStart", JsonFieldFormats.formatDateTime(tour.washStart()))
                .putIfPresent("ready", tour.ready().map(JsonFieldFormats::formatDateTime))
                .put("brokenDown", tour.brokenDown(), false)
                .put("pens", ProblemJsonWriter.mapAll(tour.pens(), PlanJsonWriter::pen));
    }

    static JsonObject stop(FarmStop stop) {
        return new JsonObject()
                .put("order", stop.order())
                .put("start", JsonFieldFormats.formatDateTime(stop.start()))
                .putIfPresent("transfer", stop.transfer().map(HistoryJson::toJson));
    }

    private static JsonObject pen(Pen pen) {
        return new JsonObject()
                .put("section", pen.section())
                .put("animals", ProblemJsonWriter.mapAll(pen.animals(), PlanJsonWriter::lot));
    }

    private static JsonObject lot(PennedLot penned) {
        return new JsonObject()
                .put("order", penned.order())
                .put("category", penned.lot().category())
                .put("horned", JsonFieldFormats.hornedValue(penned.lot().horns()))
                .put("count", penned.lot().count());
    }
}
