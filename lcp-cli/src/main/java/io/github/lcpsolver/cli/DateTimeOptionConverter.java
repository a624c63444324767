package io.github.lcpsolver.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses a date and time such as 2027-05-12T10:00, in the format of the JSON files. */
final class DateTimeOptionConverter implements ITypeConverter<LocalDateTime> {
    @Override
    public LocalDateTime convert(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            return iso.matches(".*T24:00(:00)?")
                    ? LocalDate.parse(iso.substring(0, iso.indexOf('T')))
                            .plusDays(1)
                            .atStartOfDay()
                    : LocalDateTime.parse(iso).truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(
                    "\"" + text + "\" is not a moment. Write it as 2027-05-12T10:00, without a zone.");
        }
    }
}
