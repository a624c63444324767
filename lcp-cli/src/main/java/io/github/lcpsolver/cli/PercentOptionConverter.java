package io.github.lcpsolver.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses a percentage such as 10% into a share. The sign is required, since 0.1 could mean either. */
final class PercentOptionConverter implements ITypeConverter<Double> {
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?%");

    @Override
    public Double convert(String text) {
        Matcher percent = PERCENT.matcher(text.strip());
        if (!percent.matches() || Double.parseDouble(percent.group(1)) > 100) {
            throw new TypeConversionException("\"" + text + "\" is not a percentage from 0% to 100%. Write it as 10%.");
        }
        return Double.parseDouble(percent.group(1)) / 100;
    }
}
