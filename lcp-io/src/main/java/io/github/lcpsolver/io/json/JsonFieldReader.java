package io.github.lcpsolver.io.json;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.io.json.LocatedJsonValue.Container;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reads typed values at one path of a {@link JsonDocument}. A missing or wrongly typed value records an error and gives
 * a placeholder, so that reading continues and all errors are found in one pass.
 */
public final class JsonFieldReader {
    private static final int MAX_QUOTED_LENGTH = 60;
    private static final LocatedJsonValue MISSING = new LocatedJsonValue(null, 0, "");

    private final JsonDocument document;
    private final LocatedJsonValue value;

    private final String path;
    private final Set<String> requestedFields = new LinkedHashSet<>();
    private String itemLabel = "";
    /** True inside a value of the wrong type, where further errors would only follow from that one. */
    private boolean errorsSuppressed;

    JsonFieldReader(JsonDocument document, LocatedJsonValue value, String path) {
        this.document = document;
        this.value = value;

        this.path = path;
    }

    /** Returns false for a field that is left out or null. */
    public boolean isPresent() {
        return value.content != null;
    }

    public boolean isObject() {
        return value.content == Container.OBJECT;
    }

    public boolean isEmptyList() {
        return value.content == Container.LIST && value.elements.isEmpty();
    }

    public void ifPresent(Consumer<JsonFieldReader> reader) {
        if (isPresent()) {
            reader.accept(this);
        }
    }

    /** Returns whether this is the given text or boolean. */
    public boolean hasValue(Object expected) {
        return expected.equals(value.content);
    }

    public void addError(String message) {
        if (!errorsSuppressed) {
            document.addError(InputError.of(path, path + itemLabel, message));
        }
    }

    /** Records that the value is missing or not as expected, and returns the placeholder. */
    public <T> T reportExpected(String expected, T placeholder) {
        addError(
                isPresent()
                        ? "must be " + expected + ", not " + describeContent() + "."
                        : "is missing. Give " + expected + ".");
        return placeholder;
    }

    public JsonFieldReader get(String name) {
        if (value.content != Container.OBJECT && !errorsSuppressed) {
            errorsSuppressed = reportExpected("an object in { }", true);
        }
        requestedFields.add(name);
        return child(value.fields.getOrDefault(name, MISSING), path.isEmpty() ? name : path + "." + name);
    }

    /** Reads the field {@code id}. Later errors in this object mention it, as in "(order o1)". */
    public String readId(String kind) {
        String id = get("id").asText();
        itemLabel = id.isBlank() || !itemLabel.isEmpty() ? itemLabel : " (" + kind + " " + id + ")";
        return id;
    }

    /** Returns the names of an object's fields that are not null. */
    public List<String> fieldNames() {
        return value.content == Container.OBJECT
                ? namesOf(field -> field.content != null)
                : reportExpected("an object in { }", List.of());
    }

    private List<String> namesOf(Predicate<LocatedJsonValue> wanted) {
        return value.fields.entrySet().stream()
                .filter(field -> wanted.test(field.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the fields that {@link #get} was not called for, and records an error for each duplicate field. */
    public List<String> unreadFields() {
        List<String> unread = new ArrayList<>(namesOf(field -> field.content != null));
        unread.removeAll(requestedFields);
        namesOf(field -> field.isGivenTwice).forEach(name -> get(name).addError("is given twice. Remove one."));
        return unread;
    }

    /** Returns a "Did you mean" sentence if an unread field's name is close to that of a requested one. */
    public Optional<String> suggestField(String name) {
        return SpellingSuggester.didYouMean(name, requestedFields);
    }

    /** Records an error for each field that {@link #get} was not called for, and returns the argument. */
    public <T> T rejectUnknownFields(T result) {
        List<String> known = List.copyOf(requestedFields);
        for (String name : unreadFields()) {
            String hint = SpellingSuggester.didYouMean(name, known)
                    .orElse("The fields here are " + String.join(", ", known) + ".");
            get(name).addError("unknown field \"" + name + "\". " + hint);
        }
        return result;
    }

    public <T> List<T> asList(Function<JsonFieldReader, T> reader) {
        if (value.content != Container.LIST) {
            return reportExpected("a list in [ ]", List.of());
        }
        List<T> list = new ArrayList<>();
        for (LocatedJsonValue item : value.elements) {
            list.add(reader.apply(child(item, path + "[" + list.size() + "]")));
        }
        return list;
    }

    public String asText() {
        return value.content instanceof String text ? text : reportExpected("a text in quotes", "");
    }

    /** Parses this string. If the parser returns empty, it records an error and returns the placeholder. */
    public <T> T parse(Function<String, Optional<T>> parser, String expected, T placeholder) {
        Optional<T> parsed = value.content instanceof String text ? parser.apply(text) : Optional.empty();
        return parsed.orElseGet(() -> reportExpected(expected, placeholder));
    }

    public boolean asBoolean() {
        return value.content instanceof Boolean truth ? truth : reportExpected("true or false, without quotes", false);
    }

    public double asDouble() {
        return value.content instanceof BigDecimal number
                ? number.doubleValue()
                : reportExpected("a number, without quotes", 1.0);
    }

    public int asInt() {
        if (!(value.content instanceof BigDecimal number)) {
            return reportExpected("a whole number, without quotes", 1);
        }
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            boolean isTooLarge = Math.abs(number.doubleValue()) > Integer.MAX_VALUE;
            return reportExpected(isTooLarge ? "a number below 2147483648" : "a whole number", 1);
        }
    }

    /** Returns a row of the travel matrix. */
    public int[] asMatrixRow() {
        return value.content instanceof int[] cells ? cells : reportExpected("a row of numbers in [ ]", new int[0]);
    }

    private JsonFieldReader child(LocatedJsonValue childValue, String childPath) {
        JsonFieldReader child = new JsonFieldReader(document, childValue, childPath);
        child.itemLabel = itemLabel;
        child.errorsSuppressed = errorsSuppressed;
        return child;
    }

    private String describeContent() {
        if (value.content == Container.LIST || value.content instanceof int[]) {
            return "a list";
        }
        return value.content instanceof String text
                ? quote(text)
                : value.content == Container.OBJECT ? "an object" : String.valueOf(value.content);
    }

    /** Quotes a text for a message, and cuts a long one short. */
    public static String quote(String text) {
        return '"' + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + '"';
    }
}
