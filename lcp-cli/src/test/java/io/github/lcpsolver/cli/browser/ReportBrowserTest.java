package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Review;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

/** The report of a simulated week in a browser. */
class ReportBrowserTest extends BrowserTestBase {
    private static final String NAME = "</script><img src=x onerror=alert(1)>";

    @TempDir
    static Path folder;

    private static Problem week;
    private static Plan plan;

    @BeforeAll
    static void solve() {
        Problem plain = SimulatedWeek.builder().orders(60).build();
        week = plain.toBuilder()
                .name(NAME)
                .farms(plain.farms().stream()
                        .map(farm -> farm.toBuilder().name(NAME).build())
                        .toList())
                .build();
        plan = TabuSearchSolver.builder()
                .threads(1)
                .build()
                .solve(week, Stop.afterIterations(3000))
                .plan();
    }

    @Test
    void aClickOnATourSelectsItEverywhereAndNamesStayText() throws IOException {
        open(plan);
        assertThat(text("h1")).isEqualTo(NAME);
        assertThat(text("#verdict")).contains("Valid");
        browser.findElement(By.cssSelector("#timeline .bar")).click();
        assertThat(text("#tour-card")).contains(NAME, "Section 1", "Stop 1");
        assertThat(List.of(count(".bar.selected"), count(".sheet.selected"), count("#stock .selected"), count("img")))
                .containsExactly(1L, 1L, 3L, 0L);
    }

    @Test
    void aShortfallStandsRightBelowTheVerdict() throws IOException {
        Review review = PlanChecker.review(week, plan);
        Reports.writeHtml(
                Review.builder(week, plan, review.verdict(), review.tours(), Optional.empty())
                        .shortfalls(List.of("The pig line waits."))
                        .build(),
                folder.resolve("report.html"));
        open(folder.resolve("report.html"));
        assertThat(text("#verdict h2 + p")).isEqualTo("The pig line waits.");
    }

    @Test
    void aDayFiltersTheTimelineAndTheSheets() throws IOException {
        open(plan);
        LocalDate date = plan.tours().get(plan.tours().size() - 1).date();
        browser.findElement(By.cssSelector("#days [value='" + date + "']")).click();
        List<Tour> tours =
                plan.tours().stream().filter(tour -> tour.date().equals(date)).toList();
        assertThat(List.of(count(".bar"), count(".sheet")))
                .containsExactly(
                        (long) tours.size(),
                        tours.stream().map(Tour::vehicle).distinct().count());
    }

    @Test
    void theCausesComeFirstEvenWithoutAnyTour() throws IOException {
        open(Plan.builder().build());
        assertThat(text("main > :first-child")).contains("Not valid", "60 orders not collected", "59 more like it");
    }

    @Test
    void toursHaveTheColoursOfTheirDaysAndOnOneDayThoseOfTheirVehicles() throws IOException {
        open(plan);
        String colours = "return new Set([...document.querySelectorAll('#tour-card .swatch')]"
                + ".map((i) => i.style.background)).size";
        assertThat(browser.executeScript(colours))
                .isEqualTo(plan.tours().stream().map(Tour::date).distinct().count());
        ToLongFunction<LocalDate> vehiclesOn = day -> plan.tours().stream()
                .filter(tour -> tour.date().equals(day))
                .map(Tour::vehicle)
                .distinct()
                .count();
        LocalDate date = plan.tours().stream()
                .map(Tour::date)
                .max(Comparator.comparingLong(vehiclesOn))
                .orElseThrow();
        click("#days [value='" + date + "']");
        long vehicles = vehiclesOn.applyAsLong(date);
        assertThat(vehicles).isGreaterThan(1);
        assertThat(browser.executeScript(colours)).isEqualTo(vehicles);
    }

    @Test
    void eachLinkBringsItsSectionIntoViewBelowTheFilters() throws IOException {
        open(plan);
        assertThat(texts("#links a")).containsExactly("Verdict", "Tours", "Timeline", "Arrivals", "Stock", "Sheets");
        click("#links [href='#timeline-card']");
        assertThat(browser.executeScript("const box = (id) => document.getElementById(id).getBoundingClientRect();"
                        + "return Math.round(box('timeline-card').top - box('filters').bottom)"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 390, 1300})
    void noLabelsCollideNoDateWrapsAndThePageFitsItsWidth(int width) throws IOException {
        setWidth(width);
        open(plan.toBuilder()
                .tours(plan.tours().subList(1, plan.tours().size()))
                .build());
        assertThat(layoutFaults()).isEmpty();
        click("#days [value='" + plan.tours().get(plan.tours().size() - 1).date() + "']");
        assertThat(layoutFaults()).isEmpty();
        click("#tour-card [data-tour]");
        assertThat(layoutFaults()).isEmpty();
    }

    private static void open(Plan shown) throws IOException {
        Reports.writeHtml(PlanChecker.review(week, shown), folder.resolve("report.html"));
        open(folder.resolve("report.html"));
    }
}
