package io.github.lcpsolver.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a text file and detects its encoding: UTF-8, UTF-16 or UTF-32, or else the Windows-1252 that Excel saves. */
public final class TextFileReader {
    public static final int MAX_BYTES = 500_000_000;
    private static final int ENCODING_SAMPLE_BYTES = 400;

    private TextFileReader() {}

    /** Returns the text without a byte-order mark. */
    public static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return decode(readBytes(in));
        }
    }

    public static byte[] readBytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw invalidInput("the file", "has more than " + MAX_BYTES + " bytes, which is the limit.");
        }
        return bytes;
    }

    public static String decode(byte[] bytes) {
        Charset wide = detectUtf16Or32(bytes);
        Optional<String> decoded = decodeStrictly(bytes, wide == null ? UTF_8 : wide);
        boolean isUnicode = wide != null || startsWith(bytes, 0xEF, 0xBB, 0xBF);
        if (decoded.isEmpty() && (isUnicode || hasUtf8Letters(bytes))) {
            throw invalidInput("the file", "is cut off, or mixes two encodings. Save it again, in UTF-8.");
        }
        String text = decoded.orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
        if (text.indexOf('\0') >= 0) {
            throw invalidInput("the file", "is not text.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Returns an exception with a single error. */
    public static InvalidInputException invalidInput(String location, String message) {
        return new InvalidInputException(List.of(InputError.of("", location, message)));
    }

    private static @Nullable Charset detectUtf16Or32(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, ENCODING_SAMPLE_BYTES);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /**
     * Detects the UTF-8 bytes of letters such as "ø". Read as Windows-1252 they would be "Ã¸", unlikely in real text.
     */
    private static boolean hasUtf8Letters(byte[] bytes) {
        return IntStream.range(1, bytes.length).anyMatch(i -> bytes[i - 1] == (byte) 0xC3 && (bytes[i] & 0xC0) == 0x80);
    }

    private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }
}
