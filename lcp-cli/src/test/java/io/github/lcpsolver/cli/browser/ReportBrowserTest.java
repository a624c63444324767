package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.Reports;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The report in headless Chromium. It needs the profile {@code browser}, and {@code chromium} and {@code chromedriver}
 * on the PATH.
 */
class ReportBrowserTest {
    private static final String NAME = "</script><img src=x onerror=alert(1)>";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;
    private static Problem week;
    private static Plan plan;

    @BeforeAll
    static void start() {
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
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--window-size=1300,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        browser.quit();
    }

    @AfterEach
    void nothingFailedAndNothingWasFetched() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void aClickOnATourSelectsItEverywhereAndNamesStayText() throws IOException {
        open(plan);
        assertThat(text("h1")).isEqualTo(NAME);
        assertThat(text("#verdict")).contains("Valid");
        browser.findElement(By.cssSelector("#timeline .bar")).click();
        assertThat(text("#tour-card")).contains(NAME, "Section 1");
        assertThat(List.of(count(".bar.selected"), count(".sheet.selected"), count("#stock .selected"), count("img")))
                .containsExactly(1L, 1L, 3L, 0L);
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
    void violationsComeFirstEvenWithoutAnyTour() throws IOException {
        open(Plan.builder().build());
        assertThat(text("main > :first-child")).contains("Not valid", "Order o1: it is not collected.");
    }

    private static void open(Plan shown) throws IOException {
        Reports.writeHtml(PlanChecker.review(week, shown), folder.resolve("report.html"));
        browser.get(folder.resolve("report.html").toUri().toString());
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    private static long count(String selector) {
        return browser.findElements(By.cssSelector(selector)).size();
    }

    private static File onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> new File(directory, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH."));
    }
}
