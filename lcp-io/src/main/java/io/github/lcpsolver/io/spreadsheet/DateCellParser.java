package io.github.lcpsolver.io.spreadsheet;

import io.github.lcpsolver.api.internal.Units;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the dates and times of one table. Whether 05/11/2027 has the day or the month first is inferred from the
 * table's other dates, or from the days of the problem.
 */
public final class DateCellParser {
    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int FIRST_SERIAL = 20_000;
    private static final int LAST_SERIAL = 2_958_465;
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]?)(\\d\\d?)\\2(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?:(\\d\\d?)\\.?[- ](\\p{L}{3,9})\\.?|(\\p{L}{3,9})\\.? (\\d\\d?),?)[- ](\\d{4}|\\d\\d)");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)(\\d\\d?)([:.])([0-5]\\d)(?:\\2([0-5]\\d)(?:[.,]\\d+)?)?\\h?([ap]m)?");
    private static final Pattern DATE_TIME =
            Pattern.compile("(?i)(.{6,24}?)(?:T|,?\\h+(?:kl\\.? )?)(\\d\\d?[:.]\\d\\d(?:[:.][\\d.,]+)?\\h?(?:[ap]m)?)");
    private static final Pattern SERIAL_WITH_TIME = Pattern.compile("\\d{5}[.,]\\d{1,20}");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "ma[yi]", "jun", "jul", "aug", "sep", "o[ck]t", "nov", "de[cs]");

    private final Set<LocalDate> expectedDates;
    private boolean dayFirst;
    private boolean monthFirst;

    /** Whether a cell is an expected date only with the day first, and likewise with the month first. */
    private boolean expectedDayFirst;

    private boolean expectedMonthFirst;

    /** Takes the dates to prefer when a cell is ambiguous. */
    public DateCellParser(Set<LocalDate> expectedDates) {
        this.expectedDates = expectedDates;
    }

    /** Notes the order of a cell's day and month. Every cell of the date columns comes here before any is parsed. */
    public void observe(InputCell cell) {
        Matcher date = YEAR_LAST.matcher(cell.text());
        if (date.lookingAt()) {
            dayFirst |= Integer.parseInt(date.group(1)) > 12;
            monthFirst |= Integer.parseInt(date.group(3)) > 12;
            boolean fitsDayFirst = isExpected(readDate(date, true));
            boolean fitsMonthFirst = isExpected(readDate(date, false));
            expectedDayFirst |= fitsDayFirst && !fitsMonthFirst;
            expectedMonthFirst |= fitsMonthFirst && !fitsDayFirst;
        }
    }

    public LocalDate parseDate(InputCell cell) throws CellParseException {
        boolean isDateText =
                cell.number() == null && !DATE_TIME.matcher(cell.text()).matches();
        LocalDateTime dateTime = isDateText ? parseDate(cell, cell.text()).atStartOfDay() : parseDateTime(cell);
        if (!dateTime.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new CellParseException(cell, "has a time of day. Give the date alone.");
        }
        return dateTime.toLocalDate();
    }

    /** Parses the start or the end of a window. A date alone is the start or the end of that day. */
    public LocalDateTime parseWindowLimit(InputCell cell, boolean isEnd) throws CellParseException {
        if (isEnd && !cell.isTemporal() && cell.text().matches("\\d{5}")) {
            throw new CellParseException(
                    cell,
                    "can be the start or the end of " + parseDate(cell)
                            + ". Format the column as a date, or as a date and time.");
        }
        return hasTimeOfDay(cell)
                ? parseDateTime(cell)
                : parseDate(cell).plusDays(isEnd ? 1 : 0).atStartOfDay();
    }

    /** A cell of a workbook has a time of day if it shows one, even 00:00, or if it holds part of a day. */
    private static boolean hasTimeOfDay(InputCell cell) {
        String text = cell.text();
        return cell.number() == null
                ? text.contains(":")
                        || DATE_TIME.matcher(text).matches()
                        || SERIAL_WITH_TIME.matcher(text).matches()
                : cell.kind() == InputCell.ValueKind.DATE_TIME
                        || cell.number().stripTrailingZeros().scale() > 0;
    }

    public LocalDateTime parseMoment(InputCell cell) throws CellParseException {
        if (!hasTimeOfDay(cell)) {
            throw new CellParseException(cell, "has no time of day. Write it as 2027-05-10 09:30.");
        }
        return parseDateTime(cell);
    }

    private LocalDateTime parseDateTime(InputCell cell) throws CellParseException {
        if (cell.number() != null) {
            return fromSerialNumber(cell, cell.number().doubleValue());
        }
        if (SERIAL_WITH_TIME.matcher(cell.text()).matches()) {
            return fromSerialNumber(cell, Double.parseDouble(cell.text().replace(',', '.')));
        }
        Matcher dateTime = DATE_TIME.matcher(cell.text());
        if (!dateTime.matches()) {
            throw new CellParseException(
                    cell, "is not a date with a time of day. Write it as 2027-05-10 09:30, without a zone.");
        }
        return parseDate(cell, dateTime.group(1)).atStartOfDay().plusSeconds(parseSecondOfDay(cell, dateTime.group(2)));
    }

    /** Returns {@link LocalTime#MAX} for 24:00. */
    public LocalTime parseTimeOfDay(InputCell cell) throws CellParseException {
        long second = cell.number() == null
                ? parseSecondOfDay(cell, cell.text())
                : Math.round(cell.number().doubleValue() * Units.DAY_SECONDS);
        if (second < 0 || second > Units.DAY_SECONDS) {
            throw new CellParseException(cell, "is not a time of day. Write it as 09:30.");
        }
        return second == Units.DAY_SECONDS ? LocalTime.MAX : LocalTime.ofSecondOfDay(second);
    }

    private static long parseSecondOfDay(InputCell cell, String text) throws CellParseException {
        Matcher clock = TIME_OF_DAY.matcher(text);
        // Reject 0.25: it may be a fraction of a day from a cell without a time format, and not 00:25.
        if (clock.matches() && !text.startsWith("0.")) {
            long hour = Long.parseLong(clock.group(1));
            boolean isTwelveHour = clock.group(5) != null;
            long hourOfDay = isTwelveHour ? hour % 12 + (clock.group(5).equalsIgnoreCase("pm") ? 12 : 0) : hour;
            long second = 3600 * hourOfDay
                    + 60 * Long.parseLong(clock.group(3))
                    + (clock.group(4) == null ? 0 : Long.parseLong(clock.group(4)));
            if (second <= Units.DAY_SECONDS && (!isTwelveHour || hour <= 12)) {
                return second;
            }
        }
        throw new CellParseException(cell, "is not a time of day. Write it as 09:30, up to 24:00.");
    }

    private static LocalDateTime fromSerialNumber(InputCell cell, double days) throws CellParseException {
        if (days < (cell.isTemporal() ? 61 : FIRST_SERIAL) || days > LAST_SERIAL) {
            throw notADate(cell);
        }
        return SERIAL_ZERO.atStartOfDay().plusSeconds(Math.round(days * Units.DAY_SECONDS));
    }

    private LocalDate parseDate(InputCell cell, String text) throws CellParseException {
        Matcher iso = YEAR_FIRST.matcher(text);
        Matcher numbers = YEAR_LAST.matcher(text);
        Matcher named = NAMED_MONTH.matcher(text.toLowerCase(Locale.ROOT));
        Optional<LocalDate> date = Optional.empty();
        if (iso.matches() && (!iso.group(2).isEmpty() || text.length() == 8)) {
            date = dateIfValid(iso.group(1), Integer.parseInt(iso.group(3)), iso.group(4));
        } else if (numbers.matches()) {
            date = resolveDayMonthOrder(cell, numbers);
        } else if (named.matches()) {
            String month = Objects.requireNonNullElse(named.group(2), named.group(3));
            int number = 1
                    + (int) MONTHS.stream()
                            .takeWhile(start -> !month.matches(start + ".*"))
                            .count();
            date = dateIfValid(named.group(5), number, Objects.requireNonNullElse(named.group(1), named.group(4)));
        } else if (text.matches("\\d{5}")) {
            date = Optional.of(fromSerialNumber(cell, Double.parseDouble(text)).toLocalDate());
        }
        return date.orElseThrow(() -> notADate(cell));
    }

    /** Decides whether the day or the month comes first. With dots as separators, it is always the day. */
    private Optional<LocalDate> resolveDayMonthOrder(InputCell cell, Matcher date) throws CellParseException {
        Optional<LocalDate> asDayFirst = readDate(date, true);
        Optional<LocalDate> asMonthFirst = readDate(date, false);
        if (date.group(2).equals(".") || asMonthFirst.isEmpty() || asDayFirst.equals(asMonthFirst)) {
            return asDayFirst;
        }
        if (asDayFirst.isEmpty() || dayFirst != monthFirst) {
            return dayFirst && asDayFirst.isPresent() ? asDayFirst : asMonthFirst;
        }
        if (expectedDates.contains(asDayFirst.get()) != expectedDates.contains(asMonthFirst.get())) {
            return asDayFirst.filter(expectedDates::contains).or(() -> asMonthFirst);
        }
        if (expectedDayFirst != expectedMonthFirst) {
            return expectedDayFirst ? asDayFirst : asMonthFirst;
        }
        throw new CellParseException(
                cell, "can be " + asDayFirst.get() + " or " + asMonthFirst.get() + ". Write the one that is meant.");
    }

    private static Optional<LocalDate> readDate(Matcher yearLast, boolean dayComesFirst) {
        int month = Integer.parseInt(yearLast.group(dayComesFirst ? 3 : 1));
        return dateIfValid(yearLast.group(4), month, yearLast.group(dayComesFirst ? 1 : 3));
    }

    private boolean isExpected(Optional<LocalDate> date) {
        return date.filter(expectedDates::contains).isPresent();
    }

    private static Optional<LocalDate> dateIfValid(String year, int month, String day) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month, Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static CellParseException notADate(InputCell cell) {
        return new CellParseException(cell, "is not a date. Write it as 2027-05-10.");
    }
}
