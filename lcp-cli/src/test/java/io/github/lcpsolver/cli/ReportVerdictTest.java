package io.github.lcpsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.plan.Rule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the report says is wrong, and which tours it blames. */
class ReportVerdictTest {
    private final ThreeFarms day;

    ReportVerdictTest(@TempDir Path folder) {
        day = new ThreeFarms(folder);
    }

    @Test
    void aValidPlanHasNoCauseAndNoFault() throws IOException {
        ReportPage page =
                ReportPage.read(day.withSlaughter("", 4, 8).threeTours().report());
        assertThat(page.data().at("/verdict/count").asInt(-1)).isZero();
        assertThat(page.causes()).isEmpty();
        assertThat(page.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsThatDoNotAddUpAreTheOnlyCauseAndNoTourIsAtFault(boolean solve) throws IOException {
        day.withSlaughter("", 4, 13).threeTours();
        ReportPage page = ReportPage.read(solve ? day.solve() : day.report());
        assertThat(page.causes())
                .containsExactly("PROVEN The slaughter plan takes 17 bovine, but the orders hold only 12. "
                        + "Slaughter 5 fewer, give the periods ranges, or add orders. "
                        + "To slaughter fewer, change slaughter.bovine of abattoir works in all from 17 to 12.");
        assertThat(page.faults()).isEmpty();
        assertThat(page.data().at("/verdict/amendment/entries").toString()).contains("\"planned\":13,\"chosen\":8");
    }

    @Test
    void anOrderThatNoPlanCanServeIsExplainedThoughThePlanGivesNoReason() throws IOException {
        day.with("o3", "'windows': [{'from': '2027-05-10T01:00', 'to': '2027-05-10T02:00'}]")
                .tour("v1", "07:00", "o1");
        List<String> causes = ReportPage.read(day.report()).causes();
        assertThat(causes).hasSize(2).endsWith("LEFT_OUT Order o2: it is not collected.");
        assertThat(causes.get(0)).startsWith("PROVEN Order o3").contains("window");
    }

    @Test
    void aSearchSaysWhatTheOrdersLeftOutWouldNeed() throws IOException {
        day.with("v1", "'maxTours': 1").with("o1", "'vehicles': ['v1']").with("o2", "'vehicles': ['v1']");
        assertThat(ReportPage.read(day.solve()).causes())
                .satisfiesExactly(
                        cause -> assertThat(cause).startsWith("LEFT_OUT").contains("found no room"),
                        cause -> assertThat(cause).endsWith("Or change maxTours of vehicle v1 from 1 to 2."));
    }

    @Test
    void aFleetTooSmallComesFirstAndNothingAdvisesALongerSearch() throws IOException {
        day.with("v1", "'maxTours': 1").with("v2", "'maxTours': 1").withSlaughter("", 0, 13);
        assertThat(ReportPage.read(day.solve()).causes())
                .noneMatch(cause -> cause.contains("longer"))
                .first()
                .isEqualTo("PROVEN The animals need 18 m² of floor, but all tours of the fleet have 12 m² for them."
                        + " That takes about 1 more tour. Add a vehicle or a day."
                        + " Or change maxTours of vehicle v1 from 1 to 2.");
    }

    @Test
    void aBrokenLimitComesWithItsCureAndAPlannersMistakeWithNoAdviceToSearch() throws IOException {
        day.with("v2", "'maxDutyMinutes': 30").with("o1", "'vehicles': ['v2']").threeTours();
        assertThat(ReportPage.read(day.report()).causes())
                .containsExactly(
                        "BROKEN v1 on 2027-05-10, tour 1: o1 may not go with this vehicle.",
                        "BROKEN v2 on 2027-05-10: 40 min of duty is 10 min too much. "
                                + "Move a tour or some stops to another vehicle, or add a vehicle. "
                                + "This is a legal limit, so only where the law allows, "
                                + "change maxDutyMinutes of vehicle v2 from 30 to 40.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    o2 | 'windows': [{'from': '2027-05-10T14:00', 'to': '2027-05-10T15:00'}] | [v1/2 T2]
                    v1 | 'maxDutyMinutes': 60                                                | [v1/1 T6, v1/2 T6]
                    v1 | 'maxWeekDrivingMinutes': 30                                         | [v1/1 T6, v1/2 T6]
                    v2 | 'hours': [{'date': '2027-05-10', 'from': '13:00', 'to': '24:00'}]   | [v2/1 T8]
                    """)
    void aViolationMarksTheToursThatItIsAbout(String id, String fields, String faults) throws IOException {
        assertThat(ReportPage.read(day.with(id, fields).threeTours().report()).faults())
                .hasToString(faults);
    }

    /** Four cows arrive at each of 07:30, 10:30 and 12:30, and the periods end at 09:00 and 15:00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    ""                              | 8 | 4 | [v1/2 S1]
                    ""                              | 9 | 3 | [v1/2 S1, v2/1 S1]
                    'capacity': 3                   | 0 | 12 | [v1/1 S2]
                    'capacity': 7, 'finalStock': 7  | 0 | 4 | []
                    """)
    void theStockMarksTheToursThatComeTooLateOrTooEarly(String lairage, int early, int late, String faults)
            throws IOException {
        ReportPage page = ReportPage.read(
                day.withSlaughter(lairage, early, late).threeTours().report());
        assertThat(page.causes()).isNotEmpty();
        assertThat(page.faults()).hasToString(faults);
    }

    /**
     * Two heads are due by 09:00, and ten more by 15:00. So the line waits 90 minutes for the first tour and 18 for the
     * second, the stock is 5 at most, at 12:30, and the last of each load stay 162, 126 and 150 minutes.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    'maxLineWaitMinutes': 89                        | [v1/1 S6]
                    'maxLineWaitMinutes': 17                        | [v1/1 S6, v1/2 S6]
                    'maxLineWaitMinutes': 90, 'capacity': 4         | [v2/1 S5]
                    'maxLineWaitMinutes': 90, 'maxStayMinutes': 149 | [v1/1 S7, v2/1 S7]
                    """)
    void theStockBetweenTheEndsOfPeriodsMarksTheToursThatUnloadThen(String lairage, String faults) throws IOException {
        ReportPage page = ReportPage.read(
                day.underEuRules().withSlaughter(lairage, 2, 10).threeTours().report());
        assertThat(page.faults()).hasToString(faults);
        assertThat(page.data().at("/verdict/rules").asText()).isEqualTo("eu");
        assertThat(page.data().at("/verdict/causes/0/entries/0/date").asText()).isEqualTo("2027-05-10");
    }

    @Test
    void onlyTheToursThatMeetAtTheRampAreAtFault() throws IOException {
        day.tour("v1", "07:00", "o1").tour("v1", "10:00", "o2").tour("v2", "10:05", "o3");
        assertThat(ReportPage.read(day.report()).faults()).containsExactly("v1/2 T5", "v2/1 T5");
    }

    @Test
    void bothToursOfARepeatedOrderAreAtFaultAndNoneForAnUnknownOrder() throws IOException {
        day.threeTours().tour("v2", "14:00", "o1").tour("v2", "16:00", "o9");
        assertThat(ReportPage.read(day.report()).faults()).containsExactly("v1/1 O1", "v2/2 O1");
    }

    @Test
    void aStopHasTheWindowsOfItsDayOrElseTheNearest() throws IOException {
        String window = "{'from': '2027-05-%sT07:00', 'to': '2027-05-%<sT08:00'}";
        day.with("o1", "'windows': " + List.of(window.formatted(10), window.formatted(11)))
                .with("o2", "'windows': " + List.of(window.formatted(13), window.formatted(12)));
        ReportPage page = ReportPage.read(day.threeTours().report());
        assertThat(page.data().get("tours").findValues("windows"))
                .map(stops -> stops.get(0))
                .map(windows -> windows.size() == 1
                        ? LocalDateTime.ofEpochSecond(windows.at("/0/0").asLong(), 0, ZoneOffset.UTC)
                                .toString()
                        : windows.toString())
                .containsExactly("2027-05-10T07:00", "2027-05-12T07:00", "[]");
    }

    @Test
    void thePageHasWordsForEveryRule() throws IOException {
        String html = ReportPage.read(day.threeTours().report()).html();
        assertThat(Rule.values())
                .filteredOn(rule -> !html.contains("\n  " + rule.id() + ": [\""))
                .isEmpty();
    }
}
