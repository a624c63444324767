package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/**
 * A headless Chromium that can reach no host but 127.0.0.1. It needs the profile {@code browser}, and {@code chromium}
 * and {@code chromedriver} on the PATH.
 */
abstract class BrowserTestBase {
    /** Measures the text as it is drawn, and knows nothing of how the page keeps it apart. */
    private static final String LAYOUT_FAULTS = """
            const root = document.documentElement;
            const faults = root.scrollWidth > root.clientWidth ? ["too wide"] : [];
            const labels = [...document.querySelectorAll("svg text, .map-label, .axis > span, .bar > b")]
              .filter((node) => node.checkVisibility({ visibilityProperty: true }))
              .map((n) => ({ text: n.textContent, card: n.closest(".card"), box: n.getBoundingClientRect() }));
            labels.forEach((a, i) => labels.slice(i + 1).forEach((b) => {
              const shared = (from, to) => Math.min(a.box[to], b.box[to]) - Math.max(a.box[from], b.box[from]);
              if (a.card === b.card && shared("left", "right") > 0 && shared("top", "bottom") > 2) {
                faults.push(`${a.text} covers ${b.text}`);
              }
            }));
            const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
            for (let node; (node = walker.nextNode()); ) {
              for (const date of node.data.matchAll(/\\d{4}-\\d\\d-\\d\\d|[A-Z][a-z]{2}\\s\\d+\\s[A-Z][a-z]+/g)) {
                const range = new Range();
                range.setStart(node, date.index);
                range.setEnd(node, date.index + date[0].length);
                const lines = new Set([...range.getClientRects()].map((box) => box.top));
                if (lines.size > 1) faults.push(`${date[0]} wraps`);
              }
            }
            return faults;
            """;

    static ChromeDriver browser;

    @BeforeAll
    static void startBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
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
    static void stopBrowser() {
        browser.quit();
    }

    @BeforeEach
    void useADesktop() {
        setWidth(1300);
    }

    @AfterEach
    void nothingFailedAndNothingElseWasFetched() {
        assertThat(browser.manage().logs().get("browser").getAll())
                .map(LogEntry::getMessage)
                .filteredOn(message -> !isExpectedRequest(message))
                .isEmpty();
        assertThat(strings("return performance.getEntriesByType('resource').map((entry) => entry.name)"))
                .filteredOn(url -> !isExpectedRequest(url))
                .isEmpty();
    }

    /** Returns whether a text begins with a URL that the test lets the page ask for. */
    boolean isExpectedRequest(String text) {
        return false;
    }

    static void setWidth(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    static void open(Path page) {
        browser.get("about:blank");
        browser.get(page.toUri().toString());
    }

    /** Clicks from a script, since the browser may scroll an element under the bars that stay at the top. */
    static void click(String selector) {
        browser.executeScript("arguments[0].click()", browser.findElement(By.cssSelector(selector)));
    }

    static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    static long count(String selector) {
        return browser.findElements(By.cssSelector(selector)).size();
    }

    /** Returns the labels that cover each other, the dates that wrap, and whether the page is too wide. */
    static List<String> layoutFaults() {
        return strings(LAYOUT_FAULTS);
    }

    private static List<String> strings(String script) {
        return browser.executeScript(script) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of("The script gave no list.");
    }

    private static File onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> new File(directory, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH."));
    }
}
