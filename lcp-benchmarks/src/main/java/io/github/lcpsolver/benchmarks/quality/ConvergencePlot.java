package io.github.lcpsolver.benchmarks.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each contender's mean gap over time, as SVG. A line starts once all its runs have a valid plan. */
final class ConvergencePlot {
    private static final int LEFT = 60;
    private static final int TOP = 20;
    private static final int WIDTH = 480;
    private static final int HEIGHT = 280;
    private static final int SAMPLES = 120;
    private static final int TICKS = 5;

    /** The palette of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

    private final Scores scores;
    private final double seconds;
    private final double lowest;
    private final double highest;
    private final StringBuilder svg = new StringBuilder();

    ConvergencePlot(Scores scores) {
        this.scores = scores;
        seconds = scores.trials.stream().mapToDouble(Trial::seconds).max().orElse(1);
        DoubleSummaryStatistics gaps = scores.contenders().stream()
                .flatMapToDouble(contender -> Arrays.stream(curve(contender)))
                .filter(Double::isFinite)
                .summaryStatistics();
        lowest = Math.floor(Math.min(0, gaps.getMin()));
        highest = lowest + TICKS * Math.ceil((Math.max(1, gaps.getMax()) - lowest) / TICKS);
    }

    String svg() {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 780 350' font-family='sans-serif'"
                + " font-size='12'><rect width='780' height='350' fill='white'/>");
        for (int tick = 0; tick <= TICKS; tick++) {
            double gap = lowest + (highest - lowest) * tick / TICKS;
            add(
                    "<path d='M%d %.1fh%d' stroke='#ddd'/><text x='%d' y='%.1f' text-anchor='end'>%.0f%%</text>",
                    LEFT, y(gap), WIDTH, LEFT - 6, y(gap) + 4, gap);
            add(
                    "<text x='%d' y='%d' text-anchor='middle'>%.1f</text>",
                    LEFT + WIDTH * tick / TICKS, TOP + HEIGHT + 18, seconds * tick / TICKS);
        }
        add(
                "<text x='%d' y='340' text-anchor='middle'>seconds</text><text transform='translate(14"
                        + " 160) rotate(-90)' text-anchor='middle'>mean gap to the best known</text>",
                LEFT + WIDTH / 2);
        for (int i = 0; i < scores.contenders().size(); i++) {
            line(scores.contenders().get(i), i);
        }
        add("</svg>");
        return svg.toString();
    }

    private void line(String contender, int number) {
        double[] gaps = curve(contender);
        String points = IntStream.rangeClosed(0, SAMPLES)
                .filter(i -> Double.isFinite(gaps[i]))
                .mapToObj(i -> String.format(Locale.ROOT, "%d,%.1f", LEFT + WIDTH * i / SAMPLES, y(gaps[i])))
                .collect(Collectors.joining(" "));
        String colour = COLOURS.get(number % COLOURS.size());
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, colour);
        add(
                "<text x='%d' y='%d' fill='%s'>— %s</text>",
                LEFT + WIDTH + 14,
                TOP + 10 + 18 * number,
                colour,
                contender.replace("&", "&amp;").replace("<", "&lt;"));
    }

    private double[] curve(String contender) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> scores.of(contender).stream()
                        .mapToDouble(
                                trial -> scores.gap(trial.instance(), trial.costAt(seconds * ((double) i / SAMPLES))))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private double y(double gap) {
        return TOP + HEIGHT * (highest - gap) / (highest - lowest);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
