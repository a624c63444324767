package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import io.github.lcpsolver.io.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A planner, a foreman and a driver use the report of a week of 1,000 orders, at a desk and on a phone. */
class DeskBrowserTest extends BrowserTestBase {
    private static final String NOTE = "<b>Gate</b> code 12";

    @TempDir
    static Path folder;

    private static Problem week;
    private static Plan plan;
    private static Tour tour;
    private static Order leftOut;

    @BeforeAll
    static void solve() throws IOException {
        Problem plain = SimulatedWeek.builder().orders(1000).build();
        week = plain.toBuilder()
                .addAbattoir(Abattoir.builder(Place.of("closed", 60, 10)).build())
                .farms(plain.farms().stream()
                        .map(farm -> farm.toBuilder()
                                .name("Gård " + farm.id() + " søndre")
                                .phone("+47 555 0100")
                                .address("Bygdevegen 1")
                                .note(NOTE)
                                .build())
                        .toList())
                .orders(plain.orders().stream()
                        .map(order -> order.toBuilder().note("Lame cow").build())
                        .toList())
                .build();
        Plan whole = TabuSearchSolver.builder()
                .threads(1)
                .build()
                .solve(week, Stop.afterIterations(500))
                .plan();
        leftOut = orderOf(whole.tours().get(0).stops().get(0));
        plan = whole.toBuilder()
                .tours(whole.tours().subList(1, whole.tours().size()))
                .build();
        tour = plan.tours().get(plan.tours().size() - 1);
        Reports.writeHtml(PlanChecker.review(week, plan), folder.resolve("report.html"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void anOrderIsFoundByItsIdAndByItsFarm(int width) {
        open(width);
        FarmStop stop = tour.stops().get(0);
        String farm = orderOf(stop).farm();

        for (String query : List.of(stop.order(), farm, "gard " + farm + " søndre")) {
            find(query);
            assertThat(text("#hits"))
                    .containsSubsequence(
                            stop.order(),
                            "" + tour.date().getDayOfMonth(),
                            stop.start().toLocalTime().toString().substring(0, 5),
                            tour.vehicle());
        }
        assertThat(layoutFaults()).isEmpty();
        find(leftOut.id());
        assertThat(text("#hits tbody tr"))
                .contains("Left out", leftOut.farm(), leftOut.animals().get(0).category());
        assertThat(text("#left-out"))
                .contains(leftOut.farm(), leftOut.animals().get(0).category());
        find("<nobody>");
        assertThat(text("#hits")).isEqualTo("No farm or order matches.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void aForemanSeesAndPrintsTheArrivalsOfHisDay(int width) {
        open(width);
        click("#days [value='" + tour.date() + "']");
        browser.findElement(By.id("abattoir")).sendKeys(tour.abattoir());

        List<String> times = texts("#arrivals [data-tour] td:first-child");
        assertThat(times).isSorted().hasSize((int) plan.tours().stream()
                .filter(any -> any.date().equals(tour.date()) && any.abattoir().equals(tour.abattoir()))
                .count());
        assertThat(texts("#stock h3"))
                .isNotEmpty()
                .allMatch(heading -> heading.contains(tour.abattoir()) && !heading.contains("in all"));
        assertThat(layoutFaults()).isEmpty();
        assertThat(printedBy("#print-arrivals"))
                .contains("Arrivals at " + tour.abattoir(), times.get(0))
                .doesNotContain("Depart");
        browser.executeScript("const menu = document.getElementById('abattoir'); menu.value = 'closed';"
                + "menu.dispatchEvent(new Event('change'))");
        assertThat(text("#arrivals")).isEqualTo("No lorry arrives.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void aDriverGetsContactsAndLegiblePensAndOnlyHisSheetIsPrinted(int width) {
        open(width);
        click(".sheet:last-child summary");

        assertThat(text(".sheet[open]")).contains("+47 555 0100", "Bygdevegen 1", NOTE, "Lame cow", "Stop 1");
        assertThat(browser.findElement(By.cssSelector(".sheet[open] .deck")).getCssValue("font-size"))
                .isEqualTo("13px");
        assertThat(layoutFaults()).isEmpty();
        assertThat(printedBy("#print")).containsOnlyOnce("Tour 1 of").contains("Tour 1 of " + tour.vehicle());
        click(".bar[data-tour='0']");
        assertThat(printedBy("#print"))
                .containsOnlyOnce("Tour 1 of")
                .contains("Tour 1 of " + plan.tours().get(0).vehicle());
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void backAndReloadKeepTheChoices(int width) {
        open(width);
        click("#days [value='" + tour.date() + "']");
        long bars = count(".bar");
        click("#timeline .lane:last-child .bar");
        String heading = text("#tour-card h2");
        assertThat(isInView("#tour-card h2")).isTrue();

        browser.navigate().refresh();
        assertThat(text("#tour-card h2")).isEqualTo(heading);
        browser.navigate().back();
        assertThat(List.of(count(".bar"), count(".bar.selected"))).containsExactly(bars, 0L);

        click(".sheet:last-child summary");
        String link = String.valueOf(browser.getCurrentUrl());
        browser.get("about:blank");
        browser.get(link);
        assertThat(text(".sheet[open] summary")).startsWith(tour.vehicle());
        assertThat(isInView(".sheet[open] summary")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 390})
    void theKeyboardOpensATourAndClosingItKeepsThePlaceInTheList(int width) {
        open(width);
        String row = "#tour-card [data-tour='100']";
        String position = "return document.getElementById('tour-card').scrollTop";
        browser.findElement(By.cssSelector(row)).sendKeys(Keys.SHIFT);
        Object before = browser.executeScript(position);

        browser.switchTo().activeElement().sendKeys(Keys.ENTER);
        assertThat(text("#tour-card")).contains("Pens");
        browser.switchTo().activeElement().sendKeys(Keys.ENTER);

        assertThat(browser.executeScript(position)).isEqualTo(before).isNotEqualTo(0L);
        assertThat(browser.switchTo().activeElement().getDomAttribute("data-tour"))
                .isEqualTo("100");
    }

    private static Order orderOf(FarmStop stop) {
        return week.orders().stream()
                .filter(order -> order.id().equals(stop.order()))
                .findFirst()
                .orElseThrow();
    }

    private static void open(int width) {
        setWidth(width);
        open(folder.resolve("report.html"));
    }

    private static void find(String query) {
        browser.findElement(By.id("query")).clear();
        browser.findElement(By.id("query")).sendKeys(query);
    }

    private static boolean isInView(String selector) {
        return Boolean.TRUE.equals(browser.executeScript(
                "const node = document.querySelector(arguments[0]), box = node.getBoundingClientRect();"
                        + "return node.contains(document.elementFromPoint(box.left + 20, box.top + 10))",
                selector));
    }

    /** Returns the text that a button would put on paper. */
    private static String printedBy(String button) {
        browser.executeScript("window.print = () => dispatchEvent(new Event('beforeprint'))");
        click(button);
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        String text = text("main");
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        browser.executeScript("dispatchEvent(new Event('afterprint'))");
        return text;
    }
}
