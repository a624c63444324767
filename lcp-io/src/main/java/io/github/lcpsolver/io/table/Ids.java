package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.Spelling;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Matches ids as they were typed to ids as they are: exactly, or else regardless of case and of the leading zeros that
 * a spreadsheet drops.
 */
final class Ids {
    private final String kind;
    private final Set<String> known;
    private final Map<String, List<String>> loose;

    Ids(String kind, Collection<String> ids) {
        this.kind = kind;
        known = new LinkedHashSet<>(ids);
        loose = known.stream().collect(Collectors.groupingBy(Ids::key));
    }

    /** Returns the id that is meant, or the text itself if there is no single one. */
    String match(String typed) {
        List<String> alike = loose.getOrDefault(key(typed), List.of());
        return known.contains(typed) || alike.size() != 1 ? typed : alike.get(0);
    }

    /** Like {@link #match}, and notes an error for a cell that names nothing. */
    Optional<String> find(Table.Entry entry, String heading, Notes notes) {
        String id = match(entry.text(heading));
        if (!known.contains(id)) {
            notes.error(
                    entry.place(heading),
                    "unknown " + kind + " \"" + id + "\"."
                            + (notes.wantsHints()
                                    ? Spelling.hint(id, known)
                                            .map(hint -> " " + hint)
                                            .orElse("")
                                    : ""));
        }
        return Optional.of(id).filter(known::contains);
    }

    private static String key(String id) {
        return id.matches("\\d+")
                ? id.replaceFirst("^0+(?=.)", "")
                : Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
