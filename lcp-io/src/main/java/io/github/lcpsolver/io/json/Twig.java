package io.github.lcpsolver.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that is put together from another format, and remembers where each value came from. So that format gets
 * the checks of the JSON reader, with errors that name its own places.
 */
public final class Twig {
    private final String place;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The rows of a matrix, and the twigs of a list. */
    private static final class Series {
        final List<Object> items = new ArrayList<>();
    }

    public Twig(String place) {
        this.place = place;
    }

    /**
     * Sets a text, a {@code BigDecimal}, a boolean or a list of those, at a path with dots. With null it notes the
     * place alone.
     */
    public void set(String path, @Nullable Object value, String at) {
        int dot = path.indexOf('.');
        if (dot >= 0 && value != null) {
            child(path.substring(0, dot), at).set(path.substring(dot + 1), value, at);
        } else if (dot < 0) {
            setField(path, value, at);
        }
    }

    public void setField(String name, @Nullable Object value, String at) {
        fields.put(name, leaf(value, at));
    }

    /** Returns the object in a field, which it makes if need be. */
    public Twig child(String name, String at) {
        return (Twig) fields.computeIfAbsent(name, unused -> new Twig(at));
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public void put(String name, Twig twig) {
        fields.put(name, twig);
    }

    /** Appends a twig, or the {@code int[]} of a matrix row, to the list in a field. */
    public void add(String name, Object item) {
        ((Series) fields.computeIfAbsent(name, unused -> new Series())).items.add(item);
    }

    public void setList(String name, List<?> items) {
        fields.put(name, new Series());
        items.forEach(item -> add(name, item));
    }

    Value value() {
        Value.Fields all = new Value.Fields(new LinkedHashMap<>(), List.of());
        fields.forEach((name, field) -> all.byName().put(name, value(field)));
        return new Value(all, 0, place);
    }

    private Value value(Object field) {
        if (field instanceof Series series) {
            return new Value(
                    new Value.Items(series.items.stream().map(this::value).toList()), 0, place);
        }
        if (field instanceof int[] cells) {
            Value.Row row = new Value.Row();
            row.cells = cells;
            return new Value(row, 0, place);
        }
        return field instanceof Twig twig ? twig.value() : (Value) field;
    }

    private static Value leaf(@Nullable Object value, String at) {
        return new Value(
                value instanceof List<?> list
                        ? new Value.Items(
                                list.stream().map(item -> leaf(item, at)).toList())
                        : value,
                0,
                at);
    }
}
