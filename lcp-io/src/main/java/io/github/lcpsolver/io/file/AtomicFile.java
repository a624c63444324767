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

/** Writes a file beside its target and then renames it, so that the target is either old or new, and never half. */
public final class AtomicFile {
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/std(out|err)|(/dev|/proc/[^/]+)/fd/.*");

    /** Writes the text of a file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes the bytes of a file. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a text in UTF-8. */
    public static void write(Path file, Content content) throws IOException {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    public static void writeBytes(Path file, Bytes content) throws IOException {
        if (Files.exists(file)
                && (!Files.isRegularFile(file)
                        || DESCRIPTOR.matcher(file.toString()).matches())) {
            // A pipe, a device or a stream that is already open must not be replaced.
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(".lcp-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, draft);
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes the files of a folder that is new or empty, all of them or none. */
    public static void writeFolder(Path folder, Map<String, Content> files) throws IOException {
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
        Path draft = Files.createDirectory(target.resolveSibling(".lcp-" + UUID.randomUUID() + ".tmp"));
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                write(draft.resolve(file.getKey()), file.getValue());
            }
            if (Files.exists(target)) {
                // Somebody's shell may be in it, so the folder itself stays.
                for (String name : files.keySet()) {
                    Files.move(draft.resolve(name), target.resolve(name));
                }
            } else {
                Files.move(draft, target);
            }
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(draft.resolve(name));
            }
            Files.deleteIfExists(draft);
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }
}
