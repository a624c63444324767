package io.github.lcpsolver.io.table;

import io.github.lcpsolver.io.json.SourcedJsonObject;
import java.util.List;

/** Makes farms of the rows of a farms table and of an orders table, which both have the farm's columns. */
interface FarmRowCollector {
    /** Adds the rows of the farms table, which may be none. It is called once, before any row of the orders. */
    void addFarmsTable(List<ParsedRow> rows);

    /** Adds what a row of the orders says of its farm, and replaces the id in the row by the one that it matches. */
    void addOrderRow(ParsedRow row);

    /** Returns the farms. It is called once, after the last row. */
    List<SourcedJsonObject> finish();
}
