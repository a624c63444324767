package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.problem.InputError;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Identifies the validator's errors that are caused only by a placeholder which the reader substituted for a malformed
 * value, so that one mistake gives one error.
 */
final class FollowOnErrorFilter {
    private static final Pattern DATE_PATH = Pattern.compile(".*(\\.date|days(\\[\\d+])?)");
    private static final Pattern TIME_OF_DAY_PATH = Pattern.compile("(.*days\\[\\d+]).*\\.(opens|lastArrival|ends)");

    private final Set<String> malformedPaths;
    private final Set<String> daysWithMalformedTime = new HashSet<>();
    private final boolean hasMalformedDate;

    FollowOnErrorFilter(List<InputError> readerErrors) {
        malformedPaths = readerErrors.stream().map(InputError::path).collect(Collectors.toSet());
        hasMalformedDate =
                malformedPaths.stream().anyMatch(path -> DATE_PATH.matcher(path).matches());
        malformedPaths.stream()
                .map(TIME_OF_DAY_PATH::matcher)
                .filter(Matcher::matches)
                .forEach(at -> daysWithMalformedTime.add(at.group(1)));
    }

    boolean isFollowOn(InputError error) {
        String path = error.path();
        for (int end = 1; end <= path.length(); end++) {
            boolean segmentEnds = end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[';
            if (segmentEnds && malformedPaths.contains(path.substring(0, end))) {
                return true;
            }
        }
        Matcher timePath = TIME_OF_DAY_PATH.matcher(path);
        return (hasMalformedDate && DATE_PATH.matcher(path).matches() && !path.endsWith("days"))
                || (timePath.matches() && daysWithMalformedTime.contains(timePath.group(1)))
                || (path.endsWith(".to")
                        && malformedPaths.contains(path.substring(0, path.length() - "to".length()) + "from"))
                || followsFromMalformedCount(path)
                || followsFromMalformedList(error);
    }

    /** A range is compared with the planned count of its period. */
    private boolean followsFromMalformedCount(String path) {
        int range = path.indexOf(".range.");
        return range >= 0
                && malformedPaths.stream().anyMatch(other -> other.startsWith(path.substring(0, range) + ".slaughter"));
    }

    private boolean followsFromMalformedList(InputError error) {
        return followsFromMalformedList(error, "abattoirs", "unknown abattoir")
                || followsFromMalformedList(error, "vehicles", "unknown vehicle")
                || followsFromMalformedList(error, "farms", "unknown farm")
                || followsFromMalformedList(error, "categories", "unknown category")
                || followsFromMalformedList(error, "travel.places", "travel.places")
                || followsFromMalformedList(error, "travel.places", " places.");
    }

    private boolean followsFromMalformedList(InputError error, String list, String messagePart) {
        return malformedPaths.contains(list) && error.message().contains(messagePart);
    }
}
