package io.github.lcpsolver.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a text file and detects its encoding: UTF-8, UTF-16 or UTF-32, or else the Windows-1252 that Excel saves. */
public final class TextFileReader {
    private static final int ENCODING_SAMPLE_BYTES = 400;

    private final InputFile file;
    private final Charset charset;
    private char lastCharacter;

    /** Goes through the whole file to find its encoding, and refuses one that is not text. */
    public TextFileReader(InputFile file) throws IOException {
        this.file = file;
        byte[] start = file.start(ENCODING_SAMPLE_BYTES);
        Charset wide = detectUtf16Or32(start);
        Charset unicode = wide == null ? UTF_8 : wide;
        if (decodes(unicode.newDecoder())) {
            charset = unicode;
            return;
        }
        charset = Charset.forName("windows-1252");
        if (wide != null
                || startsWith(start, 0xEF, 0xBB, 0xBF)
                || hasUtf8Letters()
                || !decodes(charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE))) {
            throw invalidInput("the file", "is cut off, or mixes two encodings. Save it again, in UTF-8.");
        }
    }

    /** Returns the text without a byte-order mark. */
    public static String read(Path file) throws IOException {
        try (Reader in = new TextFileReader(new InputFile(file)).open("")) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        }
    }

    /** Opens the text without a byte-order mark, and with another text after its end. */
    public BufferedReader open(String appended) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(
                new SequenceInputStream(file.open(), new ByteArrayInputStream(appended.getBytes(charset))), charset));
        in.mark(1);
        if (in.read() != '\uFEFF') {
            in.reset();
        }
        return in;
    }

    public boolean endsWithLineBreak() {
        return lastCharacter == '\n' || lastCharacter == '\r';
    }

    /** Returns an exception with a single error. */
    public static InvalidInputException invalidInput(String location, String message) {
        return new InvalidInputException(List.of(InputError.of("", location, message)));
    }

    private static @Nullable Charset detectUtf16Or32(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return bytes[0] == (byte) 0xFE ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= bytes.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /**
     * Detects the UTF-8 bytes of letters such as "ø". Read as Windows-1252 they would be "Ã¸", unlikely in real text.
     */
    private boolean hasUtf8Letters() throws IOException {
        try (InputStream in = new BufferedInputStream(file.open())) {
            int previous = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (previous == 0xC3 && (next & 0xC0) == 0x80) {
                    return true;
                }
                previous = next;
            }
            return false;
        }
    }

    private boolean decodes(CharsetDecoder decoder) throws IOException {
        char[] buffer = new char[1 << 13];
        try (Reader in = new InputStreamReader(file.open(), decoder)) {
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                if (new String(buffer, 0, read).indexOf('\0') >= 0) {
                    throw invalidInput("the file", "is not text.");
                }
                lastCharacter = buffer[read - 1];
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }
}
