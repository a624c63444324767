package io.github.lcpsolver.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileWriterTest {
    @Test
    void aFailureHalfwayLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        AtomicFileWriter.TextContent failing = out -> {
            out.write("new".repeat(100_000));
            throw new IOException("No space left on device");
        };
        assertThatThrownBy(() -> AtomicFileWriter.write(file, failing)).hasMessage("No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);
        AtomicFileWriter.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aFailureInOneFileOfAFolderLeavesNothing(@TempDir Path folder) {
        Map<String, AtomicFileWriter.TextContent> files =
                new TreeMap<>(Map.of("a.csv", out -> out.write("a"), "b.csv", out -> {
                    throw new IOException("No space left on device");
                }));
        assertThatThrownBy(() -> AtomicFileWriter.writeFolder(folder.resolve("tables"), files))
                .hasMessage("No space left on device");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProcessThatIsKilledWhileItWritesLeavesTheOldFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        AtomicFileWriterTest.class.getName(),
                        file.toString())
                .start();
        assertThat(writer.getInputStream().read()).isEqualTo('!');
        writer.destroyForcibly().waitFor();
        assertThat(file).hasContent("old");
    }

    /** The child process: writes part of a file, prints "!", and blocks until it is killed. */
    public static void main(String[] arguments) throws IOException {
        AtomicFileWriter.write(Path.of(arguments[0]), out -> {
            out.write("new".repeat(100_000));
            System.out.println('!');
            out.write(System.in.read());
        });
    }
}
