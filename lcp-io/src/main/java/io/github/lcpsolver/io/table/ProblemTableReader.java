package io.github.lcpsolver.io.table;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.SourcedJsonObject;
import io.github.lcpsolver.io.mapping.OrderListJsonReader;
import io.github.lcpsolver.io.mapping.ProblemJsonReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a problem from its sheets, or an order list for a problem. */
public final class ProblemTableReader {
    private final InputSheetsByName sheets;
    private final ErrorsAndWarnings messages;
    private final Set<LocalDate> days = new HashSet<>();

    private ProblemTableReader(InputSheetsByName sheets) {
        this.sheets = sheets;
        messages = sheets.messages;
    }

    public static Problem readOrders(Path path, Problem problem, Map<String, String> columns, Consumer<String> warnings)
            throws IOException {
        return InputSheetsByName.read(
                path, "orders", columns, sheets -> new ProblemTableReader(sheets).readOrders(problem, warnings));
    }

    public static Problem readProblem(
            Path path, boolean withOrders, Map<String, String> columns, Consumer<String> warnings) throws IOException {
        return InputSheetsByName.read(
                path, "settings", columns, sheets -> new ProblemTableReader(sheets).readProblem(withOrders, warnings));
    }

    private Problem readOrders(Problem problem, Consumer<String> warnings) throws IOException {
        KnownIdsAndDates known = KnownIdsAndDates.of(problem);
        sheets.defineIds(problem);
        sheets.addFilesBesideOrders();
        SourcedJsonObject root = new SourcedJsonObject("the table");
        FarmRegisterUpdater farms = new FarmRegisterUpdater(problem, known.places(), messages);
        new OrderTableReader(sheets, known, farms)
                .read(sheets.takeRowsByColumns(TableSchema.ORDERS, "orders", known.days()), root);
        sheets.finish().forEach(warnings);
        Problem updated = OrderListJsonReader.read(problem, JsonDocument.of(root));
        farms.warnings().forEach(warnings);
        return updated;
    }

    private Problem readProblem(boolean withOrders, Consumer<String> warnings) {
        List<ParsedRow> settings = takeRows(TableSchema.SETTINGS);
        messages.throwIfErrors();
        if (settings.size() != 1) {
            throw TextFileReader.invalidInput(
                    settings.isEmpty() ? "the tables" : settings.get(1).location(),
                    "a problem needs a table \"settings\" with one row below its header. An"
                            + " order list alone is no problem: give it as the orders of one.");
        }
        SourcedJsonObject root = RowToJsonConverter.convert(settings.get(0), TableSchema.SETTINGS);
        List<ParsedRow> horizon = readList(root, TableSchema.DAYS);
        horizon.forEach(day -> days.add(LocalDate.parse(day.text("date"))));
        boolean listsCategories = sheets.has(TableSchema.CATEGORIES.name());
        List<ParsedRow> rows = listsCategories ? readList(root, TableSchema.CATEGORIES) : List.of();
        Stream.of("type", "mixGroup").forEach(column -> warnOfSpellings(rows, column));
        List<String> categories = listsCategories ? columnTexts(rows, "category") : standard(Category::id);
        List<String> types = listsCategories ? columnTexts(rows, "type") : standard(Category::type);
        sheets.defineIds(categories, types);
        Map<String, SourcedJsonObject> abattoirs =
                readListById(root, TableSchema.ABATTOIRS, takeRows(TableSchema.ABATTOIRS));
        IdMatcher abattoirIds = new IdMatcher("abattoir", abattoirs.keySet());
        List<ParsedRow> fleet = takeRows(TableSchema.VEHICLES);
        fleet.forEach(row -> abattoirIds.matchList(row, "abattoirs"));
        Map<String, SourcedJsonObject> vehicles = readListById(root, TableSchema.VEHICLES, fleet);
        messages.throwIfErrors();
        readAbattoirTables(abattoirs, abattoirIds, new IdMatcher("type", types));
        IdMatcher vehicleIds = new IdMatcher("vehicle", vehicles.keySet());
        readVehicleTables(vehicles, vehicleIds);
        IdMatcher places = new IdMatcher("place", new TravelMatrixTableReader(messages).read(sheets, root));
        OrderTableReader orders = new OrderTableReader(
                sheets,
                new KnownIdsAndDates(new IdMatcher("category", categories), abattoirIds, vehicleIds, places, days),
                new ProblemFarmCollector(places, messages));
        if (withOrders) {
            orders.read(takeRows(TableSchema.ORDERS), root);
        } else {
            orders.readFarmsOnly(sheets.takeFarmColumnsOfOrders(), root);
            Stream.of(TableSchema.ORDERS, TableSchema.WINDOWS).forEach(schema -> sheets.discard(schema.name()));
        }
        sheets.finish().forEach(warnings);
        return ProblemJsonReader.read(JsonDocument.of(root), warnings);
    }

    private List<ParsedRow> takeRows(TableSchema schema) {
        boolean optional = List.of(TableSchema.SETTINGS, TableSchema.LAIRAGE, TableSchema.SLAUGHTER, TableSchema.HOURS)
                .contains(schema);
        if (!optional && !sheets.has(schema.name())) {
            messages.addError(
                    "the tables",
                    "there is none named \"" + schema.name() + "\". It has the columns "
                            + String.join(", ", schema.headings()) + ".");
        }
        return sheets.takeRows(schema, days);
    }

    /** No table defines the types and the mix groups, so another spelling of one is a new one. */
    private void warnOfSpellings(List<ParsedRow> rows, String column) {
        Map<String, String> firstSpellings = new HashMap<>();
        rows.stream().filter(row -> row.has(column)).forEach(row -> {
            String name = row.text(column);
            String first = firstSpellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
            if (!first.equals(name)) {
                messages.warnOfRow(
                        "spelling",
                        row.location(),
                        "has the " + column + " \"" + name + "\", which is read as another than \"" + first + "\".");
            }
        });
    }

    private static List<String> standard(Function<Category, String> name) {
        return StandardCategories.all().stream().map(name).toList();
    }

    private static List<String> columnTexts(List<ParsedRow> rows, String heading) {
        return rows.stream().map(row -> row.text(heading)).toList();
    }

    private List<ParsedRow> readList(SourcedJsonObject root, TableSchema schema) {
        List<ParsedRow> rows = takeRows(schema);
        root.setList(
                schema.name(),
                rows.stream()
                        .map(row -> RowToJsonConverter.convert(row, schema))
                        .toList());
        return rows;
    }

    private static Map<String, SourcedJsonObject> readListById(
            SourcedJsonObject root, TableSchema schema, List<ParsedRow> rows) {
        Map<String, SourcedJsonObject> byId = new HashMap<>();
        root.setList(schema.name(), List.of());
        for (ParsedRow row : rows) {
            SourcedJsonObject item = RowToJsonConverter.convert(row, schema);
            item.setList(schema.equals(TableSchema.VEHICLES) ? "sections" : "days", List.of());
            root.append(schema.name(), item);
            byId.putIfAbsent(row.text(schema.headings().get(0)), item);
        }
        return byId;
    }

    private void readAbattoirTables(Map<String, SourcedJsonObject> abattoirs, IdMatcher ids, IdMatcher types) {
        for (ParsedRow row : takeRows(TableSchema.LAIRAGE)) {
            ids.matchOrReport(row, "abattoir", messages)
                    .map(abattoirs::get)
                    .map(abattoir -> abattoir.child("lairage", row.location()))
                    .ifPresent(lairage -> lairage.put(
                            uniqueType(lairage, row, types), RowToJsonConverter.convert(row, TableSchema.LAIRAGE)));
        }
        Map<List<String>, SourcedJsonObject> openings = new HashMap<>();
        for (ParsedRow row : takeRows(TableSchema.OPENING)) {
            SourcedJsonObject day = RowToJsonConverter.convert(row, TableSchema.OPENING);
            ids.matchOrReport(row, "abattoir", messages).ifPresent(id -> {
                requireNonNull(abattoirs.get(id)).append("days", day);
                openings.putIfAbsent(List.of(id, row.text("date")), day);
            });
        }
        messages.throwIfErrors();
        Map<List<String>, SourcedJsonObject> periods = new HashMap<>();
        for (ParsedRow row : takeRows(TableSchema.SLAUGHTER)) {
            String id = ids.match(row.text("abattoir"));
            SourcedJsonObject day = openings.get(List.of(id, row.text("date")));
            if (day == null) {
                messages.addError(
                        row.location("date"),
                        "the table \"opening\" has no row for " + id + " on " + row.text("date") + ".");
            } else if (row.has("type") != (row.has("head") || row.has("min") || row.has("max"))) {
                messages.addError(
                        row.location(row.has("type") ? "head" : "type"),
                        "is empty. Give both the type and the head, or neither.");
            } else {
                SourcedJsonObject period = periods.computeIfAbsent(
                        List.of(id, row.text("date"), row.text("ends")), key -> addPeriod(day, row));
                if (row.has("type")) {
                    addCount(period, row, types);
                }
            }
        }
    }

    private static SourcedJsonObject addPeriod(SourcedJsonObject day, ParsedRow row) {
        SourcedJsonObject period = RowToJsonConverter.convert(row, TableSchema.SLAUGHTER);
        day.append("periods", period);
        period.child("slaughter", row.location());
        return period;
    }

    private void addCount(SourcedJsonObject period, ParsedRow row, IdMatcher types) {
        SourcedJsonObject slaughter = period.child("slaughter", row.location());
        String type = uniqueType(slaughter, row, types);
        slaughter.setField(type, row.values().get("head"), row.location("head"));
        if (row.has("min") || row.has("max")) {
            SourcedJsonObject range = period.child("range", row.location()).child(type, row.location());
            Stream.of("min", "max")
                    .forEach(end -> range.setField(end, row.values().get(end), row.location(end)));
        }
    }

    private String uniqueType(SourcedJsonObject byType, ParsedRow row, IdMatcher types) {
        String type = types.match(row.text("type"));
        if (byType.has(type)) {
            messages.addError(row.location("type"), "an earlier row has given " + type + " already. Remove one.");
        }
        return type;
    }

    private void readVehicleTables(Map<String, SourcedJsonObject> vehicles, IdMatcher ids) {
        for (ParsedRow row : takeRows(TableSchema.HOURS)) {
            ids.matchOrReport(row, "vehicle", messages)
                    .map(vehicles::get)
                    .ifPresent(vehicle -> vehicle.append("hours", RowToJsonConverter.convert(row, TableSchema.HOURS)));
        }
        for (ParsedRow row : takeRows(TableSchema.SECTIONS)) {
            ids.matchOrReport(row, "vehicle", messages)
                    .map(vehicles::get)
                    .map(vehicle -> row.values().getOrDefault("trailer", false).equals(true)
                            ? vehicle.child("trailer", row.location())
                            : vehicle)
                    .ifPresent(lorryOrTrailer ->
                            lorryOrTrailer.append("sections", RowToJsonConverter.convert(row, TableSchema.SECTIONS)));
        }
    }
}
