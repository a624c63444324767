package io.github.lcpsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Window;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merged cells, hidden sheets and rows, date cells, and the dialects of xlsx. */
class WorkbookFeaturesTest extends OrderListReading {
    private static final String STALE = HEADER + "old,f9,60,10,bull,1\n";

    @Test
    void aMergedCellHoldsForItsWholeRangeHoweverLongAndWhateverLiesBeneathIt() throws IOException {
        String rows = IntStream.rangeClosed(1, 71)
                .mapToObj(i -> "o" + i + ",f" + i + ",60,10,bull,1," + (i == 1 ? "infected" : i == 5 ? "normal" : ""))
                .collect(Collectors.joining("\n", HEADER.strip() + ",health\n", ""));
        assertThat(read(new TestWorkbook().sheet("a", rows, "G2:G71")).farms())
                .filteredOn(farm -> farm.health() != Health.INFECTED)
                .extracting(Farm::id)
                .containsExactly("f71");
        assertThat(warnings).isEmpty();
    }

    @Test
    void mergesThatAreOnlyLayoutAddNoRowAndNoColumn() throws IOException {
        Problem clean = read(TWO_ORDERS);
        String rows = """
                Week 19
                order,farm,,position,,category,count
                ,,,lat,lon,,
                o1,f1,,60.9,10.8,bull,3
                ,,,,,,
                The north
                o2,f2,,60.8,10.7,heifer,4
                """;
        assertThat(read(new TestWorkbook()
                        .sheet(
                                "a",
                                rows,
                                "A1:G1 A2:A3 B2:C3 D2:E2 F2:F3 G2:G3 A4:A5 B4:C5 D4:D5 E4:E5 F4:F5 G4:G5 A6:G6 B7:C7"
                                        .split(" ", -1))))
                .isEqualTo(clean);
        assertThat(warnings).singleElement().asString().contains("row 6", "heading");
    }

    @Test
    void anOrderMergedOverItsLotsKeepsThemAllAndAMergedCountIsWarnedOf() throws IOException {
        Problem clean = read(HEADER + "o1,f1,60,10,bull,3\no1,f1,60,10,heifer,3\n");
        assertThat(read(new TestWorkbook()
                        .sheet("a", HEADER + "o1,f1,60,10,bull,3\n,,,,heifer,", "A2:A3", "B2:B3", "F2:F3")))
                .isEqualTo(clean);
        assertThat(warnings).singleElement().asString().contains("row 3", "merged");
    }

    @Test
    void theVisibleListWinsOverAHiddenOneAndItsWindows() throws IOException {
        Problem clean = read(TWO_ORDERS);
        assertThat(read(new TestWorkbook()
                        .hiddenSheet("orders", STALE)
                        .hiddenSheet("windows", "order,from,to\no1,2027-05-10,2027-05-10")
                        .sheet("Week 19", TWO_ORDERS)))
                .isEqualTo(clean);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.matches("The hidden sheet .* is not read."));
    }

    @Test
    void aHiddenListIsReadOnlyIfNoVisibleSheetMayBeMeant() throws IOException {
        assertThat(read(new TestWorkbook().hiddenSheet("orders", STALE).sheet("Cover", "Week 19"))
                        .orders())
                .hasSize(1);
        assertThat(warnings).anyMatch(warning -> warning.contains("is hidden, and is read"));
        assertThatThrownBy(() -> read(new TestWorkbook()
                        .hiddenSheet("orders", STALE)
                        .sheet("Week 19", TWO_ORDERS.replace("count", "antall"))))
                .hasMessageContainingAll("\"orders\": is hidden", "\"Week 19\", row 1: the header lacks \"count\"");
        assertThatThrownBy(() -> read(new TestWorkbook()
                        .hiddenSheet("orders", STALE)
                        .sheet("19", TWO_ORDERS)
                        .sheet("20", TWO_ORDERS)))
                .hasMessageContaining("Name the right one");
    }

    @Test
    void aHiddenTableOfAProblemIsReadUnlessAVisibleSheetHoldsTheSameTable() throws IOException {
        Problem problem = ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM));
        Path file = rewritten(problem, xml -> xml.replaceAll("name=\"(lairage|windows)\"", "$0 state='hidden'"));
        assertThat(ProblemTables.read(file, Map.of(), warnings::add)).isEqualTo(problem);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("is hidden, and is read"));
        // The sheet "orders" is renamed, and a hidden one of that name has the rows of "windows".
        file = rewritten(
                problem,
                xml -> xml.replace("name=\"orders\"", "name=\"Week 19\"")
                        .replaceAll("<sheet name=\"windows\"([^>]*>)", "$0<sheet name='orders' state='hidden'$1"));
        assertThat(ProblemTables.read(file, Map.of(), warnings::add)).isEqualTo(problem);
        assertThat(warnings).contains("The hidden sheet \"orders\" is not read.");
    }

    @Test
    void aHiddenRowAndAStruckNoteAreReadWithAWarning() throws IOException {
        Problem clean = read(TWO_ORDERS);
        String rows = TWO_ORDERS.replace("count", "count,comment").replace(",4", ",4, s='4'><v>1</v>");
        assertThat(read(new TestWorkbook()
                        .sheet("a", rows)
                        .edit(xml -> xml.replaceFirst("</row><row>", "</row><row hidden='1'>"))))
                .isEqualTo(clean);
        assertThat(warnings.toString()).contains("row 2 is hidden", "row 3 has text that is struck through");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " s='4'><v>4</v>",
                " t='inlineStr'><is><r><rPr><strike/></rPr><t>3</t></r><r><t>4</t></r></is>",
                " t='s'><v>1</v>"
            })
    void aRowWithAStruckValueIsRefused(String count) {
        assertThatThrownBy(() -> read(new TestWorkbook()
                        .sharedTexts("<si><t>3</t></si><si><r><rPr><strike/></rPr><t>4</t></r></si>")
                        .sheet("a", TWO_ORDERS.replace(",3", ", t='s'><v>0</v>").replace(",4", "," + count))))
                .hasMessageContainingAll("row 3: it has text that is struck through", "Delete")
                .hasMessageNotContaining("row 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fullCalcOnLoad='1'", "calcMode='manual' calcOnSave='0'", "calcCompleted='false'"})
    void aZeroInPlaceOfAResultIsRefusedAndAnotherResultIsWarnedOf(String calculation) throws IOException {
        String rows = "order,farm,lat,lon,bull,heifer\no1,f1,60,10,1, ><f>2+3</f><v>0</v>";
        assertThatThrownBy(
                        () -> read(new TestWorkbook().calculation(calculation).sheet("a", rows)))
                .hasMessageContainingAll("row 2, column \"heifer\"", "never worked out", "recalculate");
        assertThat(read(new TestWorkbook().sheet("a", rows)).orders()).containsExactly(Order.of("o1", "f1", "bull", 1));
        assertThat(read(new TestWorkbook().calculation(calculation).sheet("a", rows.replace(">0<", ">5<")))
                        .orders()
                        .get(0)
                        .animals())
                .containsExactly(Lot.of("bull", 1), Lot.of("heifer", 5));
        assertThat(warnings).singleElement().asString().contains("row 2", "out of date");
    }

    @Test
    void aHeadingThatWasNeverWorkedOutIsRefused() {
        assertThatThrownBy(() ->
                        read(new TestWorkbook().sheet("a", "order,farm,lat,lon,bull, ><f>Z1</f>\no1,f1,60,10,1,5")))
                .hasMessageContaining("row 1: a heading holds a formula that was never worked out");
    }

    /** The cell holds 1/120 of a day, or else the number 12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [m]                    | 0.008333333333333333
            [MM]                   | 0.00833333333333333
            [m] &quot;min&quot;    | 0.008333333333333333
            [s]                    | 0.008333333333333333
            [h]                    | 0.008333333333333333
            [mm]:ss.0              | 0.008333333333333333
            m:s                    | 0.008333333333333333
            [$-414][Red][hh]:mm;@  | 0.008333333333333333
            0 &quot;minutes&quot;  | 12
            [Red]0\\ \\m\\i\\n\\s | 12
            """)
    void anElapsedTimeInAnyFormatIsThatManyMinutes(String format, String value) throws IOException {
        String rows =
                HEADER.strip() + ",stopMinutes\no1,f1,60,10,bull,3,12\no2,f1,,,bull,3, s='1'><v>" + value + "</v>";
        assertThat(read(new TestWorkbook().sheet("a", rows).edit(xml -> xml.replace("dd\\.mm\\.yyyy", format)))
                        .farms()
                        .get(0)
                        .stopTime())
                .hasMinutes(12);
    }

    @Test
    void aFormulaThatAddsUpItsColumnMarksTotalsButOneThatAddsUpItsRowDoesNot() throws IOException {
        Problem clean = read(TWO_ORDERS);
        assertThat(read(new TestWorkbook()
                        .sheet(
                                "a",
                                TWO_ORDERS.replace(",4", ", ><f>SUM(H3:J3)</f><v>4</v>")
                                        + "Alle,2 gårder,,,, ><f>SUM(F2:F3)</f><v>7</v>")))
                .isEqualTo(clean);
        assertThat(warnings).singleElement().asString().contains("row 4 is a row of totals");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s='1'><v>46517</v>                        | 2027-05-11T00:00
            s='2'><v>46518</v>                        | 2027-05-11T00:00
            s='1'><v>46517.5</v>                      | 2027-05-10T12:00
            t='d'><v>2027-05-10</v>                   | 2027-05-11T00:00
            t='d' s='1'><v>2027-05-10T00:00:00</v>    | 2027-05-11T00:00
            t='d' s='2'><v>2027-05-11T00:00:00</v>    | 2027-05-11T00:00
            t='d'><v>2027-05-10T14:29:59.9999997Z</v> | 2027-05-10T14:30
            """)
    void aCellThatShowsOnlyADateEndsAWindowAtTheEndOfThatDay(String cell, LocalDateTime end) throws IOException {
        String rows = HEADER.strip() + ",from,to\no1,f1,60,10,bull,3, t='d'><v>2027-05-10</v>, " + cell;
        assertThat(read(new TestWorkbook().sheet("a", rows)).orders().get(0).windows())
                .containsExactly(new Window(LocalDateTime.of(2027, 5, 10, 0, 0), end));
    }

    @ParameterizedTest
    @CsvSource({"00:12:00", "T00:12:00.000", "PT12M", "1899-12-31T00:12:00"})
    void anIsoTimeIsATime(String time) throws IOException {
        String rows = HEADER.strip() + ",stopMinutes\no1,f1,60,10,bull,3, t='d' s='3'><v>" + time + "</v>";
        assertThat(read(new TestWorkbook().sheet("a", rows)).farms().get(0).stopTime())
                .hasMinutes(12);
    }

    @Test
    void aTextInSeveralFontsIsOneText() throws IOException {
        String name =
                " t='inlineStr'><is><r><t>Li &amp; </t></r><r><rPr><b/></rPr><t>Ås</t></r><rPh><t>x</t></rPh></is>";
        assertThat(read(new TestWorkbook().sheet("a", HEADER.strip() + ",name\no1,f1,60,10,bull,3," + name))
                        .farms()
                        .get(0)
                        .name())
                .contains("Li & Ås");
    }

    @Test
    void strictOoxmlIsReadLikeAnyOther() throws IOException {
        Problem problem = ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM));
        Path file = rewritten(
                problem,
                xml -> xml.replaceAll(
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", "purl.oclc.org/ooxml/$1"));
        assertThat(ProblemTables.read(file, Map.of(), warnings::add)).isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource({
        "content.xml, OpenDocument",
        "xl/workbook.bin, .xlsb",
        "Index/Document.iwa, Numbers",
        "word/document.xml, is not an xlsx"
    })
    void anotherKindOfZipFileIsNamed(String part, String format) {
        assertThatThrownBy(() -> read(TestWorkbook.zip(folder.resolve("a.xlsx"), Map.of(part, ""))))
                .hasMessageContainingAll(format, ".xlsx or CSV");
    }

    @ParameterizedTest
    @CsvSource({"<?xml version='1.0'?> <office:document>, OpenDocument", "<html><table>, web page", "%PDF-1.7, PDF"})
    void soIsAnotherKindOfText(String start, String format) {
        assertThatThrownBy(() -> read(start)).hasMessageContainingAll(format, ".xlsx or CSV");
    }

    private Path rewritten(Problem problem, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("p.xlsx");
        ProblemTables.writeWorkbook(problem, file);
        try (FileSystem zip = FileSystems.newFileSystem(file);
                Stream<Path> parts = Files.walk(zip.getPath("/"))) {
            for (Path part : parts.filter(Files::isRegularFile).toList()) {
                Files.writeString(part, change.apply(Files.readString(part)));
            }
        }
        return file;
    }
}
