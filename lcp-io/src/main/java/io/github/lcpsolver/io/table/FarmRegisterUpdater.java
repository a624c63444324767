package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.json.LocatedJsonValue;
import io.github.lcpsolver.io.mapping.OrderListJsonReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Collects what an order list states of the farms, for {@link OrderListJsonReader}. The problem's own farms are the
 * <i>register</i>. A farms table that comes with the list overrides the register cell by cell, and the rows of the
 * orders override both.
 */
final class FarmRegisterUpdater {
    private final ErrorsAndWarnings messages;
    private final IdMatcher matrixPlaces;
    private final Set<String> matrixFarms = new HashSet<>();
    private final Map<String, FarmState> farmsById = new LinkedHashMap<>();

    /** Each changed health, and the first farms that have moved. They make sense only if their cells are valid. */
    final ErrorsAndWarnings changes = new ErrorsAndWarnings();

    private IdMatcher ids;

    /** The cells that have been stated of a farm so far, and the health and position that it has with them. */
    private static final class FarmState {
        final LocatedJsonValue stated;
        String health = "normal";
        Optional<Coordinates> position = Optional.empty();

        FarmState(LocatedJsonValue stated) {
            this.stated = stated;
        }
    }

    FarmRegisterUpdater(Problem problem, IdMatcher matrixPlaces, ErrorsAndWarnings messages) {
        this.messages = messages;
        this.matrixPlaces = matrixPlaces;
        problem.farms().forEach(this::register);
        if (problem.travel() instanceof TravelMatrix matrix) {
            matrixFarms.addAll(matrix.places());
            problem.abattoirs().forEach(abattoir -> matrixFarms.remove(abattoir.id()));
            problem.vehicles()
                    .forEach(vehicle ->
                            matrixFarms.remove(problem.homeOf(vehicle).id()));
        }
        ids = new IdMatcher("farm", farmsById.keySet());
    }

    private void register(Farm farm) {
        String source = "the problem's farm " + farm.id();
        FarmState state = new FarmState(new LocatedJsonValue(source));
        state.stated.setField("id", farm.id(), source);
        state.health = farm.health().name().toLowerCase(Locale.ROOT);
        state.position = farm.place().coordinates();
        farmsById.put(farm.id(), state);
    }

    /**
     * Returns the registered farms in their order, and then the new ones. It replaces the farm's id in each row by the
     * one that it matches.
     */
    List<LocatedJsonValue> update(List<ParsedRow> farmsTable, List<ParsedRow> lots) {
        applyFarmsTable(farmsTable);
        ids = new IdMatcher("farm", farmsById.keySet());
        UnaryOperator<String> spelling = IdMatcher.firstSpellings();
        Map<String, AgreeingRows> lotsById = new LinkedHashMap<>();
        for (ParsedRow lot : lots) {
            String matched = matchId(lot);
            String id = farmsById.containsKey(matched) ? matched : spelling.apply(matched);
            lot.values().put("farm", id);
            lotsById.computeIfAbsent(id, unused -> new AgreeingRows(TableSchema.FARM_COLUMNS, lot))
                    .add(lot, messages);
        }
        lotsById.forEach(this::apply);
        return farmsById.values().stream().map(farm -> farm.stated).toList();
    }

    private void applyFarmsTable(List<ParsedRow> rows) {
        Map<String, ParsedRow> rowsById = new HashMap<>();
        for (ParsedRow row : rows) {
            String id = matchId(row);
            row.values().put("farm", id);
            ParsedRow earlier = rowsById.putIfAbsent(id, row);
            if (earlier == null) {
                apply(id, new AgreeingRows(TableSchema.FARM_COLUMNS, row));
            } else {
                messages.addError(
                        row.location("farm"),
                        "farm " + id + " is in row " + earlier.number() + " already. Rename or remove one.");
            }
        }
    }

    /**
     * Returns the id of the known farm or the place of the matrix that a row names, or else the id as typed. A wrong
     * guess would give a farm the health of another, or hide its own, so a doubt is an error.
     */
    private String matchId(ParsedRow row) {
        String typed = row.text("farm");
        if (farmsById.containsKey(typed) || matrixFarms.contains(typed)) {
            return typed;
        }
        List<String> alike = ids.resembling(typed);
        if (alike.isEmpty()) {
            return matrixPlaces.match(typed);
        }
        if (alike.size() > 1) {
            messages.addError(
                    row.location("farm"),
                    "\"" + typed + "\" can be the farm \"" + String.join("\" or \"", alike)
                            + "\". Write the id exactly, or give a new farm another id.");
            return typed;
        }
        String id = alike.get(0);
        Optional.ofNullable(farmsById.get(id))
                .flatMap(farm -> metresMoved(farm, positionIn(row, row)))
                .ifPresent(metres -> messages.addError(
                        row.location("farm"),
                        "\"" + typed + "\" looks like the farm \"" + id + "\", but is " + metres
                                + " m from it. If it is that farm, write \"" + id
                                + "\". If it is a new one, give it another id."));
        return id;
    }

    private void apply(String id, AgreeingRows rows) {
        boolean isKnown = farmsById.containsKey(id);
        FarmState farm = farmsById.computeIfAbsent(id, unused -> new FarmState(rows.json));
        ParsedRow healthRow = rows.rowWith("health");
        if (healthRow.has("health")) {
            if (isKnown && !healthRow.text("health").equals(farm.health)) {
                changes.warn(healthRow.location() + " changes the health of farm " + id + " from " + farm.health
                        + " to " + healthRow.text("health") + ".");
            }
            farm.health = healthRow.text("health");
        }
        Optional<Coordinates> position = positionIn(rows.rowWith("lat"), rows.rowWith("lon"));
        metresMoved(farm, position)
                .ifPresent(metres -> changes.warnOfRow(
                        "moved farm",
                        rows.rowWith("lat").location(),
                        "moves farm " + id + " by " + metres + " m. If it is another farm, give it another id."));
        farm.position = position.or(() -> farm.position);
        copyStatedCells(rows, farm.stated);
    }

    /** A position is replaced whole, so that a latitude alone is an error, and is not paired with the old longitude. */
    private static void copyStatedCells(AgreeingRows rows, LocatedJsonValue farm) {
        List<String> position = List.of("lat", "lon");
        boolean statesPosition =
                position.stream().anyMatch(heading -> rows.rowWith(heading).has(heading));
        for (ColumnSchema column : TableSchema.FARM_COLUMNS.columns()) {
            String heading = column.heading();
            ParsedRow row = rows.rowWith(heading);
            if (row.has(heading) || (statesPosition && position.contains(heading))) {
                rows.copy(column, farm);
            }
        }
    }

    private static Optional<Coordinates> positionIn(ParsedRow latRow, ParsedRow lonRow) {
        return latRow.values().get("lat") instanceof BigDecimal lat
                        && lonRow.values().get("lon") instanceof BigDecimal lon
                ? Optional.of(new Coordinates(lat.doubleValue(), lon.doubleValue()))
                : Optional.empty();
    }

    /** Returns the distance to a stated position, if that is too far away to be the same place. */
    private static Optional<Long> metresMoved(FarmState farm, Optional<Coordinates> stated) {
        return farm.position
                .flatMap(old -> stated.map(old::metresTo))
                .filter(metres -> metres > OrderListJsonReader.SAME_PLACE_METRES)
                .map(Math::round);
    }
}
