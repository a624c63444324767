package io.github.lcpsolver.api.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests the name that a misspelt one was meant to be. */
public final class SpellingSuggester {
    private static final int MAX_NAME_LENGTH = 80;

    private SpellingSuggester() {}

    /** Returns a "Did you mean" sentence for the closest known name, if one is close enough. */
    public static Optional<String> didYouMean(String given, Collection<String> known) {
        String typed = given.strip().toLowerCase(Locale.ROOT);
        if (typed.length() > MAX_NAME_LENGTH) {
            return Optional.empty();
        }
        int minEdits = Math.max(2, typed.length() / 3 + 1);
        String closest = null;
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) < minEdits) {
                int edits = editDistance(typed, name.toLowerCase(Locale.ROOT));
                if (edits < minEdits) {
                    minEdits = edits;
                    closest = name;
                }
            }
        }
        return Optional.ofNullable(closest).map(name -> "Did you mean \"" + name + "\"?");
    }

    /** The Levenshtein distance, with two swapped letters as one edit. */
    private static int editDistance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
