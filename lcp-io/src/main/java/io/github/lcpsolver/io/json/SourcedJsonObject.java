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
public final class SourcedJsonObject {
    private final String source;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The rows of a matrix, and the twigs of a list. */
    private static final class ListField {
        final List<Object> items = new ArrayList<>();
    }

    public SourcedJsonObject(String source) {
        this.source = source;
    }

    /**
     * Sets a text, a {@code BigDecimal}, a boolean or a list of those, at a path with dots. With null it notes the
     * place alone.
     */
    public void set(String path, @Nullable Object value, String valueSource) {
        int dot = path.indexOf('.');
        if (dot >= 0 && value != null) {
            child(path.substring(0, dot), valueSource).set(path.substring(dot + 1), value, valueSource);
        } else if (dot < 0) {
            setField(path, value, valueSource);
        }
    }

    public void setField(String name, @Nullable Object value, String valueSource) {
        fields.put(name, sourcedValue(value, valueSource));
    }

    /** Returns the object in a field, which it makes if need be. */
    public SourcedJsonObject child(String name, String valueSource) {
        return (SourcedJsonObject) fields.computeIfAbsent(name, unused -> new SourcedJsonObject(valueSource));
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public void put(String name, SourcedJsonObject object) {
        fields.put(name, object);
    }

    /** Appends a twig, or the {@code int[]} of a matrix row, to the list in a field. */
    public void append(String name, Object item) {
        ((ListField) fields.computeIfAbsent(name, unused -> new ListField())).items.add(item);
    }

    public void setList(String name, List<?> items) {
        fields.put(name, new ListField());
        items.forEach(item -> append(name, item));
    }

    LocatedJsonValue toJsonValue() {
        LocatedJsonValue.ObjectContent all = new LocatedJsonValue.ObjectContent(new LinkedHashMap<>(), List.of());
        fields.forEach((name, field) -> all.byName().put(name, toJsonValue(field)));
        return new LocatedJsonValue(all, 0, source);
    }

    private LocatedJsonValue toJsonValue(Object field) {
        if (field instanceof ListField listField) {
            return new LocatedJsonValue(
                    new LocatedJsonValue.ArrayContent(
                            listField.items.stream().map(this::toJsonValue).toList()),
                    0,
                    source);
        }
        if (field instanceof int[] cells) {
            LocatedJsonValue.MatrixRow row = new LocatedJsonValue.MatrixRow();
            row.cells = cells;
            return new LocatedJsonValue(row, 0, source);
        }
        return field instanceof SourcedJsonObject object ? object.toJsonValue() : (LocatedJsonValue) field;
    }

    private static LocatedJsonValue sourcedValue(@Nullable Object value, String valueSource) {
        return new LocatedJsonValue(
                value instanceof List<?> list
                        ? new LocatedJsonValue.ArrayContent(list.stream()
                                .map(item -> sourcedValue(item, valueSource))
                                .toList())
                        : value,
                0,
                valueSource);
    }
}
