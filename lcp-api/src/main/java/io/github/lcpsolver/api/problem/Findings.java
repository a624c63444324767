package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.api.internal.Units;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A position in the problem under validation, and the errors found so far anywhere in it. */
final class Findings {
    private static final Duration LONGEST = Duration.ofDays(3650);

    private final List<InputError> errors;
    private final String path;
    private final String owner;

    Findings() {
        this(new ArrayList<>(), "", "");
    }

    private Findings(List<InputError> errors, String path, String owner) {
        this.errors = errors;
        this.path = path;
        this.owner = owner;
    }

    Findings field(String name) {
        return new Findings(errors, path.isEmpty() ? name : path + "." + name, owner);
    }

    Findings item(int index) {
        return new Findings(errors, path + "[" + index + "]", owner);
    }

    <T> void each(String list, List<T> items, BiConsumer<Findings, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(field(list).item(i), items.get(i));
        }
    }

    /** Names the item in the errors below this position, and checks that it has an id. */
    Findings of(String kind, String id) {
        field("id").need(!id.isBlank(), "is empty. Give every " + kind + " an id.");
        return id.isBlank() ? this : new Findings(errors, path, " (" + kind + " " + id + ")");
    }

    void add(String message) {
        errors.add(InputError.of(path, path + owner, message));
    }

    boolean need(boolean holds, String message) {
        if (!holds) {
            add(message);
        }
        return holds;
    }

    void range(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            String bound = value > most ? "at most " + Units.number(most) : "at least " + Units.number(least);
            field(name).add(Units.number(value) + " is out of range. It must be " + bound + ".");
        }
    }

    void duration(String name, Duration value) {
        if (value.isNegative() || value.compareTo(LONGEST) > 0) {
            field(name).add("must lie between 0 and ten years.");
        } else if (value.toNanosPart() != 0) {
            field(name).add(value + " has a fraction of a second. Round it to whole seconds.");
        }
    }

    void clock(String name, LocalTime value) {
        if (value.get(ChronoField.NANO_OF_SECOND) != 0 && !value.equals(LocalTime.MAX)) {
            field(name).add(value + " has a fraction of a second. Round it to whole seconds.");
        }
    }

    void moment(String name, LocalDateTime value) {
        field(name).need(value.getYear() >= 1 && value.getYear() <= 9999, value + " is not in the years 1 to 9999.");
        field(name)
                .need(
                        value.get(ChronoField.NANO_OF_SECOND) == 0,
                        value + " has a fraction of a second. Round it to whole seconds.");
    }

    boolean size(String name, Collection<?> items, int least, int most) {
        if (items.size() < least) {
            field(name).add("is empty. List at least one.");
        }
        return field(name).need(items.size() <= most, "has " + items.size() + " entries. The limit is " + most + ".");
    }

    void unique(String list, List<String> ids, String suffix) {
        Map<String, Integer> first = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            Integer earlier = first.putIfAbsent(id, i);
            if (earlier != null && !id.isBlank()) {
                new Findings(errors, field(list).item(i).path + suffix, owner)
                        .add("\"" + id + "\" is already the id of " + list + "[" + earlier
                                + "]. Rename or remove one.");
            }
        }
    }

    void known(String kind, String id, Collection<String> ids, String cure) {
        if (!ids.contains(id)) {
            // Looking for a likely id is slow, and after so many errors nobody reads the hint.
            String hint = errors.size() < 200 ? Spelling.hint(id, ids).orElse(cure) : cure;
            add("unknown " + kind + " \"" + id + "\". " + hint);
        }
    }

    void ascending(String list, List<LocalDate> dates) {
        for (int i = 0; i < dates.size(); i++) {
            Findings at = field(list).item(i).field("date");
            LocalDate date = dates.get(i);
            at.need(date.getYear() >= 1 && date.getYear() <= 9998, date + " is not in the years 1 to 9998.");
            if (i > 0 && !date.isAfter(dates.get(i - 1))) {
                at.add(date + " does not come after " + dates.get(i - 1) + ". List each date once, in order.");
            }
        }
    }

    void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
