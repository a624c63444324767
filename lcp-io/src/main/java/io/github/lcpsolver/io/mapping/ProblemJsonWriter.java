package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import io.github.lcpsolver.io.json.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Writes {@code lcp-problem/1}. A field that has its default is left out. Where the default depends on the rules, a
 * field is written exactly if it is stated, so that it keeps its value under other rules.
 */
public final class ProblemJsonWriter {
    private ProblemJsonWriter() {}

    public static JsonObject toJson(Problem problem) {
        Problem other = RuleDefaults.underOtherRules(problem);
        JsonObject json = new JsonObject()
                .put("format", JsonFieldFormats.PROBLEM_FORMAT)
                .put("rules", problem.rules().id())
                .putIfPresent("name", problem.name())
                .putIfPresent("note", problem.note())
                .put("maxRideMinutes", JsonFieldFormats.toMinutes(problem.maxRide()), 480.0)
                .put("maxWaitMinutes", JsonFieldFormats.toMinutes(problem.maxWait()), 60.0);
        Objective objective = problem.objective();
        if (!objective.equals(Objective.builder().build())) {
            json.put(
                    "objective",
                    new JsonObject()
                            .put("perKm", objective.perKm())
                            .put("perHour", objective.perHour(), 0.0)
                            .put("perTour", objective.perTour(), 0.0)
                            .put("perHeadChanged", objective.perHeadChanged(), 0.0)
                            .put("perDutyHour", objective.perDutyHour(), 0.0));
        }
        return json.put("travel", travel(problem.travel()))
                .put("days", mapAll(problem.days(), ProblemJsonWriter::day))
                .put("categories", stated(problem.categories(), other.categories(), ProblemJsonWriter::category))
                .put("abattoirs", stated(problem.abattoirs(), other.abattoirs(), ProblemJsonWriter::abattoir))
                .put("vehicles", stated(problem.vehicles(), other.vehicles(), ProblemJsonWriter::vehicle))
                .put("farms", stated(problem.farms(), other.farms(), ProblemJsonWriter::farm))
                .put("orders", mapAll(problem.orders(), ProblemJsonWriter::order));
    }

    static <T> List<Object> mapAll(List<T> items, Function<T, Object> writer) {
        return items.stream().map(writer).toList();
    }

    /** Writes each item with the fields in which it agrees with itself under the other rules. */
    private static <T> List<JsonObject> stated(List<T> items, List<T> underOtherRules, Function<T, JsonObject> writer) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> writer.apply(items.get(i)).retainShared(writer.apply(underOtherRules.get(i))))
                .toList();
    }

    private static JsonObject travel(Travel travel) {
        if (travel instanceof EstimatedTravel estimate) {
            return new JsonObject().put("detourFactor", estimate.detourFactor()).put("speedKmh", estimate.speedKmh());
        }
        TravelMatrix matrix = (TravelMatrix) travel;
        int size = matrix.places().size();
        return new JsonObject()
                .put("places", matrix.places())
                .put("metres", matrixRows(size, matrix::metres))
                .put("seconds", matrixRows(size, matrix::seconds));
    }

    private static List<int[]> matrixRows(int size, IntBinaryOperator cell) {
        return IntStream.range(0, size)
                .mapToObj(i ->
                        IntStream.range(0, size).map(j -> cell.applyAsInt(i, j)).toArray())
                .toList();
    }

    private static JsonObject day(CollectionDay day) {
        return new JsonObject()
                .put("date", day.date().toString())
                .put("firstDeparture", Units.formatTimeOfDay(day.firstDeparture()));
    }

    private static JsonObject category(Category category) {
        return new JsonObject()
                .put("id", category.id())
                .put("type", category.type())
                .put("area", category.areaM2())
                .put("height", category.heightCm())
                .putIfPresent("weight", Optional.of(category.weightKg()).filter(kg -> category.hasWeight()))
                .put("fullHeight", category.fullHeight(), false)
                .put("mixGroup", category.mixGroup(), category.id())
                .put("separateHerds", category.separateHerds())
                .put("onePerPen", category.onePerPen(), false)
                .put("loadSeconds", category.loadTime().toSeconds(), 0L)
                .put("unloadSeconds", category.unloadTime().toSeconds(), 0L)
                .putIfPresent("maxRideMinutes", category.maxRide().map(JsonFieldFormats::toMinutes))
                .put("rideCostPerHour", category.rideCostPerHour(), 0.0)
                .put("overnightCost", category.overnightCost(), 0.0);
    }

    static JsonObject place(Place place) {
        return new JsonObject()
                .put("id", place.id())
                .putIfPresent("lat", place.coordinates().map(Coordinates::lat))
                .putIfPresent("lon", place.coordinates().map(Coordinates::lon));
    }

    private static JsonObject abattoir(Abattoir abattoir) {
        JsonObject lairages = new JsonObject();
        abattoir.lairage().forEach((type, lairage) -> lairages.put(type, lairage(lairage)));
        return place(abattoir.place())
                .putIfPresent("ramps", abattoir.ramps())
                .putIfPresent("washBays", abattoir.washBays())
                .put("unloadMinutes", JsonFieldFormats.toMinutes(abattoir.unloadTime()))
                .put("washMinutes", JsonFieldFormats.toMinutes(abattoir.washTime()))
                .putIfPresent("lairage", abattoir.lairage().isEmpty() ? Optional.empty() : Optional.of(lairages))
                .put("days", mapAll(abattoir.days(), ProblemJsonWriter::openingDay));
    }

    private static JsonObject lairage(Lairage lairage) {
        return new JsonObject()
                .putIfPresent("capacity", lairage.capacity())
                .put("safetyStock", lairage.safetyStock(), 0)
                .put("initialStock", lairage.initialStock(), 0)
                .put("finalStock", lairage.finalStock(), 0)
                .putIfPresent("maxLineWaitMinutes", lairage.maxLineWait().map(JsonFieldFormats::toMinutes))
                .putIfPresent("maxStayMinutes", lairage.maxStay().map(JsonFieldFormats::toMinutes));
    }

    private static JsonObject openingDay(OpeningDay day) {
        return new JsonObject()
                .put("date", day.date().toString())
                .put("opens", Units.formatTimeOfDay(day.opens()))
                .put("lastArrival", Units.formatTimeOfDay(day.lastArrival()))
                .put("periods", mapAll(day.periods(), ProblemJsonWriter::period), List.of());
    }

    private static JsonObject period(SlaughterPeriod period) {
        JsonObject slaughter = new JsonObject();
        period.slaughter().forEach(slaughter::put);
        JsonObject ranges = new JsonObject();
        period.ranges()
                .forEach((type, range) -> ranges.put(
                        type, new JsonObject().put("min", range.min()).put("max", range.max())));
        return new JsonObject()
                .put("ends", Units.formatTimeOfDay(period.ends()))
                .put("slaughter", slaughter)
                .putIfPresent("range", period.ranges().isEmpty() ? Optional.empty() : Optional.of(ranges));
    }

    private static JsonObject vehicle(Vehicle vehicle) {
        return new JsonObject()
                .put("id", vehicle.id())
                .putIfPresent("home", vehicle.home().map(ProblemJsonWriter::place))
                .put("sections", mapAll(vehicle.sections(), ProblemJsonWriter::section))
                .putIfPresent("trailer", vehicle.trailer().map(ProblemJsonWriter::trailer))
                .putIfPresent("payload", vehicle.payloadKg())
                .put("maxTours", vehicle.maxTours(), 3)
                .putIfPresent("days", vehicle.days().map(days -> mapAll(days, LocalDate::toString)))
                .putIfPresent("maxDutyMinutes", vehicle.maxDuty().map(JsonFieldFormats::toMinutes))
                .putIfPresent("maxDrivingMinutes", vehicle.maxDriving().map(JsonFieldFormats::toMinutes))
                .putIfPresent("driver", vehicle.driver().map(ProblemJsonWriter::driver))
                .put("costFactor", vehicle.costFactor(), 1.0)
                .put("rearLoading", vehicle.rearLoading(), false)
                .put("returnsHome", vehicle.returnsHome())
                .put("hours", mapAll(vehicle.hours(), ProblemJsonWriter::hours), List.of())
                .putIfPresent("maxWeekDrivingMinutes", vehicle.maxWeekDriving().map(JsonFieldFormats::toMinutes))
                .put("timeFactor", vehicle.timeFactor(), 1.0)
                .put("costPerDay", vehicle.costPerDay(), 0.0)
                .put("abattoirs", vehicle.abattoirs(), List.of())
                .putIfPresent("previousDayEnd", vehicle.previousDayEnd().map(JsonFieldFormats::formatDateTime))
                .put("weekDrivenMinutes", JsonFieldFormats.toMinutes(vehicle.weekDriven()), 0.0);
    }

    private static JsonObject hours(WorkingHours hours) {
        return new JsonObject()
                .put("date", hours.date().toString())
                .put("from", Units.formatTimeOfDay(hours.from()))
                .put("to", Units.formatTimeOfDay(hours.to()));
    }

    private static JsonObject driver(Driver driver) {
        return new JsonObject()
                .put("driveMinutes", JsonFieldFormats.toMinutes(driver.maxDrive()))
                .put("breakMinutes", JsonFieldFormats.toMinutes(driver.minBreak()))
                .put("restMinutes", JsonFieldFormats.toMinutes(driver.minRest()));
    }

    private static JsonObject trailer(Trailer trailer) {
        return new JsonObject()
                .put("sections", mapAll(trailer.sections(), ProblemJsonWriter::section))
                .put("stopMinutes", JsonFieldFormats.toMinutes(trailer.stopTime()), 0.0)
                .put("unloadMinutes", JsonFieldFormats.toMinutes(trailer.unloadTime()), 0.0);
    }

    private static JsonObject section(Section section) {
        return new JsonObject()
                .put("area", section.areaM2())
                .put("height", section.heightCm())
                .put("tiers", section.tiers(), 1);
    }

    private static JsonObject farm(Farm farm) {
        return place(farm.place())
                .putIfPresent("name", farm.name())
                .putIfPresent("phone", farm.phone())
                .putIfPresent("address", farm.address())
                .putIfPresent("note", farm.note())
                .putIfPresent("zone", farm.zone())
                .put("health", JsonFieldFormats.formatEnum(farm.health()), "normal")
                .put("stopMinutes", JsonFieldFormats.toMinutes(farm.stopTime()))
                .put("trailerAccess", farm.trailerAccess(), true)
                .put("vehicles", farm.vehicles(), List.of());
    }

    private static JsonObject order(Order order) {
        return new JsonObject()
                .put("id", order.id())
                .put("farm", order.farm())
                .put("animals", mapAll(order.animals(), ProblemJsonWriter::lot))
                .put("windows", mapAll(order.windows(), ProblemJsonWriter::window), List.of())
                .put("abattoirs", order.abattoirs(), List.of())
                .put("vehicles", order.vehicles(), List.of())
                .putIfPresent("skipCost", order.skipCost())
                .putIfPresent("note", order.note());
    }

    private static JsonObject window(Window window) {
        return new JsonObject()
                .put("from", JsonFieldFormats.formatDateTime(window.from()))
                .put("to", JsonFieldFormats.formatDateTime(window.to()));
    }

    private static JsonObject lot(Lot lot) {
        return new JsonObject()
                .put("category", lot.category())
                .put("count", lot.count())
                .put("horned", JsonFieldFormats.hornedValue(lot.horns()), false);
    }
}
