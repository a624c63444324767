package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.Progress;
import io.github.lcpsolver.api.ProgressListener;
import java.util.Locale;

/** Shows warnings at once and, on a terminal, one line of progress that overwrites itself. */
final class ProgressLine implements ProgressListener, AutoCloseable {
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
