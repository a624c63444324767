package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.JsonFieldReader;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and formats the dates, times, durations, enums and lots that the JSON formats share. */
public final class JsonFieldFormats {
    static final String PROBLEM_FORMAT = "lcp-problem/1";
    static final String PLAN_FORMAT = "lcp-plan/1";

    private static final Pattern TIME_OF_DAY = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?");
    private static final Pattern DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([\\d:]+)(?:\\.\\d+)?");
    private static final DateTimeFormatter WITH_SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    private JsonFieldFormats() {}

    /** Throws at once for a file of another format, since its other errors would be meaningless. */
    static void checkFormat(JsonDocument document, JsonFieldReader format, String expected) {
        if (format.isPresent() && !format.hasValue(expected)) {
            String given = format.asText();
            String kind = expected.substring(0, expected.indexOf('/') + 1);
            String hint = given.startsWith(kind)
                    ? "This version of LCP reads only " + expected + ". Is the file from a newer one?"
                    : "Here a file in " + expected + " is needed. Is it the right file?";
            format.addError("is \"" + given + "\". " + hint);
            document.throwIfErrors();
        }
    }

    static LocalDate readDate(JsonFieldReader node) {
        return node.parse(JsonFieldFormats::parseDate, "a date such as \"2027-05-10\"", LocalDate.EPOCH);
    }

    static LocalTime readTimeOfDay(JsonFieldReader node) {
        return node.parse(
                JsonFieldFormats::parseTimeOfDay, "a time such as \"09:30\", up to \"24:00\"", LocalTime.MIDNIGHT);
    }

    /** Time is in whole seconds, so a fraction is dropped. */
    static LocalDateTime readDateTime(JsonFieldReader node) {
        return node.parse(
                JsonFieldFormats::parseDateTime,
                "a moment such as \"2027-05-10T09:30:00\", without a zone",
                LocalDate.EPOCH.atStartOfDay());
    }

    public static String formatDateTime(LocalDateTime dateTime) {
        return WITH_SECONDS.format(dateTime);
    }

    static Duration readMinutes(JsonFieldReader node) {
        return Duration.ofSeconds((long) Math.floor(node.asDouble() * 60 + 0.5));
    }

    static double toMinutes(Duration duration) {
        return Math.rint((double) duration.toSeconds() / 60 * 1000) / 1000;
    }

    static Lot readLot(JsonFieldReader node) {
        String category = node.get("category").asText();
        int count = node.get("count").asInt();
        JsonFieldReader horned = node.get("horned");
        if (!horned.isPresent() || horned.hasValue(false)) {
            return Lot.of(category, count);
        }
        Horns horns = horned.hasValue(true) ? Horns.HORNED : Horns.UNKNOWN;
        return Lot.of(
                category,
                count,
                horned.hasValue(true) || horned.hasValue("unknown")
                        ? horns
                        : horned.reportExpected("true, false or \"unknown\"", horns));
    }

    public static Object hornedValue(Horns horns) {
        return horns == Horns.UNKNOWN ? "unknown" : (Object) (horns == Horns.HORNED);
    }

    /** Returns a constant's name as the files spell it, such as {@code too-big}. */
    public static String formatEnum(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> Optional<E> parseEnum(String word, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> formatEnum(constant).equals(word))
                .findFirst();
    }

    private static Optional<LocalDate> parseDate(String text) {
        try {
            return Optional.of(LocalDate.parse(text)).filter(date -> date.getYear() >= 0 && date.getYear() <= 9999);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalTime> parseTimeOfDay(String text) {
        Matcher clock = TIME_OF_DAY.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        int minute = Integer.parseInt(clock.group(2));
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        int secondOfDay = Integer.parseInt(clock.group(1)) * 3600 + minute * 60 + second;
        if (minute > 59 || second > 59 || secondOfDay > Units.DAY_SECONDS) {
            return Optional.empty();
        }
        return Optional.of(secondOfDay == Units.DAY_SECONDS ? LocalTime.MAX : LocalTime.ofSecondOfDay(secondOfDay));
    }

    private static Optional<LocalDateTime> parseDateTime(String text) {
        Matcher dateTime = DATE_TIME.matcher(text);
        if (!dateTime.matches()) {
            return Optional.empty();
        }
        return parseDate(dateTime.group(1))
                .flatMap(date -> parseTimeOfDay(dateTime.group(2))
                        .map(time -> date.atStartOfDay().plusSeconds(Units.secondOfDay(time))));
    }

    static RuleSet readRules(JsonFieldReader node) {
        return node.parse(word -> parseEnum(word, RuleSet.values()), "\"eu\" or \"published\"", RuleSet.EU);
    }
}
