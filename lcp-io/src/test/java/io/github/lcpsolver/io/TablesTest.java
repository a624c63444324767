package io.github.lcpsolver.io;

import static io.github.lcpsolver.io.SampleFiles.problemWithoutOrders;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import io.github.lcpsolver.io.spreadsheet.XlsxWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String ORDERS = """
   order,farm,name,lat,lon,stopMinutes,trailerAccess,category,count,horned,from,to
   007,f1,Øvre gård,60.9865,10.8044,7.5,no,bull,3,yes,2027-05-10 06:00,2027-05-10 14:30
   007,f1,,,,,,bull,1,unknown,,
   o2,f2,"Li, nedre",61.25,10.2,,yes,bull,1200,no,,
   """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aRowForEachLotBecomesFarmsAndOrders() throws IOException {
        Problem problem = readOrders(ORDERS);
        assertThat(problem.farms())
                .containsExactly(
                        Farm.builder(Place.of("f1", 60.9865, 10.8044))
                                .name("Øvre gård")
                                .stopTime(Duration.ofSeconds(450))
                                .trailerAccess(false)
                                .build(),
                        Farm.builder(Place.of("f2", 61.25, 10.2))
                                .name("Li, nedre")
                                .build());
        assertThat(problem.orders())
                .containsExactly(
                        Order.builder("007", "f1")
                                .addLot(Lot.of("bull", 3, Horns.HORNED))
                                .addLot(Lot.of("bull", 1, Horns.UNKNOWN))
                                .windows(List.of(new Window(
                                        LocalDateTime.of(2027, 5, 10, 6, 0), LocalDateTime.of(2027, 5, 10, 14, 30))))
                                .build(),
                        Order.of("o2", "f2", "bull", 1200));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-8", "X-UTF-32LE-BOM", "UTF-16BE"})
    void aNorwegianSpreadsheetGivesTheSameOrders(String encoding) throws IOException {
        String saved = """
    Uke 19;;;
    ;;;
    Count ; FARM;order;Name;Lon;Lat;Stop minutes;trailer_access;category;horned;from;to;weight class
    3;f1;007; Øvre gård ;10,8044;60,9865;7,5;NEI;Bull;ja;10.05.2027 06.00;10/05/2027 2:30 PM;1

    1;F1;007;;;;;;bull;ukjent;;;2
    1 200;f2;o2;Li, nedre;10,2;61,25;;Ja;BULL;nei;;;3
    """.replace("\n", "\r\n");
        Problem clean = readOrders(ORDERS);
        assertThat(ProblemTables.readOrders(
                        Files.write(folder.resolve("o.csv"), saved.getBytes(encoding)),
                        problemWithoutOrders(),
                        Map.of(),
                        warnings::add))
                .isEqualTo(clean);
        assertThat(warnings).singleElement().asString().contains("\"weight class\"");
    }

    @Test
    void differentNotesAndPhonesOfOneOrderAreAllKept() throws IOException {
        Problem problem = readOrders("""
order,farm,lat,lon,category,count,note,phone,zone
o1,f1,61,10,bull,1,Lame,+47 1,north
o1,f1,,,bull,1000,Shy,+47 2,
o2,f1,,,bull,3,,+47 1,
""");

        assertThat(problem.orders())
                .extracting(Order::note)
                .containsExactly(Optional.of("Lame; Shy"), Optional.empty());
        assertThat(problem.farms().get(0).phone()).contains("+47 1; +47 2");
        assertThat(problem.farms().get(0).zone()).contains("north");
    }

    @Test
    void aWorkbookKeepsItsLeadingZerosDatesAndTimes() throws IOException {
        Path file = folder.resolve("o.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Not for the solver");
            Worksheet sheet = workbook.newWorksheet("Week 19");
            List<String> headings =
                    List.of("order", "farm", "lat", "lon", "category", "count", "from", "to", "stopMinutes");
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(2, column + 1, headings.get(column)));
            List<Number> numbers = List.of(7, 12, 60.5, 10, 0, 3.0000000000000004, 46517.25, 46517.75, 10 / 1440.0);
            IntStream.range(0, numbers.size()).forEach(column -> sheet.value(3, column + 1, numbers.get(column)));
            sheet.value(3, 5, "bull");
            sheet.style(3, 1).format("000").set();
            sheet.style(3, 7).format("dd.mm.yyyy hh:mm").set();
            sheet.style(3, 9).format("h:mm").set();
        }
        Problem problem = ProblemTables.readOrders(file, problemWithoutOrders(), Map.of(), warnings::add);
        assertThat(problem.orders())
                .containsExactly(Order.of("007", "12", "bull", 3).toBuilder()
                        .windows(List.of(
                                new Window(LocalDateTime.of(2027, 5, 10, 6, 0), LocalDateTime.of(2027, 5, 10, 18, 0))))
                        .build());
        assertThat(problem.farms().get(0).stopTime()).hasMinutes(10);
        assertThat(warnings).singleElement().asString().contains("\"Notes\" is not read");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "bull,1200 | bul,1200 | row 4, column \"category\": unknown category \"bul\". Did you mean \"bull\"?",
                "1200 | 12.5 | row 4, column \"count\": \"12.5\" is not a whole number",
                "1200 | -2 | row 4, column \"count\": -2 is out of range",
                "007,f1,,,, | 007,f1,,61,, | row 3, column \"lat\": this differs",
                "007,f1,,,, | 007,f2,,,, | row 3, column \"farm\": this differs",
                "007,f1,,,, | ,f1,,,, | row 3, column \"order\": is empty",
                "61.25,10.2 | , | row 4, column \"farm\": unknown farm \"f2\". Did you mean \"f1\"? A new farm needs",
                "2027-05-10 06:00 | 03/04/2027 06:00 | can be 2027-04-03 or 2027-03-04",
                "7.5,no | 7.5,perhaps | row 2, column \"trailerAccess\": \"perhaps\" is neither yes nor no",
                "nedre\" | nedre | a quote is opened here and never closed",
                "7.5 | 7,5 | row 2: it has more cells than the header",
                "bull,1,unknown,, | bull,3,yes,2027-05-10 15:00,2027-05-10 16:00 | would double its animals",
                "2027-05-10 14:30 | 14:30 | is not a date with a time of day",
                "2027-05-10 14:30 | 46518 | can be the start or the end of 2027-05-11",
                "count | cuont | the header lacks \"count\"",
                "horned | count | two columns are named \"count\""
            })
    void whatIsWrongOrAmbiguousIsNamedByRowAndColumn(String clean, String changed, String message) {
        assertThatThrownBy(() -> readOrders(ORDERS.replace(clean, changed)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAmbiguousThousandsSeparatorIsResolvedFromTheOtherNumbers() throws IOException {
        String head = "order;farm;lat;lon;category;count;skipCost\n";
        assertThat(readOrders(head + "o1;f1;60,5;10;bull;1.200;1,250\n").orders())
                .containsExactly(Order.of("o1", "f1", "bull", 1200).toBuilder()
                        .skipCost(1.25)
                        .build());
        assertThatThrownBy(() -> readOrders(head + "o1;f1;60;10;bull;1.200;\n"))
                .hasMessageContaining("decimals or thousands");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "'=1+1",
                "</script><b>",
                " spaced ",
                "' a '",
                "''",
                "",
                "007",
                "1,5",
                "a\"b;c",
                "two\r\nlines",
                "_x0041_",
                "\u0001",
                "# 1",
                "-5",
                "@a",
                "=\"a\"",
                "æ😀"
            })
    void everyFieldAndAnyTextSurvivesAWorkbookAndAFolder(String text) throws IOException {
        Problem sample = ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM));
        String id = text.isBlank() ? "x" : text;
        Problem problem = ProblemJson.read(SampleFiles.asStream(SampleFiles.PROBLEM
                        .replace("\"works\"", JsonPrinter.formatInline(id))
                        .replace("\"o1\"", JsonPrinter.formatInline(id))))
                .toBuilder()
                .note(text)
                .farms(List.of(sample.farms().get(0).toBuilder().name(text).build()))
                .build();
        ProblemTables.writeWorkbook(problem, folder.resolve("p.xlsx"));
        ProblemTables.writeFolder(problem, folder.resolve("p"));
        assertThat(ProblemTables.read(folder.resolve("p.xlsx"), Map.of(), warnings::add))
                .isEqualTo(problem);
        assertThat(ProblemTables.read(folder.resolve("p"), Map.of(), warnings::add))
                .isEqualTo(problem);
        assertThat(warnings).isEmpty();
        assertThat(Files.readString(folder.resolve("p/farms.csv"))).doesNotContainPattern(",\"?[=+@-]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t=\"str\"><f>A1</f><v></v> | ''",
                "t=\"e\"><f>A1</f><v>#N/A</v> | holds #N/A",
                "><f>A1</f><v></v> | never worked out"
            })
    void aFormulaIsReadAsItsSavedResult(String cell, String error) throws IOException {
        Path file = folder.resolve("o.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            OutputSheet sheet = new OutputSheet("orders", "order", "farm", "lat", "lon", "category", "count", "name");
            sheet.addRow("o1", "f1", 60, 10, "bull", 1, 777);
            XlsxWriter.write(List.of(sheet), out);
        }
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path xml = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(
                    xml, Files.readString(xml).replaceFirst("<c r=\"G2\".*?</c>", "<c r=\"G2\" " + cell + "</c>"));
        }
        if (error.isEmpty()) {
            assertThat(ProblemTables.readOrders(file, problemWithoutOrders(), Map.of(), warnings::add)
                            .farms()
                            .get(0)
                            .name())
                    .isEmpty();
        } else {
            assertThatThrownBy(() -> ProblemTables.readOrders(file, problemWithoutOrders(), Map.of(), warnings::add))
                    .hasMessageContaining(error);
        }
    }

    @Test
    void aSheetWithoutANameIsReadLikeAnyOther() throws IOException {
        Path file = folder.resolve("p.xlsx");
        ProblemTables.writeWorkbook(problemWithoutOrders(), file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path xml = zip.getPath("xl/workbook.xml");
            Files.writeString(xml, Files.readString(xml).replace("name=\"days\"", ""));
        }
        assertThatThrownBy(() -> ProblemTables.read(file, Map.of(), warnings::add))
                .hasMessageContaining("none named \"days\"");
    }

    @Test
    void aFolderWithFilesIsNotWrittenInto() throws IOException {
        Files.writeString(folder.resolve("orders.csv"), "mine");
        assertThatThrownBy(() -> ProblemTables.writeFolder(problemWithoutOrders(), folder))
                .hasMessageContaining("not empty");
        assertThat(folder.toFile().list()).containsExactly("orders.csv");
    }

    @Test
    void aWorkbookThatUnpacksToAnAbsurdSizeIsRefused() throws IOException {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[21_000_000]);
        }
        assertThatThrownBy(() -> ProblemTables.read(file, Map.of(), warnings::add))
                .hasMessageContaining("unpacks to more than 20 MB");
    }

    @Test
    void aTourListIsSortedByItsNumbersAndMatchedToTheProblemsIds() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "vehicle,date,tour,stop,order\nV1,5/10/27,10,1,O2\nv1,5/10/27,2,2,o2\nv1,5/10/27,2,1,7\n");
        assertThat(TourList.read(file, readOrders(ORDERS), Map.of(), warnings::add))
                .extracting(TourOutline::orders)
                .containsExactly(List.of("007", "o2"), List.of("o2"));
    }

    @Test
    void anUnknownOrderIsAnErrorExceptInAnEarlierPlan() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), "date,vehicle,tour,order\n2027-05-10,v1,1,gone\n2027-05-10,v1,1,o2\n");
        Problem problem = readOrders(ORDERS);
        assertThatThrownBy(() -> TourList.read(file, problem, Map.of(), warnings::add))
                .hasMessageContaining("row 2, column \"order\": unknown order \"gone\"");
        assertThat(TourList.readEarlier(file, problem, Map.of(), warnings::add))
                .extracting(TourOutline::orders)
                .containsExactly(List.of("o2"));
        assertThat(warnings).singleElement().asString().contains("gone");
    }

    private Problem readOrders(String csv) throws IOException {
        return ProblemTables.readOrders(
                Files.writeString(folder.resolve("orders.csv"), csv), problemWithoutOrders(), Map.of(), warnings::add);
    }
}
