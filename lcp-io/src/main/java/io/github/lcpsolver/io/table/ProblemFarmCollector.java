package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.SourcedJsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the farms of a whole problem: those of its farms table, or those of its orders if it has none. All rows of
 * one farm must agree.
 */
final class ProblemFarmCollector implements FarmRowCollector {
    private final ErrorsAndWarnings messages;
    private final List<SourcedJsonObject> farms = new ArrayList<>();
    private final Map<String, AgreeingRows> rowsById = new HashMap<>();
    private final FirstSpellings spellings = new FirstSpellings();
    private IdMatcher ids;
    private boolean hasFarmsTable;

    ProblemFarmCollector(IdMatcher matrixPlaces, ErrorsAndWarnings messages) {
        this.messages = messages;
        ids = matrixPlaces;
    }

    @Override
    public void addFarmsTable(List<ParsedRow> rows) {
        rows.forEach(this::addFarm);
        hasFarmsTable = !rows.isEmpty();
        if (hasFarmsTable) {
            ids = new IdMatcher("farm", rowsById.keySet());
        }
    }

    @Override
    public void addOrderRow(ParsedRow row) {
        String matched = ids.match(row.text("farm"));
        String id = hasFarmsTable ? matched : spellings.of(matched);
        row.values().put("farm", id);
        AgreeingRows earlier = rowsById.get(id);
        if (earlier != null) {
            earlier.add(row, messages);
        } else if (!hasFarmsTable) {
            addFarm(row);
        }
    }

    @Override
    public List<SourcedJsonObject> finish() {
        return farms;
    }

    private void addFarm(ParsedRow row) {
        AgreeingRows rows = new AgreeingRows("farm", TableSchema.FARM_COLUMNS, row);
        rowsById.putIfAbsent(row.text("farm"), rows);
        farms.add(rows.json);
    }
}
