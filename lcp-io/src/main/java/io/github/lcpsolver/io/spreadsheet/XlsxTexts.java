package io.github.lcpsolver.io.spreadsheet;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The texts of a workbook. The shared ones are kept end to end, since there may be millions. */
final class XlsxTexts {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder shared = new StringBuilder();
    private int[] starts = new int[1024];
    private int count;

    void readShared(XlsxArchive archive, String part) {
        archive.parse(part, xml -> {
            if (xml.getLocalName().equals("si")) {
                starts = count + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
                starts[++count] = shared.append(readRuns(xml)).length();
            }
            return true;
        });
    }

    String shared(int index) {
        if (index < 0 || index >= count) {
            throw XlsxArchive.damaged();
        }
        return shared.substring(starts[index], starts[index + 1]);
    }

    /** Reads the current element's text, which may be in runs of several fonts. Phonetic guides are left out. */
    static String readRuns(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (XlsxArchive.nextInside(xml, element)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (!phonetic && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return text.toString();
    }

    /** Returns the cell for a stored text, in which _xHHHH_ stands for a character. */
    static InputCell toCell(String stored) {
        if (!stored.contains("_x")) {
            return InputCell.of(stored);
        }
        return InputCell.of(ESCAPE.matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }
}
