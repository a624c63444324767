package io.github.lcpsolver.io.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The ids that an orders table introduces itself. Those that differ only in case are the same id. */
final class FirstSpellings {
    private final Map<String, String> byLowerCase = new HashMap<>();

    /** Returns the id as it was spelt when it was first given. */
    String of(String id) {
        return byLowerCase.computeIfAbsent(id.toLowerCase(Locale.ROOT), key -> id);
    }
}
