package io.github.lcpsolver.roads.access;

/** The tags of a way or a node. */
public interface Tags {
    /** Returns the key's value, or "" if it has none. */
    String get(String key);

    /** Returns whether the key has a value other than "no". */
    default boolean isSet(String key) {
        return !get(key).isEmpty() && !get(key).equals("no");
    }
}
