package io.github.lcpsolver.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes to a temporary file and then renames it, so that the target is never partly written. */
public final class AtomicFileWriter {
    private static final Pattern FILE_DESCRIPTOR_PATH = Pattern.compile("/dev/std(out|err)|(/dev|/proc/[^/]+)/fd/.*");

    /** Writes the text of a file. */
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFileWriter() {}

    /** Writes the bytes of a file. */
    public interface ByteContent {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a text in UTF-8. */
    public static void write(Path file, TextContent content) throws IOException {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    public static void writeBytes(Path file, ByteContent content) throws IOException {
        if (Files.exists(file)
                && (!Files.isRegularFile(file)
                        || FILE_DESCRIPTOR_PATH.matcher(file.toString()).matches())) {
            // A pipe, a device or a stream that is already open must not be replaced.
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = target.resolveSibling(".lcp-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, temporary);
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Writes the files of a folder that is new or empty, all of them or none. */
    public static void writeFolder(Path folder, Map<String, TextContent> files) throws IOException {
        Path target = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        if (Files.exists(target)) {
            try (Stream<Path> present = Files.list(target)) {
                if (present.findAny().isPresent()) {
                    throw new FileSystemException(folder.toString(), null, "the folder is not empty. Name a new one");
                }
            }
        }
        Path temporary = Files.createDirectory(target.resolveSibling(".lcp-" + UUID.randomUUID() + ".tmp"));
        try {
            for (Map.Entry<String, TextContent> file : files.entrySet()) {
                write(temporary.resolve(file.getKey()), file.getValue());
            }
            if (Files.exists(target)) {
                // The existing folder may be a shell's working directory, so move the files and keep the folder.
                for (String name : files.keySet()) {
                    Files.move(temporary.resolve(name), target.resolve(name));
                }
            } else {
                Files.move(temporary, target);
            }
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(temporary.resolve(name));
            }
            Files.deleteIfExists(temporary);
        }
    }

    private static void copyPermissions(Path target, Path temporary) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }
}
