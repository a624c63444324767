package io.github.lcpsolver.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns Jackson's tokens into {@link LocatedJsonValue}s, within limits that keep a hostile or mistaken file from
 * filling memory.
 */
final class JsonTreeParser {
    static final int MAX_DEPTH = 50;
    static final int MAX_VALUES = 5_000_000;

    private static final int MAX_STRING_LENGTH = 1_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(JsonDocument.MAX_BYTES)
                    .maxStringLength(MAX_STRING_LENGTH)
                    .build())
            .build();

    private final JsonParser parser;
    private final Map<String, Integer> maxEntriesByField;
    private int valueCount;

    private JsonTreeParser(JsonParser parser, Map<String, Integer> maxEntriesByField) {
        this.maxEntriesByField = maxEntriesByField;
        this.parser = parser;
    }

    static LocatedJsonValue parse(InputStream in, Map<String, Integer> maxEntriesByField) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            return new JsonTreeParser(parser, maxEntriesByField).parseDocument();
        } catch (CharConversionException e) {
            throw TextFileReader.invalidInput("the file", "is not text in UTF-8 or UTF-16. Save it as JSON in UTF-8.");
        }
    }

    private LocatedJsonValue parseDocument() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw TextFileReader.invalidInput("the file", "is empty.");
            }
            LocatedJsonValue root = parseValue(0, "");
            if (parser.nextToken() != null) {
                throw errorAtCurrentToken(
                        "more text follows the closing brace. Remove it, or look for a brace too many.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw errorAtCurrentToken("a text, a name, a number or the file itself is longer than the limit.");
        } catch (JsonProcessingException e) {
            throw errorAtCurrentToken(explainSyntaxError(e.getOriginalMessage()));
        }
    }

    private static String explainSyntaxError(String jacksonMessage) {
        if (jacksonMessage.contains("UTF-8")) {
            return "this is not UTF-8. Save the file as JSON in UTF-8.";
        }
        if (jacksonMessage.contains("end-of-input")) {
            return "the file ends too early. Was it cut off, or is a bracket or a quote missing?";
        }
        String cause = jacksonMessage.split(": enable|\\(for \\w+ starting|\\(not recognized|\\n", -1)[0].strip();
        return "this is not JSON: " + cause + ". Look for a missing or extra comma, bracket or quote, or a comment.";
    }

    private LocatedJsonValue parseValue(int depth, String path) throws IOException {
        if (depth > MAX_DEPTH) {
            throw errorAtCurrentToken("brackets are nested more than " + MAX_DEPTH + " deep, which is the limit.");
        }
        if (++valueCount > MAX_VALUES) {
            throw errorAtCurrentToken(
                    "the file has more than " + MAX_VALUES + " values outside its matrix, which is the limit.");
        }
        int line = parser.currentTokenLocation().getLineNr();
        Object content = switch (parser.currentToken()) {
            case START_OBJECT -> parseObject(depth, path);
            case START_ARRAY -> depth == 3 && isMatrix(path) ? parseMatrixRow() : parseArray(depth, path);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parseNumber();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
        return new LocatedJsonValue(content, line);
    }

    private static boolean isMatrix(String path) {
        return path.equals(".travel.metres") || path.equals(".travel.seconds");
    }

    private BigDecimal parseNumber() throws IOException {
        double approximate = parser.getDoubleValue();
        // An exponent in the millions would make exact arithmetic take minutes.
        if (Math.abs(approximate) > 1e100) {
            throw errorAtCurrentToken("the number " + parser.getText() + " is too large.");
        }
        return Math.abs(approximate) < 1e-100 ? BigDecimal.ZERO : new BigDecimal(parser.getText());
    }

    private LocatedJsonValue.ObjectContent parseObject(int depth, String path) throws IOException {
        LocatedJsonValue.ObjectContent fields =
                new LocatedJsonValue.ObjectContent(new LinkedHashMap<>(), new ArrayList<>());
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            if (fields.byName().put(name, parseValue(depth + 1, depth < 2 ? path + "." + name : "")) != null) {
                fields.duplicateNames().add(name);
            }
        }
        return fields;
    }

    private LocatedJsonValue.ArrayContent parseArray(int depth, String path) throws IOException {
        List<LocatedJsonValue> list = new ArrayList<>();
        int line = parser.currentTokenLocation().getLineNr();
        int maxEntries = maxEntriesByField.getOrDefault(String.valueOf(parser.currentName()), MAX_VALUES);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (list.size() == maxEntries) {
                throw tooManyEntries(line, maxEntries);
            }
            list.add(parseValue(depth + 1, path));
        }
        return new LocatedJsonValue.ArrayContent(list);
    }

    /** Counts the rest of a list that is too long, and keeps none of it. */
    private InvalidInputException tooManyEntries(int line, int maxEntries) throws IOException {
        long count = maxEntries;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            parser.skipChildren();
            count++;
        }
        String path = parser.getParsingContext()
                .pathAsPointer()
                .toString()
                .replaceAll("/(\\d+)(?=/)", "[$1]")
                .replace('/', '.')
                .substring(1);
        return new InvalidInputException(List.of(InputError.of(
                path, "line " + line + ", " + path, "has " + count + " entries. The limit is " + maxEntries + ".")));
    }

    private LocatedJsonValue.MatrixRow parseMatrixRow() throws IOException {
        LocatedJsonValue.MatrixRow row = new LocatedJsonValue.MatrixRow();
        int[] cells = new int[64];
        int size = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (size == Limits.PLACES) {
                throw errorAtCurrentToken(
                        "a row of the matrix has more than " + Limits.PLACES + " cells, which is the limit.");
            }
            double cell = token.isNumeric() ? parser.getDoubleValue() : TravelMatrix.NO_ROAD;
            boolean valid = token == JsonToken.VALUE_NULL || (cell >= 0 && cell == (int) cell);
            if (!valid && row.badIndex < 0) {
                row.badIndex = size;
                row.badText = token == JsonToken.VALUE_STRING ? '"' + parser.getText() + '"' : parser.getText();
            }
            parser.skipChildren();
            cells = size < cells.length ? cells : Arrays.copyOf(cells, 2 * size);
            cells[size++] = valid ? (int) cell : 0;
        }
        row.cells = Arrays.copyOf(cells, size);
        return row;
    }

    private InvalidInputException errorAtCurrentToken(String message) {
        JsonLocation at = parser.currentLocation();
        return TextFileReader.invalidInput("line " + at.getLineNr() + ", column " + at.getColumnNr(), message);
    }
}
