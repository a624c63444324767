package io.github.lcpsolver.io.table;

import static io.github.lcpsolver.io.table.Column.Type.CLOCK;
import static io.github.lcpsolver.io.table.Column.Type.DATE;
import static io.github.lcpsolver.io.table.Column.Type.DATES;
import static io.github.lcpsolver.io.table.Column.Type.HORNED;
import static io.github.lcpsolver.io.table.Column.Type.MINUTES;
import static io.github.lcpsolver.io.table.Column.Type.MOMENT;
import static io.github.lcpsolver.io.table.Column.Type.NUMBER;
import static io.github.lcpsolver.io.table.Column.Type.SMALL;
import static io.github.lcpsolver.io.table.Column.Type.TEXT;
import static io.github.lcpsolver.io.table.Column.Type.TEXTS;
import static io.github.lcpsolver.io.table.Column.Type.WHOLE;
import static io.github.lcpsolver.io.table.Column.Type.WORD;
import static io.github.lcpsolver.io.table.Column.Type.YES;
import static io.github.lcpsolver.io.table.Column.id;
import static io.github.lcpsolver.io.table.Column.link;
import static io.github.lcpsolver.io.table.Column.maybe;
import static io.github.lcpsolver.io.table.Column.needed;

import io.github.lcpsolver.io.sheet.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The name and the columns of a table. Both the reader and the writer of a problem go by these. */
record Layout(String name, List<Column> columns) {
    static final Layout SETTINGS = new Layout(
            "settings",
            needed("format", TEXT),
            maybe("name", TEXT),
            maybe("note", TEXT),
            maybe("maxRideMinutes", MINUTES),
            maybe("maxWaitMinutes", MINUTES),
            maybe("perKm", NUMBER).as("objective.perKm"),
            maybe("perHour", NUMBER).as("objective.perHour"),
            maybe("perTour", NUMBER).as("objective.perTour"),
            maybe("detourFactor", SMALL).as("travel.detourFactor"),
            maybe("speedKmh", SMALL).as("travel.speedKmh"));

    static final Layout DAYS = new Layout("days", needed("date", DATE), needed("firstDeparture", CLOCK));

    static final Layout CATEGORIES = new Layout(
            "categories",
            id("category"),
            needed("type", TEXT),
            needed("area", SMALL),
            needed("height", WHOLE),
            maybe("weight", WHOLE),
            maybe("fullHeight", YES),
            maybe("mixGroup", TEXT),
            maybe("separateHerds", YES),
            maybe("loadSeconds", WHOLE),
            maybe("unloadSeconds", WHOLE),
            maybe("maxRideMinutes", MINUTES),
            maybe("rideCostPerHour", NUMBER),
            maybe("overnightCost", NUMBER));

    static final Layout ABATTOIRS = new Layout(
            "abattoirs",
            id("abattoir"),
            maybe("lat", SMALL),
            maybe("lon", SMALL),
            maybe("ramps", WHOLE),
            maybe("washBays", WHOLE),
            maybe("unloadMinutes", MINUTES),
            maybe("washMinutes", MINUTES));

    static final Layout LAIRAGE = new Layout(
            "lairage",
            link("abattoir", TEXT),
            link("type", TEXT),
            maybe("capacity", WHOLE),
            maybe("safetyStock", WHOLE),
            maybe("initialStock", WHOLE),
            maybe("finalStock", WHOLE));

    static final Layout OPENING = new Layout(
            "opening",
            link("abattoir", TEXT),
            needed("date", DATE),
            needed("opens", CLOCK),
            needed("lastArrival", CLOCK));

    static final Layout SLAUGHTER = new Layout(
            "slaughter",
            link("abattoir", TEXT),
            link("date", DATE),
            needed("ends", CLOCK),
            link("type", TEXT).optional(),
            link("head", WHOLE).optional());

    static final Layout VEHICLES = new Layout(
            "vehicles",
            id("vehicle"),
            maybe("home", TEXT).as("home.id"),
            maybe("homeLat", SMALL).as("home.lat"),
            maybe("homeLon", SMALL).as("home.lon"),
            maybe("payload", WHOLE),
            maybe("maxTours", WHOLE),
            maybe("days", DATES),
            maybe("maxDutyMinutes", MINUTES),
            maybe("maxDrivingMinutes", MINUTES),
            maybe("driveMinutes", MINUTES).as("driver.driveMinutes"),
            maybe("breakMinutes", MINUTES).as("driver.breakMinutes"),
            maybe("restMinutes", MINUTES).as("driver.restMinutes"),
            maybe("costFactor", SMALL),
            maybe("rearLoading", YES),
            maybe("trailerStopMinutes", MINUTES).as("trailer.stopMinutes"),
            maybe("trailerUnloadMinutes", MINUTES).as("trailer.unloadMinutes"));

    static final Layout SECTIONS = new Layout(
            "sections",
            link("vehicle", TEXT),
            link("trailer", YES).optional(),
            needed("area", SMALL),
            needed("height", WHOLE),
            maybe("tiers", WHOLE));

    static final Layout FARMS = new Layout(
            "farms",
            id("farm"),
            maybe("name", TEXT),
            maybe("lat", SMALL),
            maybe("lon", SMALL),
            maybe("health", WORD),
            maybe("stopMinutes", MINUTES),
            maybe("trailerAccess", YES));

    /** The parts of a row of orders. */
    static final Layout ORDER = new Layout(
            "orders", id("order"), needed("farm", TEXT), maybe("abattoirs", TEXTS), maybe("skipCost", NUMBER));

    static final Layout LOT =
            new Layout("orders", needed("category", TEXT), needed("count", WHOLE), maybe("horned", HORNED));
    static final Layout WINDOW = new Layout("orders", maybe("from", MOMENT), maybe("to", MOMENT));
    static final Layout ORDERS = join("orders", ORDER, FARMS, LOT, WINDOW);
    static final Layout WINDOWS =
            new Layout("windows", link("order", TEXT), needed("from", MOMENT), needed("to", MOMENT));
    static final Layout TOURS = new Layout(
            "tours",
            needed("date", DATE),
            needed("vehicle", TEXT),
            needed("tour", WHOLE),
            needed("order", TEXT),
            maybe("stop", WHOLE),
            maybe("abattoir", TEXT));

    static final List<Layout> OF_A_PROBLEM = List.of(
            SETTINGS,
            DAYS,
            CATEGORIES,
            ABATTOIRS,
            LAIRAGE,
            OPENING,
            SLAUGHTER,
            VEHICLES,
            SECTIONS,
            FARMS,
            ORDERS,
            WINDOWS);

    /** The heading of a matrix's first column. */
    static final String CORNER = "from";

    private static final Set<String> KEYS = Stream.concat(OF_A_PROBLEM.stream(), Stream.of(TOURS))
            .flatMap(layout -> layout.headings().stream())
            .map(Words::key)
            .collect(Collectors.toSet());

    Layout(String name, Column... columns) {
        this(name, List.of(columns));
    }

    /** Returns the columns of several layouts, each heading once. */
    static Layout join(String name, Layout... parts) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.of(parts)
                .flatMap(part -> part.columns.stream())
                .forEach(column -> columns.putIfAbsent(column.heading(), column));
        return new Layout(name, List.copyOf(columns.values()));
    }

    static boolean isHeading(String text) {
        return KEYS.contains(Words.key(text));
    }

    List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }
}
