package io.github.lcpsolver.roads.access;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A key with its {@code :conditional} form, whose value is a list of {@code value @ condition}. */
record ConditionalKey(String plain, String conditional) {
    private static final Pattern CLAUSE = Pattern.compile("\\G[;\\s]*+([^@]++)@\\s*+(?:\\(([^)]*+)\\)|([^;]*+))");

    /** Returns the keys, each preceded by its form for one direction. */
    static List<ConditionalKey> inDirection(boolean forward, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> Stream.of(key + (forward ? ":forward" : ":backward"), key))
                .map(ConditionalKey::of)
                .toList();
    }

    static ConditionalKey of(String key) {
        return new ConditionalKey(key, key + ":conditional");
    }

    /** Returns the value of the first key that has one, or "". */
    static String firstValue(List<ConditionalKey> keys, Tags tags, Predicate<String> holds) {
        for (ConditionalKey key : keys) {
            String value = key.value(tags, holds);
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** Returns the value of the last clause whose conditions all hold, or else that of the plain key. */
    String value(Tags tags, Predicate<String> holds) {
        String value = tags.get(plain);
        if (!tags.get(conditional).isEmpty()) {
            for (Matcher clause = CLAUSE.matcher(tags.get(conditional)); clause.find(); ) {
                String conditions = clause.group(clause.group(2) == null ? 3 : 2);
                if (Stream.of(conditions.split("(?i) AND ", -1))
                        .map(String::strip)
                        .allMatch(holds)) {
                    value = clause.group(1);
                }
            }
        }
        return value.strip();
    }
}
