package io.github.lcpsolver.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses a duration such as 30s, 1.5m, 1h30m or 500ms. A bare number is seconds. */
final class DurationOptionConverter implements ITypeConverter<Duration> {
    private static final Pattern PART = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|min|s|m|h|$) ?");
    private static final double MAX_SECONDS = 1e9;

    @Override
    public Duration convert(String text) {
        Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
        double seconds = 0;
        do {
            if (!part.lookingAt() || (part.start() > 0 && part.group(2).isEmpty())) {
                throw new TypeConversionException("\"" + text + "\" is not a time. Write it as 30s, 5m, 1h or 500ms.");
            }
            seconds += Double.parseDouble(part.group(1)) * unitSeconds(part.group(2));
        } while (part.region(part.end(), part.regionEnd()).regionStart() < part.regionEnd());
        return Duration.ofNanos(Math.round(Math.min(seconds, MAX_SECONDS) * 1e9));
    }

    private static double unitSeconds(String unit) {
        return switch (unit) {
            case "ms" -> 0.001;
            case "m", "min" -> 60;
            case "h" -> 3600;
            default -> 1;
        };
    }
}
