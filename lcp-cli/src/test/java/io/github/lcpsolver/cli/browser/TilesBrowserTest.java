package io.github.lcpsolver.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.lcpsolver.cli.ThreeFarms;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The map's tiles, from a mock server that serves them under /good and refuses them elsewhere. */
class TilesBrowserTest extends BrowserTestBase {
    private final ThreeFarms day;
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final String host = "127.0.0.1:" + server.getAddress().getPort();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    TilesBrowserTest(@TempDir Path folder) throws IOException {
        day = new ThreeFarms(folder).threeTours();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().toString();
            requests.add(path);
            if (path.startsWith("/good")) {
                exchange.sendResponseHeaders(200, 0);
                ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", exchange.getResponseBody());
            } else {
                exchange.sendResponseHeaders(403, -1);
            }
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Override
    boolean isExpectedRequest(String text) {
        return text.startsWith("http://" + host + "/");
    }

    @Test
    void tilesComeFromTheNamedServerOnceTheyAreTurnedOn() throws IOException {
        String credit = "<img src=x> Maps";
        String link = "http://" + host + "/terms";
        open(day.report(
                "--tiles=http://" + host + "/good/{z}/{x}/{y}.png?key=k&a=b",
                "--tiles-credit=" + credit,
                "--tiles-credit-link=" + link));
        assertThat(text("#tiles-label")).isEqualTo("Load map tiles from " + host);
        assertThat(requests).isEmpty();
        click("#tiles");
        waitFor(".leaflet-tile-loaded");
        assertThat(requests).isNotEmpty().allMatch(path -> path.matches("/good(/\\d+){3}\\.png\\?key=k&a=b"));
        assertThat(text("#tiles-note")).isEmpty();
        WebElement attribution = browser.findElement(By.cssSelector(".leaflet-control-attribution a"));
        assertThat(attribution.getText()).isEqualTo(credit);
        assertThat(attribution.getDomAttribute("href")).isEqualTo(link);
    }

    @Test
    void thePageSaysSoWhenTheServerRefuses() throws IOException {
        open(day.report("--tiles=http://" + host + "/refused/{z}/{x}/{y}.png"));
        click("#tiles");
        waitFor("#tiles-note:not([hidden])");
        assertThat(text("#tiles-note")).startsWith("The map tiles could not be loaded from " + host);
        click("#tiles");
        assertThat(text("#tiles-note")).isEmpty();
    }

    @Test
    void aPageFromDiskDoesNotAskOpenStreetMapAndSaysWhy() throws IOException {
        open(day.report());
        click("#tiles");
        assertThat(text("#tiles-note")).contains("opened from disk", "--tiles");
        assertThat(count("img")).isZero();
    }

    private static void waitFor(String selector) {
        browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
        try {
            browser.findElement(By.cssSelector(selector));
        } finally {
            browser.manage().timeouts().implicitlyWait(Duration.ZERO);
        }
    }
}
