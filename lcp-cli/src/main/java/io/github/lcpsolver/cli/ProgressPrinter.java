package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.roads.RoadListener;
import java.util.Locale;

/** Shows warnings at once and, on a terminal, one line of progress that overwrites itself. */
final class ProgressPrinter implements ProgressListener, RoadListener, AutoCloseable {
    private static final int BAR_WIDTH = 30;

    private final Terminal terminal;
    private int lastLineWidth;

    ProgressPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onWarning(String warning) {
        close();
        terminal.warn(warning);
    }

    @Override
    public void onProgress(Progress progress) {
        if (terminal.isInteractive()) {
            String best = progress.bestCost().isPresent()
                    ? String.format(
                            Locale.ROOT, "best cost %.1f", progress.bestCost().getAsDouble())
                    : "no valid plan yet";
            overwriteLine(String.format(
                    Locale.ROOT,
                    "%d s, %,d iterations, %s",
                    progress.elapsed().toSeconds(),
                    progress.iterations(),
                    best));
        }
    }

    @Override
    public void onProgress(String stage, int done, int steps) {
        if (terminal.isInteractive()) {
            int filled = steps == 0 ? 0 : BAR_WIDTH * done / steps;
            overwriteLine(
                    steps == 0
                            ? stage + "..."
                            : stage + " [" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + done + " of "
                                    + steps);
        }
    }

    @Override
    public void close() {
        if (lastLineWidth > 0) {
            overwriteLine("");
        }
    }

    private void overwriteLine(String line) {
        terminal.printTransient(line + " ".repeat(Math.max(0, lastLineWidth - line.length())));
        lastLineWidth = line.length();
    }
}
