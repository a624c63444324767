package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.SpellingSuggester;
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

/** A JSON path in the problem under validation. All contexts of one validation share one list of errors. */
final class ValidationContext {
    private static final Duration MAX_DURATION = Duration.ofDays(3650);

    private final List<InputError> errors;
    private final String path;
    private final String itemLabel;

    ValidationContext() {
        this(new ArrayList<>(), "", "");
    }

    private ValidationContext(List<InputError> errors, String path, String itemLabel) {
        this.errors = errors;
        this.path = path;
        this.itemLabel = itemLabel;
    }

    ValidationContext field(String name) {
        return new ValidationContext(errors, path.isEmpty() ? name : path + "." + name, itemLabel);
    }

    ValidationContext item(int index) {
        return new ValidationContext(errors, path + "[" + index + "]", itemLabel);
    }

    <T> void forEachItem(String list, List<T> items, BiConsumer<ValidationContext, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(field(list).item(i), items.get(i));
        }
    }

    /** Checks that the item has an id, and returns a context whose errors mention it, as in "(order o1)". */
    ValidationContext identifiedAs(String kind, String id) {
        field("id").require(!id.isBlank(), "is empty. Give every " + kind + " an id.");
        return id.isBlank() ? this : new ValidationContext(errors, path, " (" + kind + " " + id + ")");
    }

    void addError(String message) {
        errors.add(InputError.of(path, path + itemLabel, message));
    }

    boolean require(boolean condition, String message) {
        if (!condition) {
            addError(message);
        }
        return condition;
    }

    void checkRange(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            String bound = value > max ? "at most " + Units.formatNumber(max) : "at least " + Units.formatNumber(min);
            field(name).addError(Units.formatNumber(value) + " is out of range. It must be " + bound + ".");
        }
    }

    void checkDuration(String name, Duration value) {
        if (value.isNegative() || value.compareTo(MAX_DURATION) > 0) {
            field(name).addError("must lie between 0 and ten years.");
        } else if (value.toNanosPart() != 0) {
            field(name).addError(value + " has a fraction of a second. Round it to whole seconds.");
        }
    }

    void checkTimeOfDay(String name, LocalTime value) {
        if (value.get(ChronoField.NANO_OF_SECOND) != 0 && !value.equals(LocalTime.MAX)) {
            field(name).addError(value + " has a fraction of a second. Round it to whole seconds.");
        }
    }

    void checkDateTime(String name, LocalDateTime value) {
        field(name).require(value.getYear() >= 1 && value.getYear() <= 9999, value + " is not in the years 1 to 9999.");
        field(name)
                .require(
                        value.get(ChronoField.NANO_OF_SECOND) == 0,
                        value + " has a fraction of a second. Round it to whole seconds.");
    }

    boolean checkSize(String name, Collection<?> items, int min, int max) {
        if (items.size() < min) {
            field(name).addError("is empty. List at least one.");
        }
        return field(name).require(items.size() <= max, "has " + items.size() + " entries. The limit is " + max + ".");
    }

    void checkUniqueIds(String list, List<String> ids, String suffix) {
        Map<String, Integer> first = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            Integer earlier = first.putIfAbsent(id, i);
            if (earlier != null && !id.isBlank()) {
                new ValidationContext(errors, field(list).item(i).path + suffix, itemLabel)
                        .addError("\"" + id + "\" is already the id of " + list + "[" + earlier
                                + "]. Rename or remove one.");
            }
        }
    }

    void checkKnownId(String kind, String id, Collection<String> ids, String fallbackHint) {
        if (!ids.contains(id)) {
            // The spelling search is slow, so only the first 200 errors get a suggestion.
            String hint =
                    errors.size() < 200 ? SpellingSuggester.didYouMean(id, ids).orElse(fallbackHint) : fallbackHint;
            addError("unknown " + kind + " \"" + id + "\". " + hint);
        }
    }

    void checkAscendingDates(String list, List<LocalDate> dates) {
        for (int i = 0; i < dates.size(); i++) {
            ValidationContext at = field(list).item(i).field("date");
            LocalDate date = dates.get(i);
            at.require(date.getYear() >= 1 && date.getYear() <= 9998, date + " is not in the years 1 to 9998.");
            if (i > 0 && !date.isAfter(dates.get(i - 1))) {
                at.addError(date + " does not come after " + dates.get(i - 1) + ". List each date once, in order.");
            }
        }
    }

    void throwIfErrors() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
