package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.problem.InputError;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which of the validator's errors only follow from a stand-in that the reader put for a malformed value. */
final class Echoes {
    private static final Pattern DATE = Pattern.compile(".*(\\.date|days(\\[\\d+])?)");
    private static final Pattern CLOCK = Pattern.compile("(.*days\\[\\d+]).*\\.(opens|lastArrival|ends)");

    private final Set<String> paths;
    private final Set<String> daysWithBadClock = new HashSet<>();
    private final boolean badDate;

    Echoes(List<InputError> ofReader) {
        paths = ofReader.stream().map(InputError::path).collect(Collectors.toSet());
        badDate = paths.stream().anyMatch(path -> DATE.matcher(path).matches());
        paths.stream().map(CLOCK::matcher).filter(Matcher::matches).forEach(at -> daysWithBadClock.add(at.group(1)));
    }

    boolean has(InputError error) {
        String path = error.path();
        for (int end = 1; end <= path.length(); end++) {
            boolean step = end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[';
            if (step && paths.contains(path.substring(0, end))) {
                return true;
            }
        }
        Matcher clock = CLOCK.matcher(path);
        return (badDate && DATE.matcher(path).matches() && !path.endsWith("days"))
                || (clock.matches() && daysWithBadClock.contains(clock.group(1)))
                || (path.endsWith(".to") && paths.contains(path.substring(0, path.length() - "to".length()) + "from"))
                || lacksList(error);
    }

    private boolean lacksList(InputError error) {
        return lacksList(error, "abattoirs", "unknown abattoir")
                || lacksList(error, "farms", "unknown farm")
                || lacksList(error, "categories", "unknown category")
                || lacksList(error, "travel.places", "travel.places")
                || lacksList(error, "travel.places", " places.");
    }

    private boolean lacksList(InputError error, String list, String words) {
        return paths.contains(list) && error.message().contains(words);
    }
}
