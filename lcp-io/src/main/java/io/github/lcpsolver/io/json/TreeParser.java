package io.github.lcpsolver.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.file.TextFile;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Turns Jackson's tokens into {@link Value}s, within limits that keep a hostile or mistaken file from filling memory.
 */
final class TreeParser {
    static final int MOST_DEPTH = 50;
    static final int MOST_VALUES = 5_000_000;

    private static final int LONGEST_TEXT = 1_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(Document.MOST_BYTES)
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .build();

    private final JsonParser parser;
    private int values;

    private TreeParser(JsonParser parser) {
        this.parser = parser;
    }

    static Value parse(InputStream in) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            return new TreeParser(parser).document();
        } catch (CharConversionException e) {
            throw TextFile.refusal("the file", "is not text in UTF-8 or UTF-16. Save it as JSON in UTF-8.");
        }
    }

    private Value document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw TextFile.refusal("the file", "is empty.");
            }
            Value root = value(0, "");
            if (parser.nextToken() != null) {
                throw refusal("more text follows the closing brace. Remove it, or look for a brace too many.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw refusal("a text, a name, a number or the file itself is longer than the limit.");
        } catch (JsonProcessingException e) {
            throw refusal(explain(e.getOriginalMessage()));
        }
    }

    private static String explain(String jackson) {
        if (jackson.contains("UTF-8")) {
            return "this is not UTF-8. Save the file as JSON in UTF-8.";
        }
        if (jackson.contains("end-of-input")) {
            return "the file ends too early. Was it cut off, or is a bracket or a quote missing?";
        }
        String cause = jackson.split(": enable|\\(for \\w+ starting|\\(not recognized|\\n", -1)[0].strip();
        return "this is not JSON: " + cause + ". Look for a missing or extra comma, bracket or quote, or a comment.";
    }

    private Value value(int depth, String path) throws IOException {
        if (depth > MOST_DEPTH) {
            throw refusal("brackets are nested more than " + MOST_DEPTH + " deep, which is the limit.");
        }
        if (++values > MOST_VALUES) {
            throw refusal("the file has more than " + MOST_VALUES + " values outside its matrix, which is the limit.");
        }
        int line = parser.currentTokenLocation().getLineNr();
        Object content = switch (parser.currentToken()) {
            case START_OBJECT -> fields(depth, path);
            case START_ARRAY -> depth == 3 && isMatrix(path) ? row() : items(depth, path);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
        return new Value(content, line);
    }

    private static boolean isMatrix(String path) {
        return path.equals(".travel.metres") || path.equals(".travel.seconds");
    }

    private BigDecimal number() throws IOException {
        double rough = parser.getDoubleValue();
        // An exponent in the millions would make exact arithmetic take minutes.
        if (Math.abs(rough) > 1e100) {
            throw refusal("the number " + parser.getText() + " is too large.");
        }
        return Math.abs(rough) < 1e-100 ? BigDecimal.ZERO : new BigDecimal(parser.getText());
    }

    private Value.Fields fields(int depth, String path) throws IOException {
        Value.Fields fields = new Value.Fields(new LinkedHashMap<>(), new ArrayList<>());
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            if (fields.byName().put(name, value(depth + 1, depth < 2 ? path + "." + name : "")) != null) {
                fields.repeated().add(name);
            }
        }
        return fields;
    }

    private Value.Items items(int depth, String path) throws IOException {
        List<Value> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value(depth + 1, path));
        }
        return new Value.Items(list);
    }

    private Value.Row row() throws IOException {
        Value.Row row = new Value.Row();
        int[] cells = new int[64];
        int size = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (size == Limits.PLACES) {
                throw refusal("a row of the matrix has more than " + Limits.PLACES + " cells, which is the limit.");
            }
            double cell = token.isNumeric() ? parser.getDoubleValue() : TravelMatrix.NO_ROAD;
            boolean good = token == JsonToken.VALUE_NULL || (cell >= 0 && cell == (int) cell);
            if (!good && row.badIndex < 0) {
                row.badIndex = size;
                row.badText = token == JsonToken.VALUE_STRING ? '"' + parser.getText() + '"' : parser.getText();
            }
            parser.skipChildren();
            cells = size < cells.length ? cells : Arrays.copyOf(cells, 2 * size);
            cells[size++] = good ? (int) cell : 0;
        }
        row.cells = Arrays.copyOf(cells, size);
        return row;
    }

    private InvalidInputException refusal(String message) {
        JsonLocation at = parser.currentLocation();
        return TextFile.refusal("line " + at.getLineNr() + ", column " + at.getColumnNr(), message);
    }
}
