package io.github.lcpsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Standard output, standard error, Ctrl-C handling and process exit, in a form that tests can replace. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintWriter unescapedOut;
    private final PrintWriter unescapedErr;
    private final boolean interactive;
    private volatile @Nullable Runnable interruptAction;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    Terminal(Writer out, Writer err, boolean interactive, boolean ownsProcess) {
        this.out = new EscapingPrintWriter(out);
        this.err = new EscapingPrintWriter(err);
        unescapedOut = new PrintWriter(out, true);
        unescapedErr = new PrintWriter(err, true);
        this.interactive = interactive;
        if (ownsProcess) {
            Thread command = Thread.currentThread();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(command)));
        }
    }

    static Terminal ofSystem() {
        // Java cannot tell whether standard error is a terminal, so the launcher script sets this property.
        String property = System.getProperty("lcp.terminal");
        return new Terminal(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
                new OutputStreamWriter(System.err, UTF_8),
                property == null ? hasConsole() : Boolean.parseBoolean(property),
                true);
    }

    /** In Java 22 to 24 a console exists even when the streams are redirected, so {@code isTerminal} is asked too. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** For the help, which has colours and no text of the user's. */
    PrintWriter unescapedOut() {
        return unescapedOut;
    }

    /** Prints a line on standard error that the next one overwrites. */
    void printTransient(String line) {
        unescapedErr.print("\r" + EscapingPrintWriter.escape(line) + "\r");
        unescapedErr.flush();
    }

    /** Returns the stream for messages: standard error if the output file is standard output, else standard output. */
    PrintWriter messageStreamFor(Path output) {
        return Set.of("/dev/stdout", "/dev/fd/1").contains(output.toString()) ? err : out;
    }

    void warn(String warning) {
        err.println("Warning: " + warning);
    }

    /** Returns a consumer that prints each warning with the file's name in front. */
    Consumer<String> warningsFor(Path file) {
        return warning -> warn(file + ": " + warning);
    }

    boolean isInteractive() {
        return interactive;
    }

    /** From now on, Ctrl-C or a request to terminate runs the action, and then lets the command finish. */
    void onInterrupt(Runnable action) {
        interruptAction = action;
    }

    private void shutDown(Thread command) {
        Runnable action = interruptAction;
        if (action == null) {
            UserFileAccess.blockFurtherWrites();
        } else if (!exitCode.isDone()) {
            action.run();
            Runtime.getRuntime().halt(awaitExitCode(command));
        }
    }

    private int awaitExitCode(Thread command) {
        while (!exitCode.isDone() && command.isAlive()) {
            LockSupport.parkNanos(5_000_000);
        }
        return exitCode.getNow(Main.FAILED);
    }

    void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }
}
