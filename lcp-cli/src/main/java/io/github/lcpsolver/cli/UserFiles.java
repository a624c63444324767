package io.github.lcpsolver.cli;

import io.github.lcpsolver.api.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads and writes the files that the user names, and turns every failure into a sentence. */
final class UserFiles {
    private static final int MOST_ERRORS_SHOWN = 500;

    /** Held while a file is written. */
    private static final Semaphore WRITING = new Semaphore(1);

    /** A way to read a file. */
    interface Reading<T> {
        T read(Path file) throws IOException;
    }

    /** A way to write a file. */
    interface Writing {
        void write(Path file) throws IOException;
    }

    private UserFiles() {}

    static <T> T read(Path file, Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw new Refusal("Cannot read " + file + ": it is a folder.");
        }
        return readAny(file, reading);
    }

    /** Reads a file or a folder. */
    static <T> T readAny(Path file, Reading<T> reading) {
        try {
            return reading.read(file);
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + ": " + cause(e) + ".");
        } catch (InvalidInputException e) {
            throw refusal(file, e);
        }
    }

    /** Returns what the library makes of a file's contents, or refuses the file in the library's words. */
    static <T> T blame(Path file, Supplier<T> use) {
        try {
            return use.get();
        } catch (InvalidInputException e) {
            throw refusal(file, e);
        }
    }

    private static Refusal refusal(Path file, InvalidInputException e) {
        int count = e.errors().size();
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        e.errors().stream().limit(MOST_ERRORS_SHOWN).forEach(error -> lines.add(file + ", " + error));
        if (count > 1) {
            lines.add(count + " errors" + (count > MOST_ERRORS_SHOWN ? ", of which these are the first." : "."));
        }
        return new Refusal(lines.toString());
    }

    /** Writes a file. What its form cannot hold is blamed on the given input. */
    static void write(Path file, Writing writing, Path input) {
        WRITING.acquireUninterruptibly();
        try {
            writing.write(file);
        } catch (IOException e) {
            throw new Refusal("Cannot write " + file + ": " + cause(e) + ".");
        } catch (InvalidInputException e) {
            throw refusal(input, e);
        } finally {
            WRITING.release();
        }
    }

    /**
     * For the end of the process: returns once no file is being written, and lets no other begin, so that a signal
     * leaves no draft behind.
     */
    static void stopWriting() {
        WRITING.acquireUninterruptibly();
    }

    /** Returns what follows the last dot of a file's name, in lower case. */
    static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') <= 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    static boolean isTable(Path file) {
        return Files.isDirectory(file)
                || Set.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods").contains(ending(file));
    }

    /** Refuses a folder that cannot be made, or that has files which could be lost. */
    static void checkFolder(Path folder) {
        if (!Files.exists(folder)) {
            checkWritable(folder);
        } else if (!Files.isDirectory(folder)
                || Objects.requireNonNullElse(folder.toFile().list(), new String[1]).length > 0) {
            throw new Refusal("Cannot write " + folder + ": it is not an empty folder. Name a new one.");
        }
    }

    /** Refuses now what would otherwise fail only after the search. */
    static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String cannot = "Cannot write " + file + ": ";
        if (folder == null || Files.isDirectory(file)) {
            throw new Refusal(cannot + "it is a folder. Name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new Refusal(cannot + "there is no folder " + folder + ".");
        }
        boolean replaced = !Files.exists(file) || Files.isRegularFile(file);
        if ((Files.exists(file) && !Files.isWritable(file)) || (replaced && !Files.isWritable(folder))) {
            throw new Refusal(cannot + "permission denied.");
        }
    }

    /**
     * Refuses an output that cannot be written, or that is one of the other files, which are given by what they are.
     */
    static void checkOutput(Path output, Map<String, Path> others) {
        checkWritable(output);
        others.forEach((what, other) -> {
            boolean same = (Files.exists(output) && Files.exists(other))
                    ? readAny(other, file -> Files.isSameFile(file, output))
                    : other.toAbsolutePath()
                            .normalize()
                            .equals(output.toAbsolutePath().normalize());
            if (Files.isDirectory(other)
                    && ending(output).equals("csv")
                    && readAny(
                            other,
                            folder -> Files.isSameFile(
                                    folder, output.toAbsolutePath().getParent()))) {
                throw new Refusal(
                        "Cannot write " + output + ": it is among the tables of " + other + ". Name another.");
            }
            if (same) {
                throw new Refusal("Cannot write " + output + ": it is " + what + ". Name another.");
            }
        });
    }

    /** Returns the first of plan.json, plan-2.json and so on that does not exist. */
    static Path unusedPlanName(String ending) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of((number == 1 ? "plan." : "plan-" + number + ".") + ending))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
