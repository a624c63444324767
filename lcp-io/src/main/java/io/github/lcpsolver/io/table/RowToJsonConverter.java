package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.SourcedJsonObject;

/** Converts a parsed row to a JSON object that records the cell of each value. */
final class RowToJsonConverter {
    private RowToJsonConverter() {}

    static SourcedJsonObject convert(ParsedRow row, TableSchema schema) {
        SourcedJsonObject object = new SourcedJsonObject(row.location());
        for (ColumnSchema column : schema.columns()) {
            if (!column.jsonPath().isEmpty()) {
                object.set(column.jsonPath(), row.values().get(column.heading()), row.location(column.heading()));
            }
        }
        return object;
    }
}
