package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Window;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** When the loading of each order may start, day by day. */
public final class TimeWindows {
    private static final int[] ALWAYS = {0, Integer.MAX_VALUE};
    private static final int[] NEVER = {};

    /** By order, then day; no days for an order without windows. */
    private final int[][][] spans;

    /** By order × days + day, if there are any windows: the start of the first, and the end of the last. */
    private final int[] opens;

    private final int[] closes;
    private final int days;

    public final boolean any;

    /** Whether some order has more than one window on one day. */
    public final boolean severalADay;

    TimeWindows(Problem problem, List<RemainingOrder> orders) {
        spans = orders.stream()
                .map(order -> problem.days().stream()
                        .filter(day -> !order.order().windows().isEmpty())
                        .map(day -> spans(order, day))
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        any = orders.stream().anyMatch(order -> !order.order().windows().isEmpty());
        severalADay = Arrays.stream(spans).flatMap(Arrays::stream).anyMatch(ofDay -> ofDay.length > 2);
        days = problem.days().size();
        opens = new int[any ? spans.length * days : 0];
        closes = new int[opens.length];
        for (int i = 0; i < opens.length; i++) {
            int[] ofDay = of(i / days, i % days);
            opens[i] = ofDay.length == 0 ? 0 : ofDay[0];
            closes[i] = ofDay.length == 0 ? Integer.MAX_VALUE : ofDay[ofDay.length - 1];
        }
    }

    /**
     * Returns the start of an order's first window on a day, and below the end of its last. There must be {@link #any}.
     */
    public int opens(int order, int day) {
        return opens[order * days + day];
    }

    public int closes(int order, int day) {
        return closes[order * days + day];
    }

    /** Returns the first and the last second of each window of a day, in order and apart. */
    public int[] of(int order, int day) {
        return spans[order].length == 0 ? ALWAYS : spans[order][day];
    }

    private static int[] spans(RemainingOrder order, CollectionDay day) {
        int opens = order.isCarried() ? 0 : Units.secondOfDay(day.firstDeparture());
        IntArrayList spans = new IntArrayList();
        for (Window window : order.order().windows().stream()
                .sorted(Comparator.comparing(Window::from))
                .toList()) {
            long from = Math.max(opens, Seconds.since(day.date(), window.from()));
            long to = Math.min(Units.DAY_SECONDS, Seconds.since(day.date(), window.to()));
            if (from > to) {
                continue;
            }
            if (!spans.isEmpty() && from <= spans.topInt() + 1L) {
                spans.add(Math.max(spans.popInt(), (int) to));
            } else {
                spans.add((int) from);
                spans.add((int) to);
            }
        }
        return spans.isEmpty() ? NEVER : spans.toIntArray();
    }
}
