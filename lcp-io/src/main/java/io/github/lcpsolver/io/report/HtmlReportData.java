package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.simulation.LineOutcome;
import io.github.lcpsolver.api.simulation.LineOutcome.StockLevel;
import io.github.lcpsolver.api.simulation.PickUp;
import io.github.lcpsolver.io.json.JsonObject;
import io.github.lcpsolver.io.mapping.JsonFieldFormats;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Builds the JSON that the report's scripts draw. Times are local times encoded as if they were UTC, in seconds since
 * 1970, so that the browser's time zone does not shift them.
 */
final class HtmlReportData {
    private final Review review;
    private final Problem problem;
    private final TourAndOrderLookup lookup;
    private final Map<String, PickUp> pickUps = new HashMap<>();

    HtmlReportData(Review review) {
        this.review = review;
        problem = review.problem();
        lookup = new TourAndOrderLookup(review);
        review.pickUps().forEach(pickUp -> pickUps.putIfAbsent(pickUp.order(), pickUp));
    }

    static Lairage lairageOf(Problem problem, LineOutcome line) {
        return problem.abattoirs().stream()
                .filter(abattoir -> abattoir.id().equals(line.abattoir()))
                .findFirst()
                .map(abattoir -> abattoir.lairage().get(line.type()))
                .orElseThrow();
    }

    JsonObject toJson(Advice advice, TileServer tiles) {
        TourFaults faults = new TourFaults(lookup);
        List<String> types = lookup.orderedTypes();
        return new JsonObject()
                .putIfPresent("name", problem.name())
                .putIfPresent("note", problem.note())
                .putIfPresent("now", review.plan().now().map(HtmlReportData::epochSeconds))
                .put("changes", changes())
                .put("figures", figures())
                .put("costs", MappedList.of(review.costs().terms(), this::costTerm))
                .put(
                        "days",
                        problem.days().stream()
                                .map(day -> day.date().toString())
                                .toList())
                .put("verdict", new HtmlVerdictData(lookup, advice, faults).toJson())
                .put("tiles", tiles.toJson())
                .put("types", types)
                .put(
                        "categories",
                        problem.categories().stream()
                                .map(category -> new JsonObject()
                                        .put("id", category.id())
                                        .put("type", category.type())
                                        .put("area", category.areaM2())
                                        .put("height", category.heightCm()))
                                .toList())
                .put(
                        "abattoirs",
                        problem.abattoirs().stream()
                                .map(abattoir -> place(abattoir.place()))
                                .toList())
                .put(
                        "vehicles",
                        problem.vehicles().stream().map(HtmlReportData::vehicle).toList())
                .put("slaughter", MappedList.of(SlaughterRow.of(review), HtmlReportData::slaughter))
                .put("orders", MappedList.of(problem.orders(), this::order))
                .put("tours", MappedList.of(lookup.tours, new HtmlTourData(lookup, faults, types)::toJson))
                .putIfPresent(
                        "lines",
                        review.simulation()
                                .map(run -> run.lines().stream()
                                        .map(this::slaughterLine)
                                        .toList()));
    }

    /** Returns the sentences for each driver, and for each farmer. */
    private JsonObject changes() {
        return new JsonObject()
                .put("count", review.changes().size())
                .put("drivers", sentences(Change.byVehicle(review.changes()), Change::forDriver))
                .put("farmers", sentences(Change.byFarm(review.changes()), (change, farm) -> change.forFarmer()));
    }

    private static List<JsonObject> sentences(
            Map<String, List<Change>> groups, BiFunction<Change, String, String> sentence) {
        return groups.entrySet().stream()
                .map(group -> new JsonObject()
                        .put("id", group.getKey())
                        .put(
                                "sentences",
                                MappedList.of(group.getValue(), change -> sentence.apply(change, group.getKey()))))
                .toList();
    }

    private JsonObject costTerm(CostBreakdown.Term term) {
        return new JsonObject()
                .put("name", term.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .put("amount", review.costs().of(term));
    }

    private JsonObject figures() {
        JsonObject figures = new JsonObject()
                .put("cost", review.verdict().cost())
                .put("metres", review.verdict().metres())
                .put("driving", review.driving().toSeconds())
                .put("meanRide", review.meanRide().toSeconds())
                .put("longestRide", review.longestRide().toSeconds());
        review.animalNights().ifPresent(nights -> figures.put("nights", nights));
        figures.putIfPresent("longestStay", review.longestLairageStay().map(Duration::toSeconds));
        return figures;
    }

    static JsonObject place(Place place) {
        return new JsonObject()
                .put("id", place.id())
                .putIfPresent("at", place.coordinates().map(at -> List.of(at.lat(), at.lon())));
    }

    private static JsonObject vehicle(Vehicle vehicle) {
        return new JsonObject()
                .put("id", vehicle.id())
                .put("own", vehicle.sections().size())
                .put(
                        "sections",
                        vehicle.allSections().stream()
                                .map(section -> new JsonObject()
                                        .put("area", section.areaM2())
                                        .put("height", section.heightCm()))
                                .toList());
    }

    private JsonObject order(Order order) {
        Farm farm = lookup.farmOf(order);
        return new JsonObject()
                .put("id", order.id())
                .put("farm", place(farm.place()))
                .putIfPresent("name", farm.name())
                .putIfPresent("phone", farm.phone())
                .putIfPresent("address", farm.address())
                .putIfPresent("farmNote", farm.note())
                .putIfPresent("note", order.note())
                .putIfPresent("zone", farm.zone())
                .putIfPresent("reason", lookup.whyLeftOut(order).map(Unassigned::message))
                .putIfPresent(
                        "pickUp",
                        Optional.ofNullable(pickUps.get(order.id()))
                                .map(own -> List.of(epochSeconds(own.from()), epochSeconds(own.to()))))
                .put("health", JsonFieldFormats.formatEnum(farm.health()), "normal")
                .put("animals", TourAndOrderLookup.formatAnimals(order))
                .put("head", order.animals().stream().mapToLong(Lot::count).sum());
    }

    private static JsonObject slaughter(SlaughterRow row) {
        return new JsonObject()
                .put("abattoir", row.abattoir())
                .put("date", row.date().toString())
                .put("ends", Units.formatTimeOfDay(row.ends()))
                .put("type", row.type())
                .put("planned", row.planned())
                .put("min", row.range().min())
                .put("max", row.range().max())
                .put("chosen", row.chosen());
    }

    private JsonObject slaughterLine(LineOutcome line) {
        Lairage lairage = lairageOf(problem, line);
        return new JsonObject()
                .put("abattoir", line.abattoir())
                .put("type", line.type())
                .putIfPresent("capacity", lairage.capacity())
                .put("safety", lairage.safetyStock())
                .put("stock", levels(line.stock()))
                .put("ends", levels(line.periodEnds()));
    }

    private static List<List<Number>> levels(List<StockLevel> levels) {
        return MappedList.of(
                levels, level -> List.of(epochSeconds(level.moment()), Math.rint(level.heads() * 1000) / 1000));
    }

    static long epochSeconds(LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC);
    }
}
