package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.io.json.Document;
import io.github.lcpsolver.io.json.Node;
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

/** How both formats write dates, times and animals. */
public final class Spellings {
    static final String PROBLEM_FORMAT = "lcp-problem/1";
    static final String PLAN_FORMAT = "lcp-plan/1";

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?");
    private static final Pattern MOMENT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([\\d:]+)(?:\\.\\d+)?");
    private static final DateTimeFormatter WITH_SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    private Spellings() {}

    /** Refuses a file of another format at once, since its other faults would mean nothing. */
    static void checkFormat(Document document, Node format, String expected) {
        if (format.isPresent() && !format.is(expected)) {
            String given = format.text();
            String kind = expected.substring(0, expected.indexOf('/') + 1);
            String cure = given.startsWith(kind)
                    ? "This version of LCP reads only " + expected + ". Is the file from a newer one?"
                    : "Here a file in " + expected + " is needed. Is it the right file?";
            format.fault("is \"" + given + "\". " + cure);
            document.throwIfAny();
        }
    }

    static LocalDate date(Node node) {
        return node.parse(Spellings::parseDate, "a date such as \"2027-05-10\"", LocalDate.EPOCH);
    }

    static LocalTime clock(Node node) {
        return node.parse(Spellings::parseClock, "a time such as \"09:30\", up to \"24:00\"", LocalTime.MIDNIGHT);
    }

    /** Time is in whole seconds, so a fraction is dropped. */
    static LocalDateTime moment(Node node) {
        return node.parse(
                Spellings::parseMoment,
                "a moment such as \"2027-05-10T09:30:00\", without a zone",
                LocalDate.EPOCH.atStartOfDay());
    }

    public static String moment(LocalDateTime moment) {
        return WITH_SECONDS.format(moment);
    }

    static Duration minutes(Node node) {
        return Duration.ofSeconds((long) Math.floor(node.number() * 60 + 0.5));
    }

    static double minutes(Duration duration) {
        return Math.rint((double) duration.toSeconds() / 60 * 1000) / 1000;
    }

    static Lot lot(Node node) {
        String category = node.get("category").text();
        int count = node.get("count").whole();
        Node horned = node.get("horned");
        if (!horned.isPresent() || horned.is(false)) {
            return Lot.of(category, count);
        }
        Horns horns = horned.is(true) ? Horns.HORNED : Horns.UNKNOWN;
        return Lot.of(
                category,
                count,
                horned.is(true) || horned.is("unknown") ? horns : horned.wanted("true, false or \"unknown\"", horns));
    }

    public static Object horned(Horns horns) {
        return horns == Horns.UNKNOWN ? "unknown" : (Object) (horns == Horns.HORNED);
    }

    /** Returns a constant's name as the files spell it, such as {@code too-big}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> Optional<E> constant(String word, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> word(constant).equals(word))
                .findFirst();
    }

    private static Optional<LocalDate> parseDate(String text) {
        try {
            return Optional.of(LocalDate.parse(text)).filter(date -> date.getYear() >= 0 && date.getYear() <= 9999);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalTime> parseClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        int minute = Integer.parseInt(clock.group(2));
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        int ofDay = Integer.parseInt(clock.group(1)) * 3600 + minute * 60 + second;
        if (minute > 59 || second > 59 || ofDay > Units.DAY_SECONDS) {
            return Optional.empty();
        }
        return Optional.of(ofDay == Units.DAY_SECONDS ? LocalTime.MAX : LocalTime.ofSecondOfDay(ofDay));
    }

    private static Optional<LocalDateTime> parseMoment(String text) {
        Matcher moment = MOMENT.matcher(text);
        if (!moment.matches()) {
            return Optional.empty();
        }
        return parseDate(moment.group(1))
                .flatMap(date -> parseClock(moment.group(2))
                        .map(time -> date.atStartOfDay().plusSeconds(Units.secondOfDay(time))));
    }
}
