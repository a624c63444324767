package io.github.lcpsolver.core.search;

import io.github.lcpsolver.api.OperatorStatistics;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One thread's tries, successes and time, by operator. */
public final class OperatorCounters {
    private final Map<String, Line> lines = new LinkedHashMap<>();

    /** The figures of one name. */
    public static final class Line {
        public final String name;
        long tries;
        public long successes;
        long nanos;

        Line(String name) {
            this.name = name;
        }

        /** Counts a try that began at a moment of {@link System#nanoTime()}, and returns the present one. */
        public long tried(long began) {
            long now = System.nanoTime();
            tries++;
            nanos += now - began;
            return now;
        }
    }

    public Line of(String name) {
        return lines.computeIfAbsent(name, Line::new);
    }

    public static List<OperatorStatistics> sum(List<OperatorCounters> tallies) {
        OperatorCounters total = new OperatorCounters();
        tallies.stream().flatMap(tally -> tally.lines.values().stream()).forEach(line -> {
            Line sum = total.of(line.name);
            sum.tries += line.tries;
            sum.successes += line.successes;
            sum.nanos += line.nanos;
        });
        return total.lines.values().stream()
                .map(line -> OperatorStatistics.builder(
                                line.name, line.tries, line.successes, Duration.ofNanos(line.nanos))
                        .build())
                .toList();
    }
}
