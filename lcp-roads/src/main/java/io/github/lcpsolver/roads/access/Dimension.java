package io.github.lcpsolver.roads.access;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A measure of a lorry, in tonnes or metres, with the keys that limit it. */
public enum Dimension {
    WEIGHT(true, "maxweight maxweightrating maxgcweight"),
    AXLE_LOAD(true, "maxaxleload"),
    HEIGHT(false, "maxheight maxheight:physical"),
    WIDTH(false, "maxwidth maxwidth:physical width"),
    LENGTH(false, "maxlength");

    private static final double FOOT = 0.3048;
    private static final double INCH = 0.0254;

    /** A clearance that is tagged as too low for some lorries, without a figure, is taken to be this. */
    private static final double BELOW_DEFAULT_METRES = 3.5;

    private static final Map<String, Double> TONNES_PER_UNIT =
            Map.of("", 1.0, "t", 1.0, "tonnes", 1.0, "kg", 0.001, "st", 0.907185, "lt", 1.016047, "lbs", 0.000453592);
    private static final Map<String, Double> METRES_PER_UNIT = Map.of(
            "", 1.0, "m", 1.0, "cm", 0.01, "ft", FOOT, "feet", FOOT, "'", FOOT, "in", INCH, "\"", INCH, "''", INCH);
    private static final Pattern AMOUNT = Pattern.compile("\\s*(\\d+(?:[.,]\\d+)?)\\s*([a-z'\"]*)\\s*");

    private final boolean mass;
    private final String limitKeys;

    Dimension(boolean mass, String limitKeys) {
        this.mass = mass;
        this.limitKeys = limitKeys;
    }

    List<String> limitKeys() {
        return List.of(limitKeys.split(" ", -1));
    }

    /** Reads a value such as {@code 7.5}, {@code 3500 kg} or {@code 12'6"}. One without a figure gives NaN. */
    double parse(String value) {
        if (this == HEIGHT && value.equals("below_default")) {
            return BELOW_DEFAULT_METRES;
        }
        // Drops the commas that group thousands. Any other is a decimal comma.
        String text = value.toLowerCase(Locale.ROOT).replaceAll(",(?=\\d{3})", "");
        Matcher amount = AMOUNT.matcher(text);
        double sum = 0;
        int end = 0;
        for (; amount.region(end, text.length()).lookingAt(); end = amount.end()) {
            boolean inchesAfterFeet = end > 0 && amount.group(2).isEmpty();
            sum += Double.parseDouble(amount.group(1).replace(',', '.'))
                    * (mass ? TONNES_PER_UNIT : METRES_PER_UNIT)
                            .getOrDefault(inchesAfterFeet ? "in" : amount.group(2), Double.NaN);
        }
        // Rounded, so that 255 cm is not less than 2.55 m.
        return end > 0 ? Math.rint(sum * 1e4) / 1e4 : Double.NaN;
    }
}
