package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.roads.RoadListener;
import java.util.Locale;

/** Shows warnings at once and, on a terminal, one line of progress that overwrites itself. */
final class ProgressLine implements ProgressListener, RoadListener, AutoCloseable {
    private static final int BAR = 30;

    private final Terminal terminal;
    private int width;

    ProgressLine(Terminal terminal) {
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
            show(String.format(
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
            int filled = steps == 0 ? 0 : BAR * done / steps;
            show(
                    steps == 0
                            ? stage + "..."
                            : stage + " [" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] " + done + " of "
                                    + steps);
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.err().flush();
        width = line.length();
    }
}
