package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Limits;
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
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.JsonFieldReader;
import io.github.lcpsolver.io.spreadsheet.CoordinateCellParser;
import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code lcp-problem/1}. It checks types and field names; the values are validated when the problem is built. */
public final class ProblemJsonReader {
    /** The longest that each list of a problem may be, by the name of its field. */
    public static final Map<String, Integer> MAX_ENTRIES = Map.of(
            "orders", Limits.ORDERS,
            "farms", Limits.ORDERS,
            "places", Limits.PLACES,
            "days", Limits.DAYS,
            "periods", Limits.PERIODS,
            "abattoirs", Limits.ABATTOIRS,
            "vehicles", Limits.VEHICLES,
            "categories", Limits.CATEGORIES,
            "animals", Limits.CATEGORIES,
            "windows", Limits.WINDOWS);

    private static final double MIN_GRID_METRES = 1000;

    private ProblemJsonReader() {}

    /** Warns of the defaults that are applied if the document names no rules. */
    public static Problem read(JsonDocument document, Consumer<String> warnings) {
        JsonFieldReader root = document.root();
        JsonFieldReader format = root.get("format");
        JsonFieldFormats.checkFormat(document, format, JsonFieldFormats.PROBLEM_FORMAT);
        if (!format.isPresent()) {
            format.reportExpected('"' + JsonFieldFormats.PROBLEM_FORMAT + '"', "");
        }
        Problem.Builder problem = Problem.builder();
        JsonFieldReader rules = root.get("rules");
        rules.ifPresent(node -> problem.rules(JsonFieldFormats.readRules(node)));
        root.get("name").ifPresent(node -> problem.name(node.asText()));
        root.get("note").ifPresent(node -> problem.note(node.asText()));
        root.get("maxRideMinutes").ifPresent(node -> problem.maxRide(JsonFieldFormats.readMinutes(node)));
        root.get("maxWaitMinutes").ifPresent(node -> problem.maxWait(JsonFieldFormats.readMinutes(node)));
        root.get("objective").ifPresent(node -> problem.objective(readObjective(node)));
        root.get("travel").ifPresent(node -> problem.travel(readTravel(node)));
        problem.days(root.get("days").asList(ProblemJsonReader::readCollectionDay));
        root.get("categories").ifPresent(node -> problem.categories(node.asList(ProblemJsonReader::readCategory)));
        problem.abattoirs(root.get("abattoirs").asList(ProblemJsonReader::readAbattoir))
                .vehicles(root.get("vehicles").asList(ProblemJsonReader::readVehicle))
                .farms(root.get("farms").asList(ProblemJsonReader::readFarm))
                .orders(root.get("orders").asList(ProblemJsonReader::readOrder));
        Problem built = build(root.rejectUnknownFields(problem), document);
        if (!rules.isPresent()) {
            warnings.accept(RuleDefaults.describe(built));
        }
        return built;
    }

    static Problem build(Problem.Builder builder, JsonDocument document) {
        Problem problem;
        try {
            problem = builder.build();
        } catch (InvalidInputException e) {
            FollowOnErrorFilter filter = new FollowOnErrorFilter(document.errors());
            e.errors().stream().filter(error -> !filter.isFollowOn(error)).forEach(document::addError);
            throw document.toException();
        }
        document.throwIfErrors();
        return problem;
    }

    /** Rejects an empty list: the API treats it as no restriction, which is unlikely to be what the file means. */
    private static <T> List<T> readNonEmptyList(
            JsonFieldReader node, Function<JsonFieldReader, T> reader, String meaningIfOmitted) {
        List<T> list = node.asList(reader);
        if (node.isEmptyList()) {
            node.addError("is empty. List at least one, or leave it out to allow " + meaningIfOmitted + ".");
        }
        return list;
    }

    private static Objective readObjective(JsonFieldReader node) {
        Objective.Builder objective = Objective.builder();
        node.get("perKm").ifPresent(perKm -> objective.perKm(perKm.asDouble()));
        node.get("perHour").ifPresent(perHour -> objective.perHour(perHour.asDouble()));
        node.get("perTour").ifPresent(perTour -> objective.perTour(perTour.asDouble()));
        node.get("perHeadChanged").ifPresent(field -> objective.perHeadChanged(field.asDouble()));
        node.get("perDutyHour").ifPresent(field -> objective.perDutyHour(field.asDouble()));
        return node.rejectUnknownFields(objective.build());
    }

    private static Travel readTravel(JsonFieldReader node) {
        JsonFieldReader factor = node.get("detourFactor");
        JsonFieldReader speed = node.get("speedKmh");
        JsonFieldReader places = node.get("places");
        JsonFieldReader metres = node.get("metres");
        JsonFieldReader seconds = node.get("seconds");
        if (!places.isPresent() && !metres.isPresent() && !seconds.isPresent()) {
            return node.rejectUnknownFields(new EstimatedTravel(
                    factor.isPresent() ? factor.asDouble() : EstimatedTravel.DEFAULT.detourFactor(),
                    speed.isPresent() ? speed.asDouble() : EstimatedTravel.DEFAULT.speedKmh()));
        }
        Stream.of(factor, speed)
                .filter(JsonFieldReader::isPresent)
                .forEach(unused -> unused.addError("has no effect beside a matrix. Remove one or the other."));
        return node.rejectUnknownFields(TravelMatrix.of(
                places.asList(JsonFieldReader::asText),
                metres.asList(JsonFieldReader::asMatrixRow).toArray(int[][]::new),
                seconds.asList(JsonFieldReader::asMatrixRow).toArray(int[][]::new)));
    }

    private static CollectionDay readCollectionDay(JsonFieldReader node) {
        return node.rejectUnknownFields(CollectionDay.of(
                JsonFieldFormats.readDate(node.get("date")),
                JsonFieldFormats.readTimeOfDay(node.get("firstDeparture"))));
    }

    private static Category readCategory(JsonFieldReader node) {
        Category.Builder category = Category.builder(
                node.readId("category"),
                node.get("type").asText(),
                node.get("area").asDouble(),
                node.get("height").asInt());
        node.get("weight").ifPresent(field -> category.weightKg(field.asInt()));
        node.get("fullHeight").ifPresent(field -> category.fullHeight(field.asBoolean()));
        node.get("mixGroup").ifPresent(field -> category.mixGroup(field.asText()));
        node.get("separateHerds").ifPresent(field -> category.separateHerds(field.asBoolean()));
        node.get("onePerPen").ifPresent(field -> category.onePerPen(field.asBoolean()));
        node.get("loadSeconds").ifPresent(field -> category.loadTime(Duration.ofSeconds(field.asInt())));
        node.get("unloadSeconds").ifPresent(field -> category.unloadTime(Duration.ofSeconds(field.asInt())));
        node.get("maxRideMinutes").ifPresent(field -> category.maxRide(JsonFieldFormats.readMinutes(field)));
        node.get("rideCostPerHour").ifPresent(field -> category.rideCostPerHour(field.asDouble()));
        node.get("overnightCost").ifPresent(field -> category.overnightCost(field.asDouble()));
        return node.rejectUnknownFields(category.build());
    }

    static Place readPlace(JsonFieldReader node, String kind) {
        String id = node.readId(kind);
        JsonFieldReader lat = node.get("lat");
        JsonFieldReader lon = node.get("lon");
        return lat.isPresent() || lon.isPresent() ? Place.of(id, readDegrees(lat), readDegrees(lon)) : Place.of(id);
    }

    private static double readDegrees(JsonFieldReader node) {
        double degrees = node.asDouble();
        if (Math.abs(degrees) >= MIN_GRID_METRES) {
            node.addError(Units.formatNumber(degrees) + " " + CoordinateCellParser.GRID_METRES);
        }
        return degrees;
    }

    private static Abattoir readAbattoir(JsonFieldReader node) {
        Abattoir.Builder abattoir = Abattoir.builder(readPlace(node, "abattoir"));
        node.get("ramps").ifPresent(field -> abattoir.ramps(field.asInt()));
        node.get("washBays").ifPresent(field -> abattoir.washBays(field.asInt()));
        node.get("unloadMinutes").ifPresent(field -> abattoir.unloadTime(JsonFieldFormats.readMinutes(field)));
        node.get("washMinutes").ifPresent(field -> abattoir.washTime(JsonFieldFormats.readMinutes(field)));
        node.get("lairage").ifPresent(field -> {
            List<String> types = field.fieldNames();
            types.forEach(type -> abattoir.lairage(type, readLairage(field.get(type))));
            if (field.rejectUnknownFields(types).isEmpty()) {
                field.addError("names no type. List the types that are accepted, or leave it out to accept all.");
            }
        });
        return node.rejectUnknownFields(abattoir.days(node.get("days").asList(ProblemJsonReader::readOpeningDay))
                .build());
    }

    private static Lairage readLairage(JsonFieldReader node) {
        Lairage.Builder lairage = Lairage.builder();
        node.get("capacity").ifPresent(field -> lairage.capacity(field.asInt()));
        node.get("safetyStock").ifPresent(field -> lairage.safetyStock(field.asInt()));
        node.get("initialStock").ifPresent(field -> lairage.initialStock(field.asInt()));
        node.get("finalStock").ifPresent(field -> lairage.finalStock(field.asInt()));
        node.get("maxLineWaitMinutes").ifPresent(field -> lairage.maxLineWait(JsonFieldFormats.readMinutes(field)));
        node.get("maxStayMinutes").ifPresent(field -> lairage.maxStay(JsonFieldFormats.readMinutes(field)));
        return node.rejectUnknownFields(lairage.build());
    }

    private static OpeningDay readOpeningDay(JsonFieldReader node) {
        OpeningDay.Builder day = OpeningDay.builder(
                JsonFieldFormats.readDate(node.get("date")),
                JsonFieldFormats.readTimeOfDay(node.get("opens")),
                JsonFieldFormats.readTimeOfDay(node.get("lastArrival")));
        node.get("periods").ifPresent(field -> day.periods(field.asList(ProblemJsonReader::readPeriod)));
        return node.rejectUnknownFields(day.build());
    }

    private static SlaughterPeriod readPeriod(JsonFieldReader node) {
        LocalTime ends = JsonFieldFormats.readTimeOfDay(node.get("ends"));
        JsonFieldReader slaughter = node.get("slaughter");
        Map<String, Integer> heads = new LinkedHashMap<>();
        slaughter
                .fieldNames()
                .forEach(type -> heads.put(type, slaughter.get(type).asInt()));
        Map<String, HeadRange> ranges = new LinkedHashMap<>();
        node.get("range").ifPresent(field -> {
            field.fieldNames()
                    .forEach(type -> ranges.put(type, readRange(field.get(type), heads.getOrDefault(type, 0))));
            field.rejectUnknownFields(ranges);
        });
        return node.rejectUnknownFields(SlaughterPeriod.of(ends, slaughter.rejectUnknownFields(heads), ranges));
    }

    private static HeadRange readRange(JsonFieldReader node, int planned) {
        JsonFieldReader min = node.get("min");
        JsonFieldReader max = node.get("max");
        int fallback = Math.max(0, Math.min(Limits.HEADS, planned));
        return node.rejectUnknownFields(
                new HeadRange(min.isPresent() ? min.asInt() : fallback, max.isPresent() ? max.asInt() : fallback));
    }

    private static Vehicle readVehicle(JsonFieldReader node) {
        Vehicle.Builder vehicle = Vehicle.builder(node.readId("vehicle"));
        node.get("home").ifPresent(field -> vehicle.home(field.rejectUnknownFields(readPlace(field, "home"))));
        vehicle.sections(node.get("sections").asList(ProblemJsonReader::readSection));
        node.get("trailer").ifPresent(field -> vehicle.trailer(readTrailer(field)));
        node.get("payload").ifPresent(field -> vehicle.payloadKg(field.asInt()));
        node.get("maxTours").ifPresent(field -> vehicle.maxTours(field.asInt()));
        node.get("days").ifPresent(field -> vehicle.days(field.asList(JsonFieldFormats::readDate)));
        node.get("maxDutyMinutes").ifPresent(field -> vehicle.maxDuty(JsonFieldFormats.readMinutes(field)));
        node.get("maxDrivingMinutes").ifPresent(field -> vehicle.maxDriving(JsonFieldFormats.readMinutes(field)));
        node.get("driver").ifPresent(field -> vehicle.driver(readDriver(field)));
        node.get("costFactor").ifPresent(field -> vehicle.costFactor(field.asDouble()));
        node.get("rearLoading").ifPresent(field -> vehicle.rearLoading(field.asBoolean()));
        node.get("returnsHome").ifPresent(field -> vehicle.returnsHome(field.asBoolean()));
        node.get("hours").ifPresent(field -> vehicle.hours(field.asList(ProblemJsonReader::readHours)));
        node.get("maxWeekDrivingMinutes")
                .ifPresent(field -> vehicle.maxWeekDriving(JsonFieldFormats.readMinutes(field)));
        node.get("timeFactor").ifPresent(field -> vehicle.timeFactor(field.asDouble()));
        node.get("costPerDay").ifPresent(field -> vehicle.costPerDay(field.asDouble()));
        node.get("abattoirs").ifPresent(field -> vehicle.abattoirs(readIds(field)));
        node.get("previousDayEnd").ifPresent(field -> vehicle.previousDayEnd(JsonFieldFormats.readDateTime(field)));
        node.get("weekDrivenMinutes").ifPresent(field -> vehicle.weekDriven(JsonFieldFormats.readMinutes(field)));
        return node.rejectUnknownFields(vehicle.build());
    }

    private static WorkingHours readHours(JsonFieldReader node) {
        return node.rejectUnknownFields(WorkingHours.of(
                JsonFieldFormats.readDate(node.get("date")),
                JsonFieldFormats.readTimeOfDay(node.get("from")),
                JsonFieldFormats.readTimeOfDay(node.get("to"))));
    }

    private static List<String> readIds(JsonFieldReader node) {
        return readNonEmptyList(node, JsonFieldReader::asText, "all");
    }

    private static Driver readDriver(JsonFieldReader node) {
        return node.rejectUnknownFields(Driver.builder()
                .maxDrive(JsonFieldFormats.readMinutes(node.get("driveMinutes")))
                .minBreak(JsonFieldFormats.readMinutes(node.get("breakMinutes")))
                .minRest(JsonFieldFormats.readMinutes(node.get("restMinutes")))
                .build());
    }

    private static Trailer readTrailer(JsonFieldReader node) {
        Trailer.Builder trailer =
                Trailer.builder().sections(node.get("sections").asList(ProblemJsonReader::readSection));
        node.get("stopMinutes").ifPresent(field -> trailer.stopTime(JsonFieldFormats.readMinutes(field)));
        node.get("unloadMinutes").ifPresent(field -> trailer.unloadTime(JsonFieldFormats.readMinutes(field)));
        return node.rejectUnknownFields(trailer.build());
    }

    private static Section readSection(JsonFieldReader node) {
        double area = node.get("area").asDouble();
        int height = node.get("height").asInt();
        JsonFieldReader tiers = node.get("tiers");
        return node.rejectUnknownFields(Section.of(area, height, tiers.isPresent() ? tiers.asInt() : 1));
    }

    private static Farm readFarm(JsonFieldReader node) {
        return readFarmFields(node, Farm.builder(readPlace(node, "farm")));
    }

    /** Sets the fields that the node states, other than the place, and builds the farm. */
    static Farm readFarmFields(JsonFieldReader node, Farm.Builder farm) {
        node.get("name").ifPresent(field -> farm.name(field.asText()));
        node.get("phone").ifPresent(field -> farm.phone(field.asText()));
        node.get("address").ifPresent(field -> farm.address(field.asText()));
        node.get("note").ifPresent(field -> farm.note(field.asText()));
        node.get("zone").ifPresent(field -> farm.zone(field.asText()));

        node.get("health")
                .ifPresent(field -> farm.health(field.parse(
                        word -> JsonFieldFormats.parseEnum(word, Health.values()),
                        "\"normal\", \"breeding\" or \"infected\"",
                        Health.NORMAL)));
        node.get("stopMinutes").ifPresent(field -> farm.stopTime(JsonFieldFormats.readMinutes(field)));
        node.get("trailerAccess").ifPresent(field -> farm.trailerAccess(field.asBoolean()));
        node.get("vehicles").ifPresent(field -> farm.vehicles(readIds(field)));
        return node.rejectUnknownFields(farm.build());
    }

    static Order readOrder(JsonFieldReader node) {
        Order.Builder order = Order.builder(
                        node.readId("order"), node.get("farm").asText())
                .animals(node.get("animals").asList(lot -> lot.rejectUnknownFields(JsonFieldFormats.readLot(lot))));
        node.get("windows")
                .ifPresent(field -> order.windows(readNonEmptyList(field, ProblemJsonReader::readWindow, "any time")));
        node.get("abattoirs").ifPresent(field -> order.abattoirs(readIds(field)));
        node.get("vehicles").ifPresent(field -> order.vehicles(readIds(field)));
        node.get("skipCost").ifPresent(field -> order.skipCost(field.asDouble()));
        node.get("note").ifPresent(field -> order.note(field.asText()));
        return node.rejectUnknownFields(order.build());
    }

    private static Window readWindow(JsonFieldReader node) {
        return node.rejectUnknownFields(new Window(
                JsonFieldFormats.readDateTime(node.get("from")), JsonFieldFormats.readDateTime(node.get("to"))));
    }
}
