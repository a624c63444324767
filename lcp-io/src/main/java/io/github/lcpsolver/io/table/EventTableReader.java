package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a row for each event. Whether the problem and the plan have its ids is left to the replan. */
public final class EventTableReader {
    private final KnownIds known;
    private final IdMatcher orders;
    private final IdMatcher places;
    private final IdMatcher types;
    private final ErrorsAndWarnings messages;

    private EventTableReader(Problem problem, ErrorsAndWarnings messages) {
        this.messages = messages;
        known = KnownIds.of(problem);
        orders = new IdMatcher("order", problem.orders(), Order::id);
        types = new IdMatcher("type", problem.categories(), Category::type);
        places = new IdMatcher(
                "place",
                Stream.concat(
                                problem.farms().stream().map(Farm::id),
                                problem.abattoirs().stream().map(Abattoir::id))
                        .toList());
    }

    public static List<Event> read(Path file, Problem problem, Map<String, String> columns, Consumer<String> warnings)
            throws IOException {
        InputSheetsByName sheets = new InputSheetsByName(file, "events", columns);
        sheets.define(problem);
        EventTableReader reader = new EventTableReader(problem, sheets.messages);
        List<Event> events = sheets.takeRowsByColumns(TableSchema.EVENTS, "events").stream()
                .flatMap(row -> reader.read(row).stream())
                .toList();
        sheets.finish().forEach(warnings);
        return events;
    }

    private Optional<Event> read(ParsedRow row) {
        Optional<Event.Kind> kind = kindOf(row);
        if (row.has("lat") != row.has("lon")) {
            messages.addError(
                    row.location(row.has("lat") ? "lon" : "lat"), "is empty. A position needs both lat and lon.");
            return Optional.empty();
        }
        try {
            return kind.map(known -> read(row, Event.builder(LocalDateTime.parse(row.text("moment")), known)));
        } catch (IllegalArgumentException wrong) {
            messages.addError(row.location(), String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    private Event read(ParsedRow row, Event.Builder event) {
        if (row.has("lat")) {
            event.position(new Coordinates(
                    number(row, "lat").doubleValue(), number(row, "lon").doubleValue()));
        }
        if (row.has("minutes")) {
            event.duration(
                    Duration.ofSeconds(Math.round(60 * number(row, "minutes").doubleValue())));
        }
        if (row.has("count")) {
            event.heads((int) number(row, "count").doubleValue());
        }
        return event.vehicle(id(row, "vehicle", known.vehicles()))
                .order(id(row, "order", orders))
                .place(id(row, "place", places).map(known.places()::match))
                .abattoir(id(row, "abattoir", known.abattoirs()))
                .type(id(row, "type", types))
                .source(row.location())
                .build();
    }

    /** People write "broken down" and "broken_down" too. */
    private Optional<Event.Kind> kindOf(ParsedRow row) {
        String typed = row.text("event");
        List<String> ids = Stream.of(Event.Kind.values()).map(Event.Kind::id).toList();
        Optional<Event.Kind> kind = Stream.of(Event.Kind.values())
                .filter(known -> known.id().replace("-", "").equals(typed.replaceAll("[\\h_\\p{Pd}]", "")))
                .findFirst();
        if (kind.isEmpty()) {
            String hint =
                    SpellingSuggester.didYouMean(typed, ids).orElse("The events are " + String.join(", ", ids) + ".");
            messages.addError(row.location("event"), "unknown event \"" + typed + "\". " + hint);
        }
        return kind;
    }

    private static Optional<String> id(ParsedRow row, String column, IdMatcher ids) {
        return row.has(column) ? Optional.of(ids.match(row.text(column))) : Optional.empty();
    }

    private static BigDecimal number(ParsedRow row, String column) {
        return (BigDecimal) row.get(column);
    }
}
