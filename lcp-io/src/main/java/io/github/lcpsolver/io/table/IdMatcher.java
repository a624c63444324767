package io.github.lcpsolver.io.table;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Matches ids typed in cells to the known ids: exactly, or else ignoring case, spaces and the leading zeros that a
 * spreadsheet drops.
 */
final class IdMatcher {
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private final String kind;
    private final Set<String> known;
    private final Map<String, List<String>> byNormalizedId;

    IdMatcher(String kind, Collection<String> ids) {
        this.kind = kind;
        known = new LinkedHashSet<>(ids);
        byNormalizedId = known.stream().collect(Collectors.groupingBy(IdMatcher::normalize));
    }

    /** Returns the matching id, or the text itself if there is no unique match. */
    String match(String typed) {
        List<String> candidates = resembling(typed);
        return known.contains(typed) || candidates.size() != 1 ? typed : candidates.get(0);
    }

    /** Returns the known ids that equal a text if case, spaces and leading zeros are ignored. */
    List<String> resembling(String typed) {
        return byNormalizedId.getOrDefault(normalize(typed), List.of());
    }

    /** Replaces each id of a row's list, if it has one, by its match. */
    void matchList(ParsedRow row, String heading) {
        row.values()
                .computeIfPresent(
                        heading,
                        (key, ids) -> ((List<?>) ids)
                                .stream().map(id -> match(id.toString())).toList());
    }

    /** Like {@link #match}, but records an error and returns empty if the cell matches no id. */
    Optional<String> matchOrReport(ParsedRow row, String heading, ErrorsAndWarnings messages) {
        String id = match(row.text(heading));
        if (!known.contains(id)) {
            messages.addError(
                    row.location(heading),
                    "unknown " + kind + " \"" + id + "\"."
                            + (messages.hasFewErrors()
                                    ? SpellingSuggester.didYouMean(id, known)
                                            .map(hint -> " " + hint)
                                            .orElse("")
                                    : ""));
        }
        return Optional.of(id).filter(known::contains);
    }

    private static String normalize(String typed) {
        String id = SPACES.matcher(typed).replaceAll("");
        return id.matches("\\d+")
                ? id.replaceFirst("^0+(?=.)", "")
                : Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
