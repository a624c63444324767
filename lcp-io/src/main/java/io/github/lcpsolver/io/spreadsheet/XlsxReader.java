package io.github.lcpsolver.io.spreadsheet;

import static io.github.lcpsolver.io.spreadsheet.XlsxArchive.attribute;

import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the sheets of a workbook, and the texts and styles that they share. */
final class XlsxReader {
    /** A reference from one part to another. The type is the last word of its URI. */
    private record Relationship(String id, String type, String part) {}

    private record SheetEntry(String name, boolean hidden, String relationshipId) {}

    private final XlsxArchive archive;
    private final List<SheetEntry> entries = new ArrayList<>();
    private boolean uses1904Dates;

    private XlsxReader(XlsxArchive archive) {
        this.archive = archive;
    }

    static List<InputSheet> read(Path file) throws IOException {
        XlsxArchive archive = new XlsxArchive(file);
        Optional<String> otherFormat = OtherFormats.ofZip(archive::has);
        if (otherFormat.isPresent()) {
            throw TextFileReader.invalidInput("the file", otherFormat.get());
        }
        return new XlsxReader(archive).readSheets();
    }

    private List<InputSheet> readSheets() throws IOException {
        String workbook = find(relationshipsOf(""), link -> link.type().equals("officeDocument"))
                .orElse("xl/workbook.xml");
        readWorkbook(workbook);
        List<Relationship> links = relationshipsOf(workbook);
        XlsxTexts texts = new XlsxTexts();
        find(links, link -> link.type().equals("sharedStrings")).ifPresent(part -> texts.readShared(archive, part));
        XlsxStyles styles = new XlsxStyles(uses1904Dates);
        find(links, link -> link.type().equals("styles")).ifPresent(part -> styles.read(archive, part));
        List<InputSheet> sheets = new ArrayList<>();
        for (SheetEntry entry : entries) {
            String part = find(links, link -> link.id().equals(entry.relationshipId()))
                    .orElseThrow(XlsxArchive::damaged);
            sheets.add(new InputSheet(
                    entry.name(),
                    "sheet \"" + entry.name() + "\"",
                    entry.hidden() ? InputSheet.Kind.HIDDEN_SHEET : InputSheet.Kind.VISIBLE_SHEET,
                    new XlsxSheetReader(archive, part, texts, styles)));
        }
        return sheets;
    }

    private void readWorkbook(String part) {
        archive.parse(part, xml -> {
            if (xml.getLocalName().equals("workbookPr")) {
                uses1904Dates |= XlsxArchive.booleanAttribute(xml, "date1904", false);
            } else if (xml.getLocalName().equals("sheet")
                    && !attribute(xml, "id").isEmpty()) {
                entries.add(new SheetEntry(
                        attribute(xml, "name"),
                        attribute(xml, "state").matches("hidden|veryHidden"),
                        attribute(xml, "id")));
            }
            return true;
        });
        if (entries.isEmpty()) {
            throw XlsxArchive.damaged();
        }
    }

    private List<Relationship> relationshipsOf(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> links = new ArrayList<>();
        if (archive.has(list)) {
            archive.parse(list, xml -> {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target");
                links.add(new Relationship(
                        attribute(xml, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        (target.startsWith("/") ? target : folder + target)
                                .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                return true;
            });
        }
        return links;
    }

    private Optional<String> find(List<Relationship> links, Predicate<Relationship> wanted) {
        return links.stream()
                .filter(wanted)
                .map(Relationship::part)
                .filter(archive::has)
                .findFirst();
    }
}
