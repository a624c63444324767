package io.github.lcpsolver.io.json;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.api.problem.InputError;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link Document}, which may hold nothing. Asking it for what it does not hold records a fault and
 * returns a stand-in, so that reading goes on and all faults are found in one pass.
 */
public final class Node {
    private static final int LONGEST_QUOTE = 60;

    private final Document document;
    private final @Nullable Object content;
    private final String path;
    private final Set<String> asked = new LinkedHashSet<>();
    private String owner;
    /** Set below a value of the wrong kind, where further faults would only be echoes. */
    private boolean silent;

    Node(Document document, @Nullable Value value, String path, String owner) {
        this.document = document;
        this.content = value == null ? null : value.content();
        this.path = path;
        this.owner = owner;
    }

    /** Returns false for a field that is left out or null. */
    public boolean isPresent() {
        return content != null;
    }

    public boolean isEmptyList() {
        return content instanceof Value.Items items && items.list().isEmpty();
    }

    public void ifPresent(Consumer<Node> reader) {
        if (isPresent()) {
            reader.accept(this);
        }
    }

    /** Returns whether this is the given text or boolean. */
    public boolean is(Object value) {
        return value.equals(content);
    }

    public void fault(String message) {
        if (!silent) {
            document.add(InputError.of(path, path + owner, message));
        }
    }

    /** Records that this is not what was wanted, and returns the stand-in. */
    public <T> T wanted(String what, T standIn) {
        fault(isPresent() ? "must be " + what + ", not " + quoted() + "." : "is missing. Give " + what + ".");
        return standIn;
    }

    public Node get(String name) {
        if (!(content instanceof Value.Fields) && !silent) {
            silent = wanted("an object in { }", true);
        }
        asked.add(name);
        return child(
                content instanceof Value.Fields fields ? fields.byName().get(name) : null,
                path.isEmpty() ? name : path + "." + name);
    }

    /** Reads the field {@code id}, and names the item by it in later faults. */
    public String id(String kind) {
        String id = get("id").text();
        owner = id.isBlank() || !owner.isEmpty() ? owner : " (" + kind + " " + id + ")";
        return id;
    }

    /** Returns the names of an object's fields that are not null. */
    public List<String> names() {
        if (!(content instanceof Value.Fields fields)) {
            return wanted("an object in { }", List.of());
        }
        return fields.byName().entrySet().stream()
                .filter(field -> field.getValue().content() != null)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the fields that nobody has asked for, and refuses those that are given twice. */
    public List<String> unread() {
        if (!(content instanceof Value.Fields fields)) {
            return List.of();
        }
        List<String> unread =
                names().stream().filter(name -> !asked.contains(name)).toList();
        fields.repeated().forEach(name -> get(name).fault("is given twice. Remove one."));
        return unread;
    }

    /** Returns a sentence that names the field, among those asked for, that an unread one may be meant as. */
    public Optional<String> hint(String name) {
        return Spelling.hint(name, asked);
    }

    /** Ends the reading of an object, and refuses the fields that nobody has asked for. */
    public <T> T close(T value) {
        List<String> known = List.copyOf(asked);
        for (String name : unread()) {
            String cure = Spelling.hint(name, known).orElse("The fields here are " + String.join(", ", known) + ".");
            get(name).fault("unknown field \"" + name + "\". " + cure);
        }
        return value;
    }

    public <T> List<T> list(Function<Node, T> reader) {
        if (!(content instanceof Value.Items items)) {
            return wanted("a list in [ ]", List.of());
        }
        List<T> list = new ArrayList<>();
        for (Value item : items.list()) {
            list.add(reader.apply(child(item, path + "[" + list.size() + "]")));
        }
        return list;
    }

    public String text() {
        return content instanceof String text ? text : wanted("a text in quotes", "");
    }

    /** Returns what a parser makes of this text, where it returns nothing for a text that it does not accept. */
    public <T> T parse(Function<String, Optional<T>> parser, String what, T standIn) {
        Optional<T> parsed = content instanceof String text ? parser.apply(text) : Optional.empty();
        return parsed.orElseGet(() -> wanted(what, standIn));
    }

    public boolean bool() {
        return content instanceof Boolean value ? value : wanted("true or false, without quotes", false);
    }

    public double number() {
        return content instanceof BigDecimal number ? number.doubleValue() : wanted("a number, without quotes", 1.0);
    }

    public int whole() {
        if (!(content instanceof BigDecimal number)) {
            return wanted("a whole number, without quotes", 1);
        }
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            return wanted(
                    Math.abs(number.doubleValue()) > Integer.MAX_VALUE ? "a number below 2147483648" : "a whole number",
                    1);
        }
    }

    /** Returns a row of the travel matrix. */
    public int[] row() {
        if (!(content instanceof Value.Row row)) {
            return wanted("a row of numbers in [ ]", new int[0]);
        }
        if (row.badIndex >= 0) {
            child(null, path + "[" + row.badIndex + "]")
                    .fault("must be a whole number from 0 to 2147483647, or null for no road, not " + row.badText
                            + ".");
        }
        return row.cells;
    }

    private Node child(@Nullable Value value, String childPath) {
        Node child = new Node(document, value, childPath, owner);
        child.silent = silent;
        return child;
    }

    private String quoted() {
        if (content instanceof String text) {
            return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
        }
        if (content instanceof Value.Fields) {
            return "an object";
        }
        return content instanceof Value.Items || content instanceof Value.Row ? "a list" : String.valueOf(content);
    }
}
