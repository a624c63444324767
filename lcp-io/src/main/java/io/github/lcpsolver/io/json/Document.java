package io.github.lcpsolver.io.json;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.io.file.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed file, and the faults that have been found in it so far. */
public final class Document {
    static final long MOST_BYTES = 2_000_000_000L;

    private static final Pattern STEP = Pattern.compile("\\[(\\d+)]|([^.\\[]+)");

    private final Value root;
    private final List<InputError> errors = new ArrayList<>();

    private Document(Value root) {
        this.root = root;
    }

    public static Document read(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw TextFile.refusal("the file", "has " + Files.size(file) + " bytes. The limit is " + MOST_BYTES + ".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    public static Document read(InputStream in) throws IOException {
        Value root = TreeParser.parse(in);
        if (!(root.content() instanceof Value.Fields)) {
            throw TextFile.refusal("the file", "must hold one JSON object, in { }.");
        }
        return new Document(root);
    }

    public static Document of(Twig root) {
        return new Document(root.value());
    }

    public Node root() {
        return new Node(this, root, "", "");
    }

    public List<InputError> errors() {
        return List.copyOf(errors);
    }

    /** Records a fault. Its place gets the line in front. */
    public void add(InputError error) {
        errors.add(error);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw refusal();
        }
    }

    /** Returns the faults so far, by line. */
    public InvalidInputException refusal() {
        return new InvalidInputException(errors.stream()
                .sorted(Comparator.comparingInt(error -> valueAt(error.path()).line()))
                .map(this::located)
                .distinct()
                .toList());
    }

    private InputError located(InputError error) {
        Value at = valueAt(error.path());
        return InputError.of(
                error.path(),
                at.place().isEmpty()
                        ? "line " + at.line() + ", " + error.place()
                        : at.place()
                                + (at.content() instanceof Value.Fields || at.content() instanceof Value.Items
                                        ? ", " + error.place()
                                        : ""),
                at.place().isEmpty()
                        ? error.message()
                        : error.message().replace(", without quotes", "").replace(" in quotes", ""));
    }

    /** Returns the value at a path, or the last one on the way that exists. */
    private Value valueAt(String path) {
        Value at = root;
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            Value next = null;
            if (at.content() instanceof Value.Fields fields && step.group(2) != null) {
                next = fields.byName().get(step.group(2));
            } else if (at.content() instanceof Value.Items items && step.group(1) != null) {
                int index = Integer.parseInt(step.group(1));
                next = index < items.list().size() ? items.list().get(index) : null;
            }
            if (next == null) {
                break;
            }
            at = next;
        }
        return at;
    }
}
