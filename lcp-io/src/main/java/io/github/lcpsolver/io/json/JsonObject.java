package io.github.lcpsolver.io.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** An object to print, with its fields in the order in which they were put. */
public final class JsonObject {
    final Map<String, Object> fields = new LinkedHashMap<>();

    /** The value is a text, a number, a boolean, an object, a list of these, or a matrix row as {@code int[]}. */
    public JsonObject put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** Puts a field unless it has its default. */
    public JsonObject put(String name, Object value, Object defaultValue) {
        return value.equals(defaultValue) ? this : put(name, value);
    }

    public JsonObject putIfPresent(String name, Optional<?> value) {
        return value.isPresent() ? put(name, value.get()) : this;
    }

    public JsonObject putIfPresent(String name, OptionalDouble value) {
        return value.isPresent() ? put(name, value.getAsDouble()) : this;
    }

    public JsonObject putIfPresent(String name, OptionalInt value) {
        return value.isPresent() ? put(name, value.getAsInt()) : this;
    }

    /** Removes the fields that another object lacks or has with another value, in nested objects too. Lists stay. */
    public JsonObject retainShared(JsonObject other) {
        fields.entrySet().removeIf(field -> {
            Object theirs = other.fields.get(field.getKey());
            if (field.getValue() instanceof JsonObject own && theirs instanceof JsonObject nested) {
                own.retainShared(nested);
                return false;
            }
            return !(field.getValue() instanceof List<?>) && !field.getValue().equals(theirs);
        });
        return this;
    }

    /** Returns the value at a dotted path, such as {@code trailer.sections}. */
    public Optional<Object> find(String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? Optional.ofNullable(fields.get(path))
                : find(path.substring(0, dot)).flatMap(part -> ((JsonObject) part).find(path.substring(dot + 1)));
    }

    /** Returns the objects of the list at a path; empty if the path does not exist. */
    public List<JsonObject> objects(String path) {
        return find(path).stream()
                .flatMap(list -> ((List<?>) list).stream())
                .map(JsonObject.class::cast)
                .toList();
    }

    /** Returns the fields of the object at a path; empty if the path does not exist. */
    public Map<String, Object> fieldsOf(String path) {
        return find(path).map(object -> ((JsonObject) object).fields).orElse(Map.of());
    }
}
