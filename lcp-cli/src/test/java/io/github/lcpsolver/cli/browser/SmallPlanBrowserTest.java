package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.cli.ThreeFarms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The words and marks of reports that can be worked out by hand. */
class SmallPlanBrowserTest extends BrowserTestBase {
    private final ThreeFarms day;

    SmallPlanBrowserTest(@TempDir Path folder) {
        day = new ThreeFarms(folder);
    }

    @Test
    void theCauseAndTheCureAreShownAndTheViolationsFoldedAway() throws IOException {
        open(day.withSlaughter("", 4, 13).threeTours().report());
        assertThat(text("#verdict"))
                .containsSubsequence("No valid plan exists", "Slaughter 5 fewer", "8 (−5)", "no tour at fault")
                .doesNotContain("the bovine stock is");
    }

    @Test
    void aTourAtFaultIsMarkedInTheListTheMapTheTimelineAndItsSheet() throws IOException {
        open(day.with("o2", "'windows': [{'from': '2027-05-10T14:00', 'to': '2027-05-11T00:00'}]")
                .threeTours()
                .report());
        assertThat(texts("#tour-card .at-fault td:nth-child(2)")).containsExactly("2 ✕ T2");
        assertThat(texts(".map-label.at-fault")).containsExactly("✕ v1/2");
        assertThat(texts(".bar > b")).containsExactly("1", "2 ✕", "1");
        // The farms f1 and f2 are 11 m apart.
        assertThat(texts(".map-label")).contains("v1/1");
        assertThat(layoutFaults()).isEmpty();

        click("#verdict .cause button");
        assertThat(text("#tour-card h2")).isEqualTo("v1, Mon 10 May, tour 2");
        click(".sheet summary");
        assertThat(text(".sheet").replace("\u2060", "")).contains("Tour 1", "Window 14:00–24:00: missed");
    }

    @Test
    void oneOfAThingIsSingular() throws IOException {
        open(day.with("o2", "'skipCost': 1").tour("v1", "07:00", "o1").report());
        click(".sheet summary");
        assertThat(text("main").replace('\n', ' '))
                .contains("1 tour, by 1 vehicle", "1 order not collected", "2 orders left out", "Print 1 sheet")
                .doesNotContainPattern("(?<![\\d.,:])1 (optional )?(tour|vehicle|order|animal|sheet|violation)s");
    }

    @Test
    void aSheetHasTheVehiclesHoursAndTheDriveHome() throws IOException {
        day.with("v2", "'home': {'id': 'yard', 'lat': 59.9, 'lon': 10}, 'returnsHome': true")
                .with("v2", "'hours': [{'date': '2027-05-10', 'from': '11:00', 'to': '24:00'}]");
        open(day.threeTours().report());
        click(".sheet:last-child summary");
        assertThat(text(".sheet:last-child").replace("\u2060", ""))
                .containsSubsequence("Hours 11:00–24:00", "12:40", "Drive home to yard", "until 12:50");
        assertThat(count(".track .off-hours")).isEqualTo(1);
    }

    @Test
    void eachRequiredBreakIsShownAsSuchAndOnlyTheRestAsWaiting() throws IOException {
        open(day.dayWithBreaks().report());
        click(".sheet summary");
        assertThat(text("#verdict h2")).isEqualTo("✓ Valid under the rules “published”");
        assertThat(texts(".sheet[open] tbody tr"))
                .map(row -> row.replaceAll("[\\s\u00a0]+", " "))
                .filteredOn(row -> row.matches(".*(break|Wait|Drive home).*"))
                .containsExactly(
                        "07:15 Required break at the roadside, 10 min until 07:25",
                        "08:10 Required break at f2, 10 min until 08:20",
                        "08:20 Wait, 20 min",
                        "09:10 Drive home to yard until 09:30 0.6",
                        "09:15 Required break at the roadside, 10 min until 09:25");
        assertThat(List.of(count(".bar .break"), count(".bar .waiting"), count(".bar .queue")))
                .containsExactly(3L, 1L, 0L);
    }

    @Test
    void aBreakBetweenToursComesBeforeTheNextDeparture() throws IOException {
        open(day.withDriver(20).threeTours().report());
        click(".bar[data-tour='1']");
        assertThat(text("#tour-card")).containsSubsequence("07:40", "Required break at works", "10:00", "Depart");
        assertThat(count(".bar .break")).isEqualTo(1);
    }

    @Test
    void theCostsAreListedByTermAndTourUnlessTheyAreTheKilometres() throws IOException {
        open(day.threeTours().report());
        assertThat(text("#links")).doesNotContain("Costs");

        open(day.with("v1", "'costPerDay': 100").report());
        assertThat(text("#costs"))
                .containsSubsequence(
                        "Whole plan", "3.60", "100.00", "103.60", "1.20", "100.00", "101.20", "1.20", "0.00");
    }

    @Test
    void chosenHeadCountsStandBesideThePlannedOnes() throws IOException {
        open(day.withSlaughter("", 0, 13).solve("--flex", "20%"));
        assertThat(text("#slaughter")).contains("by 1 head in all", "12 (−1)", "planned 13");
        assertThat(text("#figures")).contains("longest stay in lairage");
    }
}
