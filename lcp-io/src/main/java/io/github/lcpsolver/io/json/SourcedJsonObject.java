package io.github.lcpsolver.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object built from another format, which records the source (such as a cell) of each value. That format thus
 * reuses the JSON reader's validation, with errors that point to its own locations.
 */
public final class SourcedJsonObject {
    private final String source;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The elements of a list field: {@link SourcedJsonObject}s or matrix rows. */
    private static final class ListField {
        final List<Object> items = new ArrayList<>();
    }

    public SourcedJsonObject(String source) {
        this.source = source;
    }

    /**
     * Sets a string, a {@code BigDecimal}, a boolean or a list of those, at a dotted path. Null in a top-level field
     * records only the source, for the error about the missing value; null at a nested path is ignored.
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

    /** Returns the object in a field, and creates it if it is absent. */
    public SourcedJsonObject child(String name, String valueSource) {
        return (SourcedJsonObject) fields.computeIfAbsent(name, unused -> new SourcedJsonObject(valueSource));
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public void put(String name, SourcedJsonObject object) {
        fields.put(name, object);
    }

    /** Appends an object, or the {@code int[]} of a matrix row, to the list in a field. */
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
