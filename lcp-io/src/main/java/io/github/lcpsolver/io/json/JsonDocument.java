package io.github.lcpsolver.io.json;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed JSON tree, and the errors that have been found in it so far. */
public final class JsonDocument {
    static final long MAX_BYTES = 2_000_000_000L;

    private static final Pattern PATH_SEGMENT = Pattern.compile("\\[(\\d+)]|([^.\\[]+)");

    private final LocatedJsonValue root;
    private final List<InputError> errors = new ArrayList<>();

    private JsonDocument(LocatedJsonValue root) {
        this.root = root;
    }

    public static JsonDocument read(Path file) throws IOException {
        return read(file, Map.of());
    }

    /** Refuses a list that is longer than the limit for its field's name, before it has filled the memory. */
    public static JsonDocument read(Path file, Map<String, Integer> maxEntriesByField) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw TextFileReader.invalidInput(
                    "the file", "has " + Files.size(file) + " bytes. The limit is " + MAX_BYTES + ".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, maxEntriesByField);
        }
    }

    public static JsonDocument read(InputStream in) throws IOException {
        return read(in, Map.of());
    }

    public static JsonDocument read(InputStream in, Map<String, Integer> maxEntriesByField) throws IOException {
        LocatedJsonValue root = JsonTreeParser.parse(in, maxEntriesByField);
        if (!(root.content() instanceof LocatedJsonValue.ObjectContent)) {
            throw TextFileReader.invalidInput("the file", "must hold one JSON object, in { }.");
        }
        return new JsonDocument(root);
    }

    public static JsonDocument of(SourcedJsonObject root) {
        return new JsonDocument(root.toJsonValue());
    }

    public JsonFieldReader root() {
        return new JsonFieldReader(this, root, "", "");
    }

    public List<InputError> errors() {
        return List.copyOf(errors);
    }

    /** Records an error. {@link #toException} later adds its line or cell to the location. */
    public void addError(InputError error) {
        errors.add(error);
    }

    public void throwIfErrors() {
        if (!errors.isEmpty()) {
            throw toException();
        }
    }

    /** Returns an exception with the errors so far, sorted by line. */
    public InvalidInputException toException() {
        return new InvalidInputException(errors.stream()
                .sorted(Comparator.comparingInt(error -> valueAt(error.path()).line()))
                .map(this::withLocation)
                .distinct()
                .toList());
    }

    private InputError withLocation(InputError error) {
        LocatedJsonValue at = valueAt(error.path());
        return InputError.of(
                error.path(),
                at.source().isEmpty()
                        ? "line " + at.line() + ", " + error.place()
                        : at.source()
                                + (at.content() instanceof LocatedJsonValue.ObjectContent
                                                || at.content() instanceof LocatedJsonValue.ArrayContent
                                        ? ", " + error.place()
                                        : ""),
                at.source().isEmpty()
                        ? error.message()
                        : error.message().replace(", without quotes", "").replace(" in quotes", ""));
    }

    /** Returns the value at a path, or its deepest existing ancestor. */
    private LocatedJsonValue valueAt(String path) {
        LocatedJsonValue at = root;
        for (Matcher segment = PATH_SEGMENT.matcher(path); segment.find(); ) {
            LocatedJsonValue next = null;
            if (at.content() instanceof LocatedJsonValue.ObjectContent fields && segment.group(2) != null) {
                next = fields.byName().get(segment.group(2));
            } else if (at.content() instanceof LocatedJsonValue.ArrayContent items && segment.group(1) != null) {
                int index = Integer.parseInt(segment.group(1));
                next = index < items.elements().size() ? items.elements().get(index) : null;
            }
            if (next == null) {
                break;
            }
            at = next;
        }
        return at;
    }
}
