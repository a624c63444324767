package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Validates, reads and writes the files that the user names. Each failure becomes a {@link BadInputException}. */
final class UserFileAccess {
    private static final int MAX_ERRORS_SHOWN = 500;

    /** Held while a file is written. */
    private static final Semaphore WRITE_LOCK = new Semaphore(1);

    /** Reads a value from a file. */
    interface ReadOperation<T> {
        T read(Path file) throws IOException;
    }

    /** Writes one file. */
    interface WriteOperation {
        void write(Path file) throws IOException;
    }

    private UserFileAccess() {}

    static <T> T read(Path file, ReadOperation<T> operation) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("Cannot read " + file + ": it is a folder.");
        }
        return readFileOrFolder(file, operation);
    }

    static <T> T readFileOrFolder(Path file, ReadOperation<T> operation) {
        try {
            return operation.read(file);
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + describeCause(e) + ".");
        } catch (InvalidInputException e) {
            throw toBadInput(file, e);
        }
    }

    /** Runs a library call, and reports its {@link InvalidInputException} as errors in the given file. */
    static <T> T attributeErrorsTo(Path file, Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            throw toBadInput(file, e);
        }
    }

    static BadInputException toBadInput(Path file, InvalidInputException e) {
        int count = e.errors().size();
        List<String> lines = new ArrayList<>();
        e.errors().stream().limit(MAX_ERRORS_SHOWN).forEach(error -> lines.add(file + ", " + error));
        if (count > 1) {
            lines.add(count + " errors" + (count > MAX_ERRORS_SHOWN ? ", of which these are the first." : "."));
        }
        return new BadInputException(lines);
    }

    /** Writes a file. Data that its format cannot hold is reported as an error in the given input file. */
    static void write(Path file, WriteOperation operation, Path input) {
        WRITE_LOCK.acquireUninterruptibly();
        try {
            operation.write(file);
        } catch (IOException e) {
            throw new BadInputException("Cannot write " + file + ": " + describeCause(e) + ".");
        } catch (InvalidInputException e) {
            throw toBadInput(input, e);
        } finally {
            WRITE_LOCK.release();
        }
    }

    /**
     * For the shutdown hook: waits for the current write to finish and blocks all later ones, so that a signal leaves
     * no temporary file behind.
     */
    static void blockFurtherWrites() {
        WRITE_LOCK.acquireUninterruptibly();
    }

    /** Returns what follows the last dot of a file's name, in lower case. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') <= 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    static boolean isTable(Path file) {
        return Files.isDirectory(file)
                || Set.of("csv", "tsv", "txt", "xlsx", "xlsm", "xlsb", "xls", "ods", "fods", "numbers")
                        .contains(extension(file));
    }

    /** Returns the first of plan.json, plan-2.json and so on that does not exist. */
    static Path unusedPlanName(String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of((number == 1 ? "plan." : "plan-" + number + ".") + extension))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private static String describeCause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
