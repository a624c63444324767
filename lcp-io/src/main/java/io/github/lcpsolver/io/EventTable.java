package io.github.lcpsolver.io;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.table.EventTableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads events from a CSV file or a workbook, with a row for each and the columns {@code moment} and {@code event}, and
 * as they are needed {@code vehicle}, {@code order}, {@code minutes}, {@code place}, {@code lat}, {@code lon},
 * {@code abattoir}, {@code type} and {@code count}.
 */
public final class EventTable {
    private EventTable() {}

    /**
     * Reads the events. Each knows its row, which the errors of a replan then name.
     *
     * @param columns the user's own headings, as for {@link ProblemTables}
     * @throws InvalidInputException with the row of each error in the table's form
     */
    public static List<Event> read(Path file, Problem problem, Map<String, String> columns, Consumer<String> warnings)
            throws IOException {
        return EventTableReader.read(file, problem, columns, warnings);
    }
}
