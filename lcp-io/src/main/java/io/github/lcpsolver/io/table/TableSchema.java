package io.github.lcpsolver.io.table;

import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.BOOLEAN;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.BOOLEAN_OR_UNKNOWN;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.DATE;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.DATE_LIST;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.INTEGER;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.LATITUDE;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.LONGITUDE;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.LOWER_CASE_TEXT;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.MINUTES;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.MOMENT;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.NUMBER;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.SECONDS;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.SMALL_NUMBER;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.TEXT;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.TEXT_LIST;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.TIME_OF_DAY;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.WINDOW_END;
import static io.github.lcpsolver.io.table.ColumnSchema.ColumnType.WINDOW_START;
import static io.github.lcpsolver.io.table.ColumnSchema.idColumn;
import static io.github.lcpsolver.io.table.ColumnSchema.optionalColumn;
import static io.github.lcpsolver.io.table.ColumnSchema.rareColumn;
import static io.github.lcpsolver.io.table.ColumnSchema.referenceColumn;
import static io.github.lcpsolver.io.table.ColumnSchema.requiredColumn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The name and columns of each table, shared by the readers and the writer. */
record TableSchema(String name, List<ColumnSchema> columns) {
    static final TableSchema SETTINGS = new TableSchema(
            "settings",
            requiredColumn("format", TEXT),
            optionalColumn("rules", LOWER_CASE_TEXT),
            optionalColumn("name", TEXT),
            optionalColumn("note", TEXT),
            optionalColumn("maxRideMinutes", MINUTES),
            optionalColumn("maxWaitMinutes", MINUTES),
            optionalColumn("perKm", NUMBER).withJsonPath("objective.perKm"),
            optionalColumn("perHour", NUMBER).withJsonPath("objective.perHour"),
            optionalColumn("perTour", NUMBER).withJsonPath("objective.perTour"),
            rareColumn("perHeadChanged", NUMBER).withJsonPath("objective.perHeadChanged"),
            rareColumn("perDutyHour", NUMBER).withJsonPath("objective.perDutyHour"),
            optionalColumn("detourFactor", SMALL_NUMBER).withJsonPath("travel.detourFactor"),
            optionalColumn("speedKmh", SMALL_NUMBER).withJsonPath("travel.speedKmh"));

    static final TableSchema DAYS =
            new TableSchema("days", requiredColumn("date", DATE), requiredColumn("firstDeparture", TIME_OF_DAY));

    static final TableSchema CATEGORIES = new TableSchema(
            "categories",
            idColumn("category"),
            requiredColumn("type", TEXT),
            requiredColumn("area", SMALL_NUMBER),
            requiredColumn("height", INTEGER),
            optionalColumn("weight", INTEGER),
            optionalColumn("fullHeight", BOOLEAN),
            optionalColumn("mixGroup", TEXT),
            optionalColumn("separateHerds", BOOLEAN),
            rareColumn("onePerPen", BOOLEAN),
            optionalColumn("loadSeconds", SECONDS),
            optionalColumn("unloadSeconds", SECONDS),
            optionalColumn("maxRideMinutes", MINUTES),
            optionalColumn("rideCostPerHour", NUMBER),
            optionalColumn("overnightCost", NUMBER));

    static final TableSchema ABATTOIRS = new TableSchema(
            "abattoirs",
            idColumn("abattoir"),
            optionalColumn("lat", LATITUDE),
            optionalColumn("lon", LONGITUDE),
            optionalColumn("ramps", INTEGER),
            optionalColumn("washBays", INTEGER),
            optionalColumn("unloadMinutes", MINUTES),
            optionalColumn("washMinutes", MINUTES));

    static final TableSchema LAIRAGE = new TableSchema(
            "lairage",
            referenceColumn("abattoir", TEXT),
            referenceColumn("type", TEXT),
            optionalColumn("capacity", INTEGER),
            optionalColumn("safetyStock", INTEGER),
            optionalColumn("initialStock", INTEGER),
            optionalColumn("finalStock", INTEGER),
            rareColumn("maxLineWaitMinutes", MINUTES),
            rareColumn("maxStayMinutes", MINUTES));

    static final TableSchema OPENING = new TableSchema(
            "opening",
            referenceColumn("abattoir", TEXT),
            requiredColumn("date", DATE),
            requiredColumn("opens", TIME_OF_DAY),
            requiredColumn("lastArrival", TIME_OF_DAY));

    static final TableSchema SLAUGHTER = new TableSchema(
            "slaughter",
            referenceColumn("abattoir", TEXT),
            referenceColumn("date", DATE),
            requiredColumn("ends", TIME_OF_DAY),
            optionalColumn("type", TEXT).withJsonPath(""),
            optionalColumn("head", INTEGER).withJsonPath(""),
            rareColumn("min", INTEGER).withJsonPath(""),
            rareColumn("max", INTEGER).withJsonPath(""));

    static final TableSchema VEHICLES = new TableSchema(
            "vehicles",
            idColumn("vehicle"),
            optionalColumn("home", TEXT).withJsonPath("home.id"),
            optionalColumn("homeLat", LATITUDE).withJsonPath("home.lat"),
            optionalColumn("homeLon", LONGITUDE).withJsonPath("home.lon"),
            optionalColumn("payload", INTEGER),
            optionalColumn("maxTours", INTEGER),
            optionalColumn("days", DATE_LIST),
            optionalColumn("maxDutyMinutes", MINUTES),
            optionalColumn("maxDrivingMinutes", MINUTES),
            optionalColumn("driveMinutes", MINUTES).withJsonPath("driver.driveMinutes"),
            optionalColumn("breakMinutes", MINUTES).withJsonPath("driver.breakMinutes"),
            optionalColumn("restMinutes", MINUTES).withJsonPath("driver.restMinutes"),
            optionalColumn("costFactor", SMALL_NUMBER),
            optionalColumn("rearLoading", BOOLEAN),
            optionalColumn("trailerStopMinutes", MINUTES).withJsonPath("trailer.stopMinutes"),
            optionalColumn("trailerUnloadMinutes", MINUTES).withJsonPath("trailer.unloadMinutes"),
            rareColumn("returnsHome", BOOLEAN),
            rareColumn("maxWeekDrivingMinutes", MINUTES),
            rareColumn("timeFactor", SMALL_NUMBER),
            rareColumn("costPerDay", NUMBER),
            rareColumn("abattoirs", TEXT_LIST),
            rareColumn("previousDayEnd", MOMENT),
            rareColumn("weekDrivenMinutes", MINUTES));

    static final TableSchema HOURS = new TableSchema(
            "hours",
            referenceColumn("vehicle", TEXT),
            requiredColumn("date", DATE),
            requiredColumn("from", TIME_OF_DAY),
            requiredColumn("to", TIME_OF_DAY));

    static final TableSchema SECTIONS = new TableSchema(
            "sections",
            referenceColumn("vehicle", TEXT),
            optionalColumn("trailer", BOOLEAN).withJsonPath(""),
            requiredColumn("area", SMALL_NUMBER),
            requiredColumn("height", INTEGER),
            optionalColumn("tiers", INTEGER));

    static final TableSchema FARMS = new TableSchema(
            "farms",
            idColumn("farm"),
            optionalColumn("name", TEXT),
            optionalColumn("lat", LATITUDE),
            optionalColumn("lon", LONGITUDE),
            optionalColumn("health", LOWER_CASE_TEXT),
            optionalColumn("stopMinutes", MINUTES),
            optionalColumn("trailerAccess", BOOLEAN),
            rareColumn("vehicles", TEXT_LIST),
            rareColumn("zone", TEXT),
            rareColumn("phone", TEXT),
            rareColumn("address", TEXT),
            rareColumn("note", TEXT));

    /** In the orders table, "vehicles" and "note" are the order's. */
    static final TableSchema FARM_COLUMNS = new TableSchema(
            "orders",
            FARMS.columns.stream()
                    .map(column -> switch (column.heading()) {
                        case "vehicles" ->
                            optionalColumn("farmVehicles", TEXT_LIST).withJsonPath("vehicles");
                        case "note" -> optionalColumn("farmNote", TEXT).withJsonPath("note");
                        default -> column;
                    })
                    .toList());

    /** The orders table joins these columns with those of the farm, the lot and the window. */
    static final TableSchema ORDER_COLUMNS = new TableSchema(
            "orders",
            idColumn("order"),
            requiredColumn("farm", TEXT),
            optionalColumn("abattoirs", TEXT_LIST),
            optionalColumn("skipCost", NUMBER),
            rareColumn("vehicles", TEXT_LIST),
            rareColumn("note", TEXT));

    static final TableSchema LOT_COLUMNS = new TableSchema(
            "orders",
            requiredColumn("category", TEXT),
            requiredColumn("count", INTEGER),
            optionalColumn("horned", BOOLEAN_OR_UNKNOWN));
    static final TableSchema WINDOW_COLUMNS =
            new TableSchema("orders", optionalColumn("from", WINDOW_START), optionalColumn("to", WINDOW_END));
    static final TableSchema ORDERS = join("orders", ORDER_COLUMNS, FARM_COLUMNS, LOT_COLUMNS, WINDOW_COLUMNS);
    static final TableSchema WINDOWS = new TableSchema(
            "windows",
            referenceColumn("order", TEXT),
            requiredColumn("from", WINDOW_START),
            requiredColumn("to", WINDOW_END));
    static final TableSchema TOURS = new TableSchema(
            "tours",
            requiredColumn("date", DATE),
            requiredColumn("vehicle", TEXT),
            requiredColumn("tour", INTEGER),
            requiredColumn("order", TEXT),
            optionalColumn("stop", INTEGER),
            optionalColumn("abattoir", TEXT));

    static final TableSchema EVENTS = new TableSchema(
            "events",
            requiredColumn("moment", MOMENT),
            optionalColumn("vehicle", TEXT),
            requiredColumn("event", LOWER_CASE_TEXT),
            optionalColumn("order", TEXT),
            optionalColumn("minutes", MINUTES),
            optionalColumn("place", TEXT),
            optionalColumn("lat", LATITUDE),
            optionalColumn("lon", LONGITUDE),
            optionalColumn("abattoir", TEXT),
            optionalColumn("type", TEXT),
            optionalColumn("count", INTEGER));

    static final List<TableSchema> PROBLEM_TABLES = List.of(
            SETTINGS,
            DAYS,
            CATEGORIES,
            ABATTOIRS,
            LAIRAGE,
            OPENING,
            SLAUGHTER,
            VEHICLES,
            SECTIONS,
            HOURS,
            FARMS,
            ORDERS,
            WINDOWS);

    /**
     * Two columns in whose place a table may have a column of counts for each id.
     *
     * @param optional whether a row may have no count, and a count may be 0
     */
    record CountColumns(String id, String count, boolean optional) {}

    TableSchema(String name, ColumnSchema... columns) {
        this(name, List.of(columns));
    }

    /** Returns the columns of several schemas, each heading once. */
    static TableSchema join(String name, TableSchema... parts) {
        Map<String, ColumnSchema> columns = new LinkedHashMap<>();
        Stream.of(parts)
                .flatMap(part -> part.columns.stream())
                .forEach(column -> columns.putIfAbsent(column.heading(), column));
        return new TableSchema(name, List.copyOf(columns.values()));
    }

    Optional<CountColumns> countColumns() {
        return switch (name) {
            case "orders" -> Optional.of(new CountColumns("category", "count", false));
            case "slaughter" -> Optional.of(new CountColumns("type", "head", true));
            default -> Optional.empty();
        };
    }

    List<String> headings() {
        return columns.stream().map(ColumnSchema::heading).toList();
    }
}
